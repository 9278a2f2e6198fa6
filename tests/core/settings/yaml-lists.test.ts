import { expect, test } from "vitest";
import { parseYamlMenu } from "../../../src/core/settings/yaml-lists.ts";
import { toBytes } from "../../../src/text/bytes.ts";

test("each document is an item, and empty ones are skipped", () => {
  const text = toBytes(
    '---\nname: 1.0\ninput: selection\ncommand: |-\n  t_print("é")\n...\n---\n---\n- name: B\n  command: beep()\n',
  );
  expect(parseYamlMenu(text, "m.yaml")).toEqual([
    { name: "1.0", command: toBytes('t_print("é")\n'), needsSelection: true, file: "m.yaml" },
    { name: "B", command: "beep()\n", needsSelection: false, file: "m.yaml" },
  ]);
});

test.each([
  ["name: A\ncommand: x\n---\nname: B\n", "m.yaml:4: a menu item needs a command"],
  ["just words", "m.yaml:1: a menu item needs a name"],
  ["name: A\nname: B\n", "m.yaml:2: Map keys must be unique"],
])("%j is refused", (text, reason) => {
  expect(() => parseYamlMenu(text, "m.yaml")).toThrow(reason);
});
