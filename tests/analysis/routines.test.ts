import { expect, test } from "vitest";
import { Routines } from "../../src/analysis/routines.ts";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";

const UNSEEN = "any";

const writesOf = (body: string) => {
  const program = parse(new Source("case.nm", `define f {\n${body}\n}\ndefine g {\n$a[1][2][3] = 1\n}\n`));
  const { writes } = new Routines([program]).accessOf("f");
  const changed = ["$a", "$b", "$c", "x"].flatMap((name) =>
    [0, 1, 2].filter((depth) => writes.changes(name, depth, depth)).map((depth) => `${name} ${depth}`),
  );
  return writes.isUnseen ? [UNSEEN, ...changed] : changed;
};

test.each([
  ['load_macro_file("x.nm")', [UNSEEN]],
  ['macro_menu_command("X")', [UNSEEN]],
  // The user's smart-indent macros may run.
  ["newline()", [UNSEEN]],
  ["defined_elsewhere()", [UNSEEN]],
  ['x = read_file("x")', []],
  ['shell_menu_command("X")', []],
  ["$b++\n$c[1] = 1\ng()", ["$a 2", "$b 0", "$c 1"]],
])("the globals that %j may write", (body, writes) => expect(writesOf(body)).toEqual(writes));
