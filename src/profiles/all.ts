import type { EditorName } from "../editor/editor-names.ts";
import { ARGUMENTS } from "./arguments.ts";
import type { Call, Difference } from "./difference.ts";
import { DOCUMENTS } from "./documents.ts";
import { EDITING } from "./editing.ts";
import { LANGUAGE } from "./language.ts";
import { RANGESETS } from "./rangesets.ts";
import { SCREEN } from "./screen.ts";
import { Query, Searching, writtenQuery } from "./search-call.ts";
import { SEARCHING } from "./searching.ts";
import { STRINGS } from "./strings.ts";

/** In the order of docs/differences.md. */
export const TOPICS: Readonly<Record<string, readonly Difference[]>> = {
  "The language": LANGUAGE,
  Arguments: ARGUMENTS,
  "Strings and characters": STRINGS,
  Searching: SEARCHING,
  Editing: EDITING,
  Rangesets: RANGESETS,
  "Documents, files and the shell": DOCUMENTS,
  "The screen, highlighting and tags": SCREEN,
};

export const DIFFERENCES: readonly Difference[] = Object.values(TOPICS).flat();

export function differencesOf(editor: EditorName): Difference[] {
  return DIFFERENCES.filter(({ editors }) => editors.includes(editor));
}

export function differenceNamed(id: string): Difference {
  return DIFFERENCES.find((difference) => difference.id === id) as Difference;
}

const MOST_QUERIES = 1024;
const MOST_ALIKE = 8;
const suspected = new Map<string, { editor: EditorName; query: Query; suspects: Difference[] }[]>();

/** The differences that a search meets on this run's text. Nearly every pattern is beyond suspicion, at little cost. */
export function metInSearch(call: Call, editor: EditorName): Difference[] {
  const written = writtenQuery(call);
  if (written === undefined) return [];
  const { pattern, type, replacement } = written;
  const alike = suspected.get(pattern) ?? [];
  let known = alike.find(
    (each) => each.editor === editor && each.query.type === type && each.query.replacement === replacement,
  );
  if (known === undefined) {
    const query = new Query(written);
    known = { editor, query, suspects: differencesOf(editor).filter(({ search }) => search?.suspects(query)) };
    if (suspected.size >= MOST_QUERIES) suspected.clear();
    suspected.set(pattern, [known, ...alike.slice(0, MOST_ALIKE)]);
  }
  const { query, suspects } = known;
  if (suspects.length === 0) return suspects;
  const searching = new Searching(query, call);
  return suspects.filter(({ search }) => search?.meets(searching));
}
