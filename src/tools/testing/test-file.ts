import { compile } from "../../compiler/compile.ts";
import { MacroSyntaxError, SyntaxFault } from "../../engine/errors.ts";
import type { Source } from "../../syntax/source.ts";
import { Failure, type TestRun } from "./test-run.ts";

export interface Test {
  readonly file: string;
  readonly name: string;
  /** A file that does not parse has one test that says so, which no filter may hide. */
  readonly isBroken?: boolean;
  /** May throw a MacroError. */
  run(testRun: TestRun): Failure | undefined;
}

/** One test for each `define test_…`. The file's top-level code runs anew before each. */
export function testsIn(source: Source): Test[] {
  const file = source.name;
  const { items, diagnostics } = compile(source).program;
  const [first, ...others] = diagnostics;
  if (first !== undefined) {
    const error = new MacroSyntaxError(new SyntaxFault(source, [first, ...others]));
    return [{ file, name: "(syntax)", isBroken: true, run: () => new Failure(error.message, [], error) }];
  }

  const linesByName = new Map<string, number[]>();
  for (const item of items)
    if (item.kind === "definition" && item.name.text.startsWith("test_"))
      linesByName.set(item.name.text, [...(linesByName.get(item.name.text) ?? []), source.lineAt(item.start)]);
  return Array.from(linesByName, ([name, lines]) => ({
    file,
    name,
    run(testRun) {
      if (lines.length > 1) return new Failure(`${name} is defined more than once, on lines ${lines.join(", ")}`);
      testRun.run(source);
      return testRun.callTest(name);
    },
  }));
}
