import type { EditorName } from "../editor/editor-names.ts";
import { EDITOR_NAMES } from "../editor/editor-names.ts";
import type { OptionDefinition } from "./command.ts";
import { UsageError } from "./command.ts";

export const AS_OPTION: OptionDefinition = {
  flags: "--as <editor>",
  help: `run the built code as ${EDITOR_NAMES.join(", ")} would, and stop where it would go wrong`,
};

/** Throws a UsageError. */
export function editorNamed(word: string, option: string): EditorName {
  const editor = EDITOR_NAMES.find((name) => name === word);
  if (editor === undefined) throw new UsageError(`${option} takes one of ${EDITOR_NAMES.join(", ")}, not '${word}'`);
  return editor;
}
