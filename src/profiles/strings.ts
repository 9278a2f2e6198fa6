import { type Bytes, compareBytes, fromBytes, hasStrayBytes, isAscii, toBytes } from "../text/bytes.ts";
import { lowerCase, upperCase } from "../text/case.ts";
import { characterStart } from "../text/utf8.ts";
import { type Call, type Difference, type Hook, NG, NOT_XNEDIT, stopIf, XNEDIT } from "./difference.ts";

const WIDE_ESCAPE = /\\(?:x[89a-f][0-9a-f]|0?[23][0-7]{2})/i;
const LONE_SURROGATE = /\p{Surrogate}/u;

let latest: readonly [bytes: Bytes, decoded: string] = ["", ""];

/** A loop asks about the same text again and again. */
function decoded(text: Bytes): string {
  if (latest[0] !== text) latest = [text, fromBytes(text)];
  return latest[1];
}

/** Does a routine's work on UTF-16, as NEdit-ng does. */
function inUtf16(call: Call): ReturnType<Hook> {
  const { args } = call;
  const text = typeof args[0] === "string" ? decoded(args[0]) : undefined;
  const inserted = call.name === "replace_substring" ? call.text(3) : undefined;
  if ((text === undefined || text === args[0]) && isAscii(inserted ?? "")) return;
  const theirs = call.proceed(
    args.map((each) => (typeof each === "string" ? (each === args[0] ? (text ?? each) : fromBytes(each)) : each)),
  );
  if (typeof theirs !== "string") return call.instead(theirs, call.proceed());
  if (LONE_SURROGATE.test(theirs)) call.stop("this result would hold a part of a character, which is lost");
  return call.instead(toBytes(theirs), call.proceed());
}

function changed(name: string, text: Bytes): Bytes {
  return (name.includes("upper") ? upperCase : lowerCase)(text, true);
}

function ignoresCase({ args }: Call): boolean {
  return args.length > 2 && args.at(-1) === "nocase";
}

function firstDifference(left: Bytes, right: Bytes): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.charCodeAt(at) || 0) - (right.charCodeAt(at) || 0);
}

export const STRINGS: readonly Difference[] = [
  {
    id: "bytes",
    editors: NOT_XNEDIT,
    what: "each byte is a character: only ASCII letters change case, and columns and the cursor go by bytes",
    remedy: "`characters`, `width` and `pad` of the standard library count characters in every editor",
    example: 't_print(toupper("é"))',
    prints: "é",
    calls: {
      "toupper tolower": (call) => {
        const text = call.text(0) ?? "";
        return isAscii(text) ? undefined : call.instead(call.proceed(), changed(call.name, text));
      },
      "forward_character backward_character delete_next_character delete_previous_character uppercase lowercase": (
        call,
      ) => {
        const { buffer, cursor } = call.document;
        const passed = /forward|next/.test(call.name) ? cursor + 1 : cursor - 1;
        if (characterStart(buffer, passed) !== passed) call.note();
      },
      $column(call) {
        const { buffer, cursor } = call.document;
        if (!isAscii(buffer.slice(Math.max(buffer.lineStart(cursor), cursor - 200), cursor))) call.note();
      },
    },
  },
  {
    id: "utf-16",
    editors: NG,
    what: "`length`, `substring` and `replace_substring` count UTF-16 units, while searches and positions count bytes",
    remedy: "take text from `captures` or `get_range`, and positions from `$search_end`",
    example: 't_print(length("é"))',
    prints: "1",
    calls: { "length substring replace_substring": inUtf16 },
  },
  {
    id: "wide-escape",
    editors: NG,
    what: "an escape above `\\x7f` stands for a character, not a byte",
    remedy: "write the character itself",
    example: 't_print("\\xe9")',
    prints: "é",
    literal(value, spelling) {
      if (typeof value === "number" || !WIDE_ESCAPE.test(spelling)) return value;
      // The bytes that the literal holds as they are come in the same order in its value.
      const parts =
        spelling.replaceAll("\\\\", "").match(new RegExp(`${WIDE_ESCAPE.source}|[\\x80-\\xff]`, "gi")) ?? [];
      let next = 0;
      return value.replace(/[\x80-\xff]/g, (byte) => (parts[next++] === byte ? byte : toBytes(byte)));
    },
  },
  {
    id: "case-loses-text",
    editors: XNEDIT,
    what: "changing case drops a part of a character, and cuts the text after a letter such as `İ`",
    remedy: "take whole characters with `characters` of the standard library, not with `substring`",
    example: 't_print(toupper(substring("école", 0, 1)))',
    calls: {
      "toupper tolower": stopIf((call) => {
        const text = call.text(0) ?? "";
        return !isAscii(text) && (hasStrayBytes(fromBytes(text)) || changed(call.name, text).length !== text.length);
      }),
    },
  },
  {
    id: "compare-by-difference",
    editors: XNEDIT,
    what: '`string_compare` with `"nocase"` gives the difference of two bytes, with ASCII letters in lower case',
    remedy: "compare the result only with 0; for the same order everywhere, compare `tolower` of both",
    example: 't_print(string_compare("_", "A", "nocase"))',
    prints: "-2",
    calls: {
      string_compare(call) {
        const small = (index: number): Bytes => lowerCase(call.text(index) ?? "", false);
        return ignoresCase(call) ? call.instead(firstDifference(small(0), small(1)), call.proceed()) : undefined;
      },
    },
  },
  {
    id: "compare-in-lower-case",
    editors: NG,
    what: '`string_compare` goes by UTF-16 units, and with `"nocase"` puts `_` and `[` before the letters',
    remedy: "for the same order everywhere, compare `tolower` of both",
    example: 't_print(string_compare("_", "A", "nocase"))',
    prints: "-1",
    calls: {
      string_compare(call) {
        const read = (text: Bytes = ""): string => fromBytes(ignoresCase(call) ? lowerCase(text, true) : text);
        return call.instead(compareBytes(read(call.text(0)), read(call.text(1))), call.proceed());
      },
    },
  },
];
