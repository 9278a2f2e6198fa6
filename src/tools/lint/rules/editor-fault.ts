import { isArgument, positional } from "../../../analysis/arguments.ts";
import { constantNumber, constantText } from "../../../analysis/constants.ts";
import { writesOf } from "../../../analysis/control.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import { soleValue } from "../../../analysis/model/indexed-body.ts";
import { isBare, rootOf } from "../../../analysis/names.ts";
import { Routines } from "../../../analysis/routines.ts";
import type { Routine } from "../../../builtins/declare/builtin.ts";
import { parameterAt } from "../../../builtins/declare/parameters.ts";
import { EDITOR_NAMES, type EditorName, titlesOf } from "../../../editor/editor-names.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Binary, Expression, ForIn } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import { type PatternByte, regexUses, textOf } from "../patterns.ts";
import type { Rule } from "../rule.ts";

type Mishap = readonly [editors: readonly EditorName[], at: Span, what: string, hint: string];

const XNEDIT: readonly EditorName[] = ["xnedit"];
const NG: readonly EditorName[] = ["nedit-ng"];
const NOT_XNEDIT: readonly EditorName[] = ["nedit", "nedit-ng"];
const SHORT_ESCAPE = /\\(x[\da-f]|0[0-7]{1,2})$/i;
const EMPTY_ESCAPE = /\\[0x]$/;
const ALL_DIGITS = "write all its digits, as in \\x09 or \\0011";
const KEY_OPTIONS =
  /^(nobell|extend|rect|absolute|wrap|tail|stutter|scrollbar|column|copy|overlay|left|right|up|down)$/;

function endsWithEscape(bytes: readonly PatternByte[], form: RegExp): boolean {
  return bytes.at(-1)?.byte !== "" && form.test(textOf(bytes).replaceAll("\\\\", "_"));
}

function* faultsOfPatterns(scope: FileScope): Generator<Mishap> {
  for (const { call, pattern, replacement } of regexUses(scope)) {
    const [name, at] = [scope.routine(call.name.text)?.name, call.name];
    // An escaped character has no meaning for these tests, but for the ones that they look for.
    const text = textOf(pattern).replace(/\\[^n]/gs, "_");
    if (/\)\{0*,\d*\}\?/.test(text))
      yield [
        EDITOR_NAMES,
        at,
        "a lazy group that counts from 0 takes at most one round",
        "write (?:(ab){1,3}?)?? for (ab){0,3}?",
      ];
    if (endsWithEscape(pattern, SHORT_ESCAPE))
      yield [NOT_XNEDIT, at, "a short escape matches nothing at the end of a pattern", ALL_DIGITS];
    if (endsWithEscape(replacement, SHORT_ESCAPE))
      yield [NOT_XNEDIT, at, "a short escape at the end of a replacement gives another byte or a crash", ALL_DIGITS];
    if (endsWithEscape(replacement, EMPTY_ESCAPE))
      yield [NG, at, "\\0 or \\x at the end of a replacement gives nothing", "leave the backslash out"];
    if (
      /\(\?<[=!]\^/.test(text) &&
      (name === "replace_all" || name === "replace_in_string" || name === "replace_in_selection")
    )
      yield [
        EDITOR_NAMES,
        at,
        "a look-behind that starts with ^ may insert the next line's match",
        "match that text in a group, and put it back with \\1",
      ];
    if (name === "replace_in_selection" && /^\^.*(\\n|\n)/s.test(text))
      yield [
        EDITOR_NAMES,
        at,
        "replace_in_selection matches again in the text that it has changed",
        "use replace_in_string on get_selection(), and then replace_selection",
      ];
  }
}

function startsWithSlash(path: Expression): boolean | undefined {
  const start = constantText(path.kind === "concatenation" ? (path.parts[0] as Expression) : path);
  return start ? start.startsWith("/") : undefined;
}

