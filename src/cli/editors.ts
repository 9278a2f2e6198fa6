import type { Project } from "../core/project/project.ts";
import { EDITOR_NAMES, type EditorName } from "../editor/editor-names.ts";
import { UsageError } from "./command.ts";

/** The editors that a repeatable `--editor` names, or else the project's, or else NEdit. */
export function chosenEditors(
  given: readonly string[] | undefined,
  project: Project | undefined,
): readonly EditorName[] {
  if (given === undefined) return project?.editors ?? ["nedit"];
  return [...new Set(given)].map((word) => {
    const editor = EDITOR_NAMES.find((name) => name === word);
    if (editor === undefined) throw new UsageError(`--editor takes one of ${EDITOR_NAMES.join(", ")}, not '${word}'`);
    return editor;
  });
}
