import { type NeditJob, runInNedit, runtimeErrorOf, TIMED_OUT } from "../nedit/run.ts";
import { type Case, type Outcome, SYNTAX_ERROR } from "./case.ts";

/** What the real NEdit does with a case. Rejects if NEdit crashes or hangs. */
export async function outcomeInNedit({
  macro,
  input,
  files,
  editor,
}: Pick<Case, "macro" | "input" | "files"> & Pick<NeditJob, "editor">): Promise<Outcome> {
  const result = await runInNedit({ macro, input, files, editor, withText: true });
  if (result.status === 0) return { prints: result.stdout, text: result.text === input ? undefined : result.text };
  if (result.status === TIMED_OUT) throw new Error("NEdit gave no answer; a dialog is probably waiting");
  if (result.status !== 1) throw new Error(`NEdit crashed with status ${result.status}`);
  const error = runtimeErrorOf(result);
  // NEdit runs the code above a syntax error, whereas we run none of a file that does not parse.
  return error === undefined ? { prints: "", error: SYNTAX_ERROR } : { prints: result.stdout, error: error.trim() };
}
