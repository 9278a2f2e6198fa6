import { expect, test } from "vitest";
import { builtins } from "../../../src/builtins/table.ts";
import { runInMemory } from "../memory-host.ts";

function callsOf(support: string) {
  return [...builtins].flatMap(([name, entry]) => {
    if (entry.support !== support || !("parameters" in entry)) return [];
    const required = entry.parameters.filter(({ presence }) => presence === "required");
    return [`${name}(${required.map(() => "1").join(", ")})`];
  });
}

test.each(callsOf("refused"))("%s says why it is refused", (call) => {
  expect(runInMemory(call).error).toMatch(/is not available without a screen: it \w+/);
});

test.each(callsOf("harmless"))("%s leaves text, cursor and selection alone", (call) => {
  const macro = `select(1, 3)\nset_cursor_pos(2)\n${call}\nt_print($cursor, $selection_start, $selection_end)`;
  expect(runInMemory(macro, { text: "a\nb\nc\n" })).toMatchObject({
    printed: "2 1 3",
    text: "a\nb\nc\n",
    warnings: [],
  });
});
