import { isSearchType, SEARCH_TYPES, type Searchable, type SearchType, searchFor } from "../../regex/search.ts";
import { MacroArray } from "../../runtime/array.ts";
import { Fault } from "../../runtime/fault.ts";
import { MAX_ELEMENTS } from "../../runtime/store.ts";
import type { Bytes } from "../../text/bytes.ts";
import { didYouMean } from "../../text/spelling.ts";
import { builtin } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import {
  ofKind,
  option,
  optional,
  options,
  PATTERN,
  position,
  REPLACEMENT,
  rest,
  text,
  value,
} from "../declare/parameters.ts";

const MOST_SEARCH_OPTIONS = 6;
const SUBJECT = ofKind("subject", text("string"));
const REPLACE_OPTIONS = [...SEARCH_TYPES, "copy"];
export const SEARCH_OPTIONS = [...SEARCH_TYPES, "forward", "backward", "wrap", "nowrap"];

function unknownOption(message: string, option: Bytes, known: readonly string[]): Fault {
  return new Fault(message, didYouMean(option, known) ?? `the options are ${known.join(", ")}`);
}

/** Does the work of `search` and `search_string`. Of two options that contradict each other, the later wins. */
function find(
  context: Context,
  routine: string,
  subject: Searchable,
  pattern: Bytes,
  from: number,
  options: readonly Bytes[],
): number {
  let type: SearchType = "literal";
  let backward = false;
  let wrap = false;
  for (let index = 0; index < options.length; index++) {
    const option = options[index] as Bytes;
    if (isSearchType(option)) type = option;
    else if (option === "backward" || option === "forward") backward = option === "backward";
    else if (option === "wrap" || option === "nowrap") wrap = option === "wrap";
    else throw unknownOption(`Unrecognized argument to ${routine}`, option, SEARCH_OPTIONS);
  }
  const search = searchFor(pattern, type, context.document.preferences.wordDelimiters, context.workspace.utf8);
  const start = search.find(subject, from, backward, wrap);
  context.results.searchEnd.value = start < 0 ? 0 : search.end;
  return start;
}

export const searchBuiltins = [
  builtin({
    name: "search",
    summary: "Returns where a pattern matches in the document, or -1, and sets `$search_end`.",
    parameters: [PATTERN, position("start"), options(SEARCH_OPTIONS)],
    returns: "integer",
    tooFew: "Too few arguments to function search",
    run(context, pattern, start, options) {
      if (options.length > MOST_SEARCH_OPTIONS) throw new Fault("Wrong number of arguments to function search");
      return find(context, "search", context.document.buffer, pattern, start, options);
    },
  }),
  builtin({
    name: "search_string",
    summary: "Returns where a pattern matches in a string, or -1, and sets `$search_end`.",
    parameters: [SUBJECT, PATTERN, position("start"), options(SEARCH_OPTIONS)],
    returns: "integer",
    tooFew: "Too few arguments to function search_string",
    run: (context, string, pattern, start, options) => find(context, "search_string", string, pattern, start, options),
  }),
  builtin({
    name: "replace_in_string",
    summary: 'Returns a string with every match replaced; without a match, "", or with the option "copy", the string.',
    parameters: [
      SUBJECT,
      PATTERN,
      REPLACEMENT,
      optional(option(text("type"), REPLACE_OPTIONS)),
      optional(option(text("copy"), REPLACE_OPTIONS)),
    ],
    returns: "text",
    run({ document, workspace }, string, pattern, replacement, first, second) {
      let type: SearchType = "literal";
      let copy = false;
      for (const option of [first, second]) {
        if (option === undefined) break;
        if (isSearchType(option)) type = option;
        else if (option === "copy") copy = true;
        else throw unknownOption("unrecognized argument to replace_in_string", option, REPLACE_OPTIONS);
      }
      const search = searchFor(pattern, type, document.preferences.wordDelimiters, workspace.utf8);
      const change = search.replaceAll(string, replacement);
      if (change === undefined) return copy ? string : "";
      return string.slice(0, change.start) + change.text + string.slice(change.end);
    },
  }),
  builtin({
    name: "split",
    summary: "Returns the pieces of a string between the matches of a separator, under the keys 0, 1, ….",
    parameters: [
      ofKind("subject", value("string")),
      ofKind("pattern", value("separator")),
      optional(option(value("type"), SEARCH_TYPES)),
      rest(value("ignored")),
    ],
    returns: "array",
    run({ document, workspace }, string, separator, given) {
      if (typeof string === "object") throw new Fault("first argument must be a string: split");
      if (typeof separator === "object" || separator === "")
        throw new Fault("second argument must be a non-empty string: split");
      // NEdit passes over an array given as the type.
      const type = given === undefined || typeof given === "object" ? "literal" : `${given}`;
      if (!isSearchType(type)) throw unknownOption("unrecognized argument to split", type, SEARCH_TYPES);
      const search = searchFor(`${separator}`, type, document.preferences.wordDelimiters, workspace.utf8);
      return MacroArray.ofList(search.split(`${string}`, MAX_ELEMENTS + 1));
    },
  }),
];