function* faultsOfCall({ name, kind, parameters }: Routine, args: readonly Expression[], at: Span): Generator<Mishap> {
  const texts = args.map(constantText);
  if (name === "save_as" && args.length < 6)
    yield [
      XNEDIT,
      at,
      "save_as with fewer than six arguments crashes the editor",
      "write_file(get_range(0, $text_length), path) works everywhere",
    ];
  if (name === "undo" || name === "redo")
    yield [XNEDIT, at, `${name} crashes the editor if there is nothing to ${name}`, "make sure that there is"];
  if (name === "open" && args[0] && startsWithSlash(args[0]) === false)
    yield [XNEDIT, at, "open hangs on a relative path", "put $file_path before it"];
  if ((name === "open" && args.length > 1) || (name === "save_as" && args.length > 2))
    yield [["nedit", "nedit-ng"], at, `${name} takes no encoding, format or filter`, "only XNEdit has those arguments"];
  if (name === "string_compare" && texts[2] === "nocase")
    yield [
      XNEDIT,
      at,
      'string_compare with "nocase" may give any number, not just -1, 0 or 1',
      "compare it only with 0",
    ];
  if (name === "focus_window" && texts[0] === "next")
    yield [
      NG,
      at,
      '"next" leads to the newer documents, so a loop from "last" finds only one',
      "keep the names of the documents that you need",
    ];
  const takesOptions = kind === "action" && parameters.length === 1 && parameters[0]?.kind === "option";
  for (const [position, argument] of args.entries()) {
    const text = texts[position];
    if (text === "" && parameterAt(parameters, position)?.type === "integer")
      yield [["xnedit", "nedit-ng"], argument, `"" is no number for ${name}`, "write 0"];
    if (takesOptions && text !== undefined && !KEY_OPTIONS.test(text))
      yield [NG, argument, `an unknown option of ${name} is an error`, "NEdit ignores it; remove it"];
  }
}

/** Whether the body of a loop may delete from its array anything but the element at hand. */
function deletesAhead(loop: ForIn, routines: Routines): boolean {
  const name = rootOf(loop.array)?.name;
  let deletes = false;
  walk(loop.body, (node) => {
    if (node.kind === "call" && name !== undefined && !isBare(name))
      deletes ||= routines.accessOf(node.name.text).writes.deletesFrom(isArgument(name) ? undefined : name);
    if (node.kind !== "delete" || writesOf(node)[0]?.variable.name !== name) return;
    const [key, more] = node.target.kind === "index" ? node.target.keys : [];
    deletes ||= more !== undefined || key?.kind !== "variable" || key.name !== loop.variable.name;
  });
  return deletes;
}

/** With a base that is not known, the exponent must be too large even for 2. */
function isHugePower({ first, links: [link] }: Binary): boolean {
  return (
    link?.operator === "^" && Math.abs(constantNumber(first) ?? 2) ** (constantNumber(link.operand) ?? 0) >= 2 ** 31
  );
}

function* findFaults(scope: FileScope): Generator<Mishap> {
  const { file } = scope;
  yield* faultsOfPatterns(scope);
  for (const { node, body, parent } of file.calls) {
    const routine = scope.routine(node.name.text);
    const args = positional(node.arguments).map(
      (each) => (each.kind === "variable" && isBare(each.name) && soleValue(each.name, body)) || each,
    );
    const isSignOnly =
      routine?.name === "string_compare" &&
      parent?.node.kind !== "assignment" &&
      !/[=!]=\s*-?1\b/.test(file.textOf(parent?.node ?? node));
    if (routine !== undefined && !isSignOnly) yield* faultsOfCall(routine, args, node.name);
    if (node.name.text === "documents" && scope.meansStd("documents"))
      yield [
        NG,
        node.name,
        "documents() lacks those that are older than the focused one",
        "keep the names of the documents that you need",
      ];
  }
  const loops: ForIn[] = [];
  const wrapping: Span[] = [];
  const powers: Span[] = [];
  walk(file.program, (node) => {
    if (node.kind === "forIn") loops.push(node);
    if (node.kind === "number" && Number(file.textOf(node)) !== node.value) wrapping.push(node);
    if (node.kind === "binary" && isHugePower(node)) powers.push(node);
  });
  for (const at of powers) yield [NG, at, "a power that does not fit gives another number", "keep it below 2147483648"];
  for (const at of wrapping) yield [NG, at, "a number above 2147483647 is 0", "the lowest number is -2147483647 - 1"];
  const routines = new Routines(loops.length > 0 ? scope.loadedFiles.map(({ program }) => program) : []);
  for (const loop of loops)
    if (deletesAhead(loop, routines))
      yield [
        NG,
        loop.array,
        "deleting the next key during this loop reads garbage, or crashes",
        "loop with `for … of`, which sees the array as it was",
      ];
}

export const editorFault: Rule = {
  id: "editor-fault",
  severity: "warning",
  text: {
    finds:
      "A call or a pattern that meets a known fault of one of the chosen editors. [Where the editors differ](differences.md) lists them.",
    wrong: 'replace_all("(?<=^# )\\\\w+", "\\\\U&", "regex")',
    right: 'replace_all("^# (\\\\w+)", "# \\\\U\\\\1", "regex")',
    options: "--editor nedit",
  },
  isAboutEditors: true,
  *find({ scope, editors }) {
    for (const [faulty, at, what, hint] of editors.length > 0 ? findFaults(scope) : []) {
      const affected = faulty.filter((editor) => editors.includes(editor));
      if (affected.length > 0) yield { at, message: `in ${titlesOf(affected)}, ${what}`, hint };
    }
  },
};
