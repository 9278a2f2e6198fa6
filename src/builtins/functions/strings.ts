import { Fault } from "../../runtime/fault.ts";
import { compareBytes } from "../../text/bytes.ts";
import { lowerCase, upperCase } from "../../text/case.ts";
import { numericValue } from "../../text/numeric.ts";
import { builtin } from "../declare/builtin.ts";
import { integer, ofKind, optional, options, rest, text } from "../declare/parameters.ts";

const START = ofKind("index", integer("start"));
const END = ofKind("index", integer("end"));

export const stringBuiltins = [
  builtin({
    name: "length",
    summary: "Returns the number of bytes in a string.",
    parameters: [{ ...text("string"), measuredOnly: true }],
    returns: "integer",
    run: (_, string) => string.length,
  }),
  builtin({
    name: "substring",
    summary: "Returns the part of a string between two positions; a negative one counts from the end.",
    parameters: [text("string"), START, optional(END)],
    returns: "text",
    run: (_, string, start, end) => string.slice(start, end),
  }),
  builtin({
    name: "replace_substring",
    summary: "Returns a string with the part between two positions replaced.",
    parameters: [text("string"), START, END, text("replacement")],
    returns: "text",
    run: (_, string, start, end, replacement) =>
      string.substring(0, Math.min(start, end)) + replacement + string.substring(Math.max(start, end)),
  }),
  builtin({
    name: "string_compare",
    summary: 'Returns -1, 0 or 1 by the byte order of two strings; the option "nocase" ignores case.',
    parameters: [text("first"), text("second"), options()],
    returns: "integer",
    run({ workspace }, first, second, options) {
      let ignoreCase = false;
      for (const option of options) {
        if (option !== "case" && option !== "nocase")
          throw new Fault("Unrecognized argument to string_compare", 'the options are "case" and "nocase"');
        ignoreCase = option === "nocase";
      }
      // NEdit compares capitals, so "_" comes after every letter.
      const left = ignoreCase ? upperCase(first, workspace.utf8) : first;
      const right = ignoreCase ? upperCase(second, workspace.utf8) : second;
      return compareBytes(left, right);
    },
  }),
  builtin({
    name: "toupper",
    summary: "Returns a string in upper case.",
    parameters: [text("string")],
    returns: "text",
    run: ({ workspace }, string) => upperCase(string, workspace.utf8),
  }),
  builtin({
    name: "tolower",
    summary: "Returns a string in lower case.",
    parameters: [text("string")],
    returns: "text",
    run: ({ workspace }, string) => lowerCase(string, workspace.utf8),
  }),
  builtin({
    name: "valid_number",
    summary: "Returns 1 if arithmetic accepts a string as a number, otherwise 0.",
    parameters: [text("string")],
    returns: "integer",
    run: (_, string) => (numericValue(string) === undefined ? 0 : 1),
  }),
  builtin({
    name: "min",
    summary: "Returns the smallest of its arguments.",
    parameters: [integer("first"), integer("second"), rest(integer("more"))],
    returns: "integer",
    tooFew: "Too few arguments to function min",
    run: (_, first, second, more) => more.reduce((least, next) => Math.min(least, next), Math.min(first, second)),
  }),
  builtin({
    name: "max",
    summary: "Returns the largest of its arguments.",
    parameters: [integer("first"), integer("second"), rest(integer("more"))],
    returns: "integer",
    tooFew: "Too few arguments to function max",
    run: (_, first, second, more) => more.reduce((most, next) => Math.max(most, next), Math.max(first, second)),
  }),
];
