import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { expandCommand } from "../../../src/builtins/host/expand-command.ts";
import { Workspace } from "../../../src/editor/workspace.ts";
import { runInMemory } from "../memory-host.ts";

const FILTER = 'select_all()\nfilter_selection("tidy")';

test("a failed filter leaves the text, and says why", () => {
  const host = { shell: () => ({ output: "half", errors: "broken\n", status: 3 }) };
  expect(runInMemory(FILTER, { text: "old", host })).toMatchObject({
    text: "old",
    warnings: ['filter_selection: the command "tidy" failed with status 3, so the text stays as it was:\nbroken'],
  });
});

test("what a successful filter writes to standard error is passed on", () => {
  const host = { shell: () => ({ output: "new", errors: "note\n", status: 0 }) };
  expect(runInMemory(FILTER, { text: "old", host })).toMatchObject({ text: "new", warnings: ["note"] });
});

test("# is the cursor's line", () => {
  const document = new Workspace(true).add("a.txt", "1\n2\n3\n");
  document.moveCursor(4);
  expect(expandCommand("go +# % ## %%", document)).toBe("go +3 a.txt # %");
});

test.each(["%", "'%'", '"%"', '"$(printf %%s %)"', '"`printf %%s %`"', `"$( (printf %%s "%") )"`, `""\\%`])(
  "a file's name stays text in %s",
  (word) => {
    const name = `/a b'c"d$HOME;*(e)\`f\`\\\\g`;
    const command = expandCommand(`printf %%s ${word}`, new Workspace(true).add(name, ""));
    expect(execFileSync("sh", ["-c", command], { encoding: "utf8" })).toBe(name);
  },
);

const lacksCShell = spawnSync("tcsh", ["-fc", "exit"]).status !== 0;

test.skipIf(lacksCShell).each(["%", "'%'", '"%"', '"`printf %%s %`"', "\"`printf %%s '%'`\"", `""\\%`])(
  "a file's name stays text in %s of a C shell",
  (word) => {
    const name = `/a  b'c"d$HOME;*(e)\`f\`\\\\g!h\\!i${word.includes("`") ? "" : "\nj"}`;
    const command = expandCommand(`printf %%s ${word}`, new Workspace(true).add(name, ""), "/bin/tcsh");
    expect(execFileSync("tcsh", ["-fc", command], { encoding: "utf8" })).toBe(name);
  },
);
