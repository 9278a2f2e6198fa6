import type { EditorName } from "../../../src/editor/editor-names.ts";
import type { EditorOutcome, Sample } from "../../conformance/as-editor.ts";
import { isSame, isStop, outcomeAs, outcomeInEditor } from "../../conformance/as-editor.ts";
import { outcomesInNedit } from "../programs/batch.ts";

export type Verdict = "same" | "stop" | "needless stop" | "silent difference";

/** Samples without a document can share an editor. */
export async function askEditor(
  samples: readonly Sample[],
  editor: EditorName,
  canShare: boolean,
): Promise<EditorOutcome[]> {
  if (!canShare) return Promise.all(samples.map((sample) => outcomeInEditor(sample, editor)));
  const outcomes = await outcomesInNedit(
    samples.map(({ macro }) => macro),
    10,
    editor,
  );
  return outcomes.map((each) =>
    each === undefined ? "crash" : each.error === undefined ? { prints: each.prints, text: "" } : "error",
  );
}

/** A stop is needless if the editor does just what `nmac` does without `--as`. */
export function judge(sample: Sample, editor: EditorName, real: EditorOutcome): Verdict {
  const ours = outcomeAs(sample, editor);
  if (isStop(ours)) return isSame(real, outcomeAs(sample, undefined)) ? "needless stop" : "stop";
  return isSame(ours, real) ? "same" : "silent difference";
}
