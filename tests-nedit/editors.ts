import { spawnSync } from "node:child_process";
import { describe } from "vitest";
import { EDITOR_NAMES, type EditorName } from "../src/editor/editor-names.ts";

/** Declares the same tests for each editor. Those of a fork that is not on the PATH are skipped, with a word. */
export function inEachEditor(title: string, declare: (editor: EditorName) => void): void {
  for (const editor of EDITOR_NAMES) {
    const isMissing = editor !== "nedit" && spawnSync("sh", ["-c", `command -v ${editor}`]).status !== 0;
    if (isMissing) console.warn(`skipped: ${title} in ${editor}, which is not on the PATH`);
    describe.skipIf(isMissing)(`${title} in ${editor}`, () => declare(editor));
  }
}
