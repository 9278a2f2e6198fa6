import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../../src/core/files/unified-diff.ts";
import { folderWith } from "../../cli/nmac.ts";

const diffOf = (name: string, before: string, after: string) => [...unifiedDiff(name, before, after)].join("");

const text = (maxLength: number) =>
  fc
    .array(fc.constantFrom("a\n", "b\n", "a\n", "c\r\n", "\n", "\r", "d", "\xe9\0", "-- x\n", "\\\n"), {
      maxLength,
      size: "max",
    })
    .map((pieces) => pieces.join(""));

const NAMES = ["plain", "with space", "é", "-dash", 'q"uote', "tab\t", "back\\slash", "space ", "in/folder"];

test("a change shows with three lines of context", () => {
  expect(diffOf("f", "1\n2\n3\n4\n5\n6", "1\n2\n3\n4\n5\n6\n")).toBe(
    "--- a/f\n+++ b/f\n@@ -3,4 +3,4 @@\n 3\n 4\n 5\n-6\n\\ No newline at end of file\n+6\n",
  );
  expect(diffOf("f", "same", "same")).toBe("");
});

test("thousands of changes still give a diff of just those lines", () => {
  const before = Array.from({ length: 30_000 }, (_, line) => `line ${line}\n`).join("");
  const after = before.replace(/^line (\d*3)$/gm, "changed $1").replace(/^line \d*7\n/gm, "");
  const diff = diffOf("f", before, after);
  expect([diff.match(/^-line/gm)?.length, diff.match(/^\+(changed|line)/gm)?.length]).toEqual([6000, 3000]);
});

test.each([
  ["git", ["apply", "--whitespace=nowarn"]],
  ["patch", ["-p1", "--silent", "--force"]],
])("%s turns any text into any other", (program, args) => {
  const pairs = [
    ["", "new"],
    ["old\n", ""],
    ...fc.sample(fc.tuple(text(20), text(20)), { seed: 2, numRuns: 150 }),
    ...fc.sample(fc.tuple(text(2000), text(2000)), { seed: 3, numRuns: 10 }),
  ].map(([before, after], index) => ({ name: `${index}/${NAMES[index % NAMES.length]}`, before, after }));
  const folder = folderWith(Object.fromEntries(pairs.map(({ name, before }) => [name, Buffer.from(before, "latin1")])));
  const input = Buffer.from(pairs.map(({ name, before, after }) => diffOf(name, before, after)).join(""), "latin1");
  execFileSync(program, args, { cwd: folder.root, input });
  expect(pairs.map(({ name }) => folder.read(name, "latin1"))).toEqual(pairs.map(({ after }) => after));
});
