import { positional } from "../../../analysis/arguments.ts";
import { constantText } from "../../../analysis/constants.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { remembered } from "../../../analysis/remembered.ts";
import { EDITOR_NAMES, type EditorName, titlesOf } from "../../../editor/editor-names.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Expression, StringLiteral } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { lowerCase, upperCase } from "../../../text/case.ts";
import { MULTIBYTE_PATTERN } from "../../../text/utf8.ts";
import { contextsOf, regexUses } from "../patterns.ts";
import type { Problem, Rule, Subject } from "../rule.ts";

/** Where a macro counts on a UTF-8 sequence being one character, and the editors in which it is not. */
interface Reliance {
  readonly at: Span;
  readonly what: string;
  readonly editors: readonly EditorName[];
}

const MULTIBYTE = new RegExp(MULTIBYTE_PATTERN);
const BY_BYTES: readonly EditorName[] = ["nedit", "nedit-ng"];
const CHANGES_CASE = new Set(["toupper", "tolower"]);
const HINT =
  "`characters` and `width` of the standard library work everywhere; `--encoding bytes` makes nmac go by bytes too";

const wideStrings = remembered(({ program }: MacroFile) => {
  const found: StringLiteral[] = [];
  walk(program, (node) => node.kind === "string" && /[\x80-\xff]/.test(node.value) && found.push(node));
  return found;
});

function isWide(text: Bytes): boolean {
  return MULTIBYTE.test(text);
}

function hasWideLetter(text: Bytes): boolean {
  return upperCase(text, true) !== upperCase(text, false) || lowerCase(text, true) !== lowerCase(text, false);
}

function ignoresCase(options: readonly Expression[]): boolean {
  return !options.map(constantText).some((option) => option === undefined || /^(case|regex)/.test(option));
}

/** Only constants count. What the data holds shows in a run with `--as`. */
function* findReliances({ file, scope }: Subject): Generator<Reliance> {
  const meets = (test: (text: Bytes) => boolean, node?: Expression): boolean =>
    test((node && constantText(node)) ?? "");
  for (const { node } of file.calls) {
    const name = scope.routine(node.name.text)?.name ?? "";
    const args = positional(node.arguments);
    const [pattern] = scope.argumentsOf(node, "pattern");
    const at = node.name;
    if (CHANGES_CASE.has(name) && meets(hasWideLetter, args[0]))
      yield { at, what: `${name} changes only ASCII letters`, editors: BY_BYTES };
    if (pattern && ignoresCase(scope.argumentsOf(node, "option")) && meets(hasWideLetter, pattern))
      yield { at, what: `${name} ignores the case of ASCII letters only`, editors: BY_BYTES };
    if (
      name === "string_compare" &&
      args[2] &&
      constantText(args[2]) === "nocase" &&
      args.slice(0, 2).some((each) => meets(hasWideLetter, each))
    )
      yield { at, what: "string_compare ignores the case of ASCII letters only", editors: ["nedit", "xnedit"] };
  }
  for (const { call, pattern, replacement } of regexUses(scope)) {
    const [subject] = scope.argumentsOf(call, "subject");
    const contexts = contextsOf(pattern);
    const dot = pattern.find(
      ({ byte }, at) =>
        byte === "." &&
        !contexts[at]?.isQuoted &&
        contexts[at]?.classStart === undefined &&
        !/[*+]/.test(pattern[at + 1]?.byte ?? ""),
    );
    if (dot && meets(isWide, subject))
      yield {
        at: dot,
        what: "this . matches one byte",
        editors: /[?{]/.test(pattern[pattern.indexOf(dot) + 1]?.byte ?? "") ? EDITOR_NAMES : BY_BYTES,
      };
    const quoting = contextsOf(replacement);
    const change = replacement.find(({ byte }, at) => /[ulUL]/.test(byte) && quoting[at]?.isQuoted);
    if (change && meets(hasWideLetter, subject))
      yield { at: change, what: `\\${change.byte} changes only ASCII letters`, editors: EDITOR_NAMES };
  }
}

function* findInNeditNg(file: MacroFile): Generator<Problem> {
  const strings = wideStrings(file);
  for (const at of strings)
    if (/\\(?:x[89a-f][0-9a-f]|0?[23][0-7]{2})/i.test(file.textOf(at).replaceAll("\\\\", "")))
      yield {
        at,
        message: "in NEdit-ng, an escape above \\x7f stands for a character, not a byte",
        hint: "write the character itself",
      };
  if (strings[0] && file.framing.legacyEncoding)
    yield {
      at: strings[0],
      message: "NEdit-ng reads macro files as UTF-8, and this one is not",
      hint: "save it as UTF-8",
    };
}

export const utf8Characters: Rule = {
  id: "utf8-characters",
  severity: "warning",
  text: {
    finds:
      "A call that takes a UTF-8 sequence in a constant for one character, where one of the chosen editors goes by bytes. `--as` finds the cases that depend on the data.",
    wrong: 't_print(toupper("é"))',
    right: 't_print(replace_in_string("é", "é", "É", "case"))',
    options: "--editor nedit",
  },
  isAboutEditors: true,
  *find(subject) {
    const { file, editors, bytes } = subject;
    if (editors.includes("nedit-ng")) yield* findInNeditNg(file);
    for (const { at, what, editors: differing } of editors.length > 0 && !bytes ? findReliances(subject) : []) {
      const affected = differing.filter((editor) => editors.includes(editor));
      if (affected.length > 0) yield { at, message: `in ${titlesOf(affected)}, ${what}`, hint: HINT };
    }
  },
};
