import { expect, test } from "vitest";
import { builtinsByTopic } from "../../src/builtins/table.ts";
import { MacroError } from "../../src/engine/errors.ts";
import { Machine } from "../../src/engine/machine.ts";
import { Source } from "../../src/syntax/source.ts";

const TEXT = "\tone Two\n  three\n";
const routines = Object.values(builtinsByTopic)
  .flat()
  .filter((entry) => "parameters" in entry);

/** Calls a routine in a document with a selection, a clipboard, a last search and an undo history. */
function observe(routine, locked: boolean) {
  const seen = new Set<string>();
  const outside = (result) => () => {
    seen.add("outside");
    return result;
  };
  const file = { text: "x = 1", format: "unix", writable: true };
  const [read, write] = [outside("x"), outside(undefined)];
  const host = {
    getenv: read,
    dialog: outside({ button: 1, text: "65" }),
    shell: outside({ output: "x", errors: "", status: 0 }),
    files: { directory: "/", read, write, append: write, writeText: write, readText: outside(file) },
  };
  const onLoad = () => {
    seen.add("runsMacros");
    return new Source("loaded", "");
  };
  const machine = new Machine(host, { onLoad });
  const setup = `insert_string("${TEXT.replaceAll("\n", "\\n")}")\nreplace_all("T", "t", "case")\nstring_to_clipboard("c")
    select(1, 6)\nset_cursor_pos(6)\nset_locked(${Number(locked)})`;
  machine.run(new Source("setup", setup));
  const { document } = machine;
  const before = document.text;
  const args = routine.parameters
    .filter(({ presence }) => presence === "required")
    .map(({ name, type }) => (type === "integer" || name === "times" ? 2 : name === "replacement" ? "x" : "e"));
  try {
    machine.perform(machine.call(routine.name, args));
  } catch (error) {
    if (!(error instanceof MacroError)) throw error;
  }
  return { seen: [...seen], changed: document.text !== before };
}

test("no routine changes a locked document", () => {
  const changing = (locked: boolean) =>
    routines.filter((each) => observe(each, locked).changed).map(({ name }) => name);
  expect(changing(true)).toEqual([]);
  expect(changing(false)).toEqual(
    expect.arrayContaining(["replace_selection", "replace_range", "undo", "replace_all"]),
  );
});

test("a routine declares that it reaches outside or runs macro code", () => {
  const undeclared = routines.flatMap((routine) =>
    observe(routine, false)
      .seen.filter((effect) => !routine.effects?.includes(effect))
      .map((effect) => `${routine.name}: ${effect}`),
  );
  expect(undeclared).toEqual([]);
});

test("a wrong argument is an error in a locked document too", () => {
  const run = () => new Machine({}).run(new Source("m", 'set_locked(1)\nreplace_range("x", 0, "")'));
  expect(run).toThrow("replace_range called with non-integer argument");
});
