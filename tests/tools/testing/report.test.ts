import { expect, test } from "vitest";
import { Machine } from "../../../src/engine/machine.ts";
import { Source } from "../../../src/syntax/source.ts";
import { Coverage } from "../../../src/tools/testing/coverage.ts";
import { renderJunit } from "../../../src/tools/testing/report.ts";
import { Failure } from "../../../src/tools/testing/test-run.ts";

test("a line is covered only if all its statements ran", () => {
  const coverage = new Coverage();
  new Machine({}, { onStatement: coverage.count }).run(new Source("m.nm", "if (0) x = 1\nif (1) x = 2\n"));
  expect(Object.fromEntries(coverage.results()[0].lines)).toEqual({ 1: 0, 2: 1 });
});

test("quotes and newlines of a message stay inside their JUnit attribute", () => {
  const result = { file: "a", name: "t", failure: new Failure('"x"\ny'), updated: false, printed: "", seconds: 0 };
  expect(renderJunit([result])).toContain('<failure message="&#34;x&#34;&#10;y">');
});
