import { Source } from "../../../src/syntax/source.ts";
import { buildSources } from "../../../src/tools/build/sources.ts";
import type { Outcome } from "../../conformance/case.ts";
import { outcomeOnHost } from "../../conformance/in-engine.ts";

export interface Sample {
  /** What the source does in our engine. */
  expected: Outcome;
  /** Undefined if the program is refused. */
  built: string | undefined;
  /** Whether it is refused because a function does not fit NEdit, which is no fault. */
  isTooLarge: boolean;
  fault: string | undefined;
}

/** Built code cannot word its own errors, so only the fact of an error counts. */
export function difference(expected: Outcome, actual: Outcome, runner: string): string | undefined {
  if (actual.prints === expected.prints && (actual.error === undefined) === (expected.error === undefined))
    return undefined;
  let same = 0;
  while (same < expected.prints.length && expected.prints[same] === actual.prints[same]) same++;
  const show = ({ prints, error }: Outcome): string =>
    JSON.stringify({ prints: prints.slice(Math.max(0, same - 30), same + 50), error });
  return `source: ${show(expected)}\nbuilt, in ${runner}: ${show(actual)}`;
}

export function buildAlone(program: string): { built: string | undefined; error: string | undefined } {
  const { outputs, findings } = buildSources([new Source("sample.nm", program)]);
  const error = findings.find(({ diagnostic }) => diagnostic.severity === "error")?.diagnostic.message;
  return { built: outputs?.join(""), error };
}

/** Builds a program, and checks all that needs no editor. */
export async function tryInEngine(program: string): Promise<Sample> {
  const expected = await outcomeOnHost(program, "run");
  const { built, error } = buildAlone(program);
  const isTooLarge = error?.startsWith("macro too large") ?? false;
  if (built === undefined) return { expected, built, isTooLarge, fault: isTooLarge ? undefined : `refused: ${error}` };
  const lost = program.match(/# note \d+\./g)?.find((comment) => built.split(comment).length !== 2);
  const fault =
    difference(expected, await outcomeOnHost(built, "run"), "our engine") ??
    (lost && `the comment "${lost}" does not come out once`) ??
    (buildAlone(built).built === built ? undefined : "building it again changes it");
  return { expected, built, isTooLarge, fault };
}
