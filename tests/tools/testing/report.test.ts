import { expect, test } from "vitest";
import { Machine } from "../../../src/engine/machine.ts";
import { Source } from "../../../src/syntax/source.ts";
import { Coverage } from "../../../src/tools/testing/coverage.ts";
import { renderJunit } from "../../../src/tools/testing/report.ts";
import { Failure } from "../../../src/tools/testing/test-run.ts";

test("a line is covered only if all its statements ran", () => {
  const coverage = new Coverage();
  new Machine({}, { observer: coverage }).run(new Source("m.nm", "if (0) x = 1\nif (1) x = 2\n"));
  expect(Object.fromEntries(coverage.results()[0].lines)).toEqual({ 1: 0, 2: 1 });
});

test("coverage counts the statements in the new loops, and neither parameters nor includes", () => {
  const code = "define f(\na = 1,\n) {\ndo {\na++\n} while (a < 4)\nfor (v of {})\nreturn v ?\n1 : 2\n}\nf()\n";
  const coverage = new Coverage();
  new Machine({}, { observer: coverage }).run(new Source("m.nm", code));
  coverage.include(new Source("only-includes.nm", "include std\n"));
  expect(coverage.results().map(({ lines }) => Object.fromEntries(lines))).toEqual([{ 4: 1, 5: 3, 7: 1, 8: 0, 11: 1 }]);
});

test("quotes and newlines of a message stay inside their JUnit attribute", () => {
  const result = { file: "a", name: "t", failure: new Failure('"x"\ny'), updated: false, printed: "", seconds: 0 };
  expect(renderJunit([result])).toContain('<failure message="&#34;x&#34;&#10;y">');
});

test("coverage counts a loop once, however many rounds it makes", () => {
  const coverage = new Coverage();
  new Machine({}, { observer: coverage }).run(new Source("m.nm", "for (i = 0; i < 3; i++)\nx = i\nwhile (i)\ni--\n"));
  expect(Object.fromEntries(coverage.results()[0].lines)).toEqual({ 1: 1, 2: 3, 3: 1, 4: 3 });
});
