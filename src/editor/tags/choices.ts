import type { Bytes } from "../../text/bytes.ts";
import type { Document } from "../document.ts";
import { splitPath } from "../paths.ts";
import { PLAIN } from "../settings/language-modes.ts";
import type { Tag } from "./tag.ts";

/** A tag in one line, as a dialog lists it. */
export function describeTag({ file, address }: Tag): Bytes {
  return typeof address === "number" ? `${file}:${address}` : `${file}: ${address.text}`;
}

/**
 * The tags among which the user has to choose, from those that a name has. `smart` is NEdit's setting by which one in
 * the document itself wins, or else the only one in its directory, or else the first if all are in one file.
 */
export function choicesAmong(tags: readonly Tag[], document: Document, smart: boolean): Tag[] {
  const { languageMode } = document.preferences;
  const fitting = tags.filter(({ mode }) => mode === undefined || mode === languageMode || languageMode === PLAIN);
  // Of equal tags, the place of the last counts.
  const distinct = [...new Map(fitting.toReversed().map((tag) => [describeTag(tag), tag])).values()].reverse();
  const [first] = distinct;
  if (!smart || first === undefined) return distinct;
  const own = distinct.find(({ file }) => file === document.path + document.name);
  if (own !== undefined) return [own];
  const near = distinct.filter(({ file }) => splitPath(file).directory === document.path);
  if (near.length === 1) return near;
  return distinct.every(({ file }) => file === first.file) ? [first] : distinct;
}
