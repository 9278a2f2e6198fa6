import { selectingDocument } from "../../editor/commands/clipboard.ts";
import { find, findIncrementally, type SearchDirection } from "../../editor/commands/find.ts";
import { replaceAll, replaceAndFind, replaceInSelection, replaceNext } from "../../editor/commands/replace.ts";
import type { Document } from "../../editor/document.ts";
import { selectedText } from "../../editor/selection/selected-text.ts";
import type { Substitution } from "../../editor/shared-state.ts";
import { isSearchType, SEARCH_TYPES, type SearchType } from "../../regex/search.ts";
import type { Bytes } from "../../text/bytes.ts";
import { action, type Routine } from "../declare/builtin.ts";
import { command, edit, has, hyphenated } from "../declare/key-actions.ts";
import { options, PATTERN, REPLACEMENT } from "../declare/parameters.ts";
import { SEARCH_OPTIONS } from "../functions/search.ts";

type Options = readonly Bytes[];
type Replace = (document: Document, substitution: Substitution, direction: SearchDirection) => void;

/** Of two opposite options, the first one given counts. */
function choice(options: Options, yes: string, no: string): boolean | undefined {
  const given = options.map((option) => option.toLowerCase()).find((option) => option === yes || option === no);
  return given === undefined ? undefined : given === yes;
}

function directionOf({ preferences }: Document, options: Options): SearchDirection {
  return {
    backward: choice(options, "backward", "forward") ?? false,
    wraps: choice(options, "wrap", "nowrap") ?? preferences.searchWraps,
  };
}

function typeOf({ preferences }: Document, options: Options): SearchType {
  return options.find(isSearchType) ?? preferences.searchType;
}

function findSelection(document: Document, options: Options): void {
  const pattern = selectedText(selectingDocument(document) ?? document);
  const asked = typeOf(document, options);
  const type = asked === "regex" ? "case" : asked === "regexNoCase" ? "literal" : asked;
  if (pattern !== "") find(document, { pattern, type }, directionOf(document, options));
}

function replacing(
  name: string,
  summary: string,
  replace: Replace,
  words: readonly string[],
  aliases = hyphenated(name),
): Routine {
  return action({
    name,
    aliases,
    summary,
    parameters: [PATTERN, REPLACEMENT, options(words)],
    effects: ["edits"],
    tooFew: `${name} action requires search and replace string arguments`,
    run({ document }, pattern, replacement, options) {
      replace(document, { pattern, replacement, type: typeOf(document, options) }, directionOf(document, options));
    },
  });
}

function replacingAgain(name: string, summary: string, replace: Replace, aliases = hyphenated(name)): Routine {
  return edit(
    name,
    summary,
    (document, options) => {
      const { lastSearch } = document.shared;
      if (lastSearch) replace(document, lastSearch, directionOf(document, options));
    },
    aliases,
  );
}

export const findingBuiltins = [
  action({
    name: "find",
    summary: 'Selects the next match. The options are a search type, "backward" and "nowrap".',
    parameters: [PATTERN, options(SEARCH_OPTIONS)],
    tooFew: "find action requires search string argument",
    run: ({ document }, pattern, options) =>
      find(document, { pattern, type: typeOf(document, options) }, directionOf(document, options)),
  }),
  command("find_again", 'Repeats the last search; the options are "backward" and "nowrap".', (document, options) => {
    const { lastSearch } = document.shared;
    if (lastSearch) find(document, lastSearch, directionOf(document, options));
  }),
  command("find_selection", "Finds the selected text, never as a regular expression.", findSelection),
  action({
    name: "find_incremental",
    summary: 'Like `find`; with "continued" it starts again from where the previous one started.',
    parameters: [PATTERN, options([...SEARCH_OPTIONS, "continued"])],
    tooFew: "find action requires search string argument",
    run({ document }, pattern, options) {
      const query = { pattern, type: typeOf(document, options) };
      findIncrementally(document, query, directionOf(document, options), has(options, "continued"));
    },
  }),
  command(
    "start_incremental_find",
    'Makes the cursor the place from which `find_incremental` with "continued" starts.',
    (document) => {
      document.incrementalOrigin = document.cursor;
    },
    [],
  ),
  replacing("replace", "Replaces the selection if it is a match, or else the next match.", replaceNext, SEARCH_OPTIONS),
  replacing(
    "replace_find",
    "Replaces the selection if it is a match, and selects the next.",
    replaceAndFind,
    SEARCH_OPTIONS,
    [],
  ),
  replacing("replace_all", "Replaces every match in the document.", replaceAll, SEARCH_TYPES),
  replacing("replace_in_selection", "Replaces every match in the selection.", replaceInSelection, SEARCH_TYPES),
  replacingAgain("replace_again", "Does `replace` with the last pattern and replacement.", replaceNext),
  replacingAgain(
    "replace_find_again",
    "Does `replace_find` with the last pattern and replacement.",
    replaceAndFind,
    [],
  ),
  replacingAgain("replace_find_same", "The same as `replace_find_again`.", replaceAndFind, []),
];
