import type { Project } from "../core/project/project.ts";
import type { EditorName } from "../editor/editor-names.ts";
import { editorNamed } from "./as-option.ts";

/** The editors that a repeatable `--editor` names, or else the project's, or else NEdit. */
export function chosenEditors(
  given: readonly string[] | undefined,
  project: Project | undefined,
): readonly EditorName[] {
  if (given === undefined) return project?.editors ?? ["nedit"];
  return [...new Set(given)].map((word) => editorNamed(word, "--editor"));
}
