import type { EditorName } from "../../../src/editor/editor-names.ts";
import { type Outcome, SYNTAX_ERROR } from "../../conformance/case.ts";
import { runInNedit, runtimeErrorOf } from "../../nedit/run.ts";

const BATCH_SIZE = 25;
const FINISHED = "<finished>";

/**
 * What the real NEdit does with each program; undefined where it crashes or hangs. Programs share an NEdit until one
 * fails, so they must not share global names, and must leave the document alone.
 */
export async function outcomesInNedit(
  programs: readonly string[],
  timeoutSeconds = 60,
  editor: EditorName = "nedit",
): Promise<(Outcome | undefined)[]> {
  const batches = [];
  for (let start = 0; start < programs.length; start += BATCH_SIZE)
    batches.push(runBatch(programs.slice(start, start + BATCH_SIZE), timeoutSeconds, editor));
  return (await Promise.all(batches)).flat();
}

async function runBatch(
  programs: readonly string[],
  timeoutSeconds: number,
  editor: EditorName,
): Promise<(Outcome | undefined)[]> {
  if (programs.length === 0) return [];
  const result = await runInNedit({
    macro: programs.map((_, at) => `load_macro_file("${at}.nm")\nt_print("${FINISHED}")\n`).join(""),
    files: Object.fromEntries(programs.map((program, at) => [`${at}.nm`, program])),
    timeoutSeconds,
    editor,
  });
  const outputs = result.stdout.split(FINISHED);
  const unfinished = outputs.pop() ?? "";
  const outcomes = outputs.map((prints) => ({ prints }));
  if (outcomes.length >= programs.length) return outcomes;
  const error = runtimeErrorOf(result);
  const failure =
    error === undefined ? { prints: "", error: SYNTAX_ERROR } : { prints: unfinished, error: error.trim() };
  const rest = await runBatch(programs.slice(outcomes.length + 1), timeoutSeconds, editor);
  return [...outcomes, result.status === 1 ? failure : undefined, ...rest];
}
