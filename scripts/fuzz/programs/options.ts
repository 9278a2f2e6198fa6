import { parseArgs } from "node:util";
import { EDITOR_NAMES, type EditorName } from "../../../src/editor/editor-names.ts";

/** Reads `--seed`, `--count`, `--shrink` and `--editor`. Sample N of a run has the seed `--seed` + N, so it can be run alone. */
export function readOptions(): { seeds: number[]; shrinks: boolean; editor: EditorName } {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      count: { type: "string", default: "500" },
      editor: { type: "string", default: "nedit" },
      shrink: { type: "boolean", default: false },
    },
  });
  if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.count)) {
    console.error("--seed takes a whole number, and --count one above 0");
    process.exit(2);
  }
  const editor = EDITOR_NAMES.find((name) => name === values.editor);
  if (editor === undefined) {
    console.error(`--editor takes one of ${EDITOR_NAMES.join(", ")}`);
    process.exit(2);
  }
  const seeds = Array.from({ length: Number(values.count) }, (_, at) => Number(values.seed) + at);
  return { seeds, shrinks: values.shrink, editor };
}
