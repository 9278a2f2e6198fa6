import type { Document } from "../document.ts";
import { highlightingOf } from "../highlighting/highlighting.ts";
import { firstSelectedSpan } from "../selection/selected-text.ts";
import type { Settings } from "../settings/settings.ts";

const OPENERS = "({[</\"'`\\";
const CLOSERS = ")}]>/\"'`\\";

export interface BracketPair {
  readonly bracket: number;
  readonly partner: number;
}

/** The selected character, or else the one before the cursor (under it, in overtype mode). */
function chosenCharacter(document: Document): number | undefined {
  if (!document.selection.active) return document.preferences.overtype ? document.cursor : document.cursor - 1;
  const { start, end } = firstSelectedSpan(document);
  return end === start + 1 ? start : undefined;
}

/** The bracket at the cursor and its partner. A quote or slash pairs with the next one, and only those of one style count. */
export function bracketPair(document: Document, settings: Settings): BracketPair | undefined {
  const { buffer } = document;
  const bracket = chosenCharacter(document);
  if (bracket === undefined) return undefined;
  const own = buffer.charCodeAt(bracket);
  const character = String.fromCharCode(own);
  const opens = OPENERS.includes(character);
  if (!opens && !CLOSERS.includes(character)) return undefined;
  const wanted = opens
    ? CLOSERS.charCodeAt(OPENERS.indexOf(character))
    : OPENERS.charCodeAt(CLOSERS.indexOf(character));
  const highlighting = document.preferences.matchSyntaxBased ? highlightingOf(document, settings) : undefined;
  const kindAt = (position: number): unknown => typeof highlighting === "object" && highlighting.styleAt(position);
  const step = opens ? 1 : -1;
  for (let partner = bracket + step, depth = 1; partner >= 0 && partner < buffer.length; partner += step) {
    const byte = buffer.charCodeAt(partner);
    if ((byte !== wanted && byte !== own) || kindAt(partner) !== kindAt(bracket)) continue;
    depth += byte === wanted ? -1 : 1;
    if (depth === 0) return { bracket, partner };
  }
  return undefined;
}
