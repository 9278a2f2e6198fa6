import type { EditorName } from "../editor/editor-names.ts";
import type { Difference } from "./difference.ts";
import { LANGUAGE } from "./language.ts";

/** In the order of docs/differences.md. */
export const TOPICS: Readonly<Record<string, readonly Difference[]>> = { "The language": LANGUAGE };

export const DIFFERENCES: readonly Difference[] = Object.values(TOPICS).flat();

export function differencesOf(editor: EditorName): Difference[] {
  return DIFFERENCES.filter(({ editors }) => editors.includes(editor));
}

export function differenceNamed(id: string): Difference {
  return DIFFERENCES.find((difference) => difference.id === id) as Difference;
}
