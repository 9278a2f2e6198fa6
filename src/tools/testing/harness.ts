// The macros that run one test in a real editor. They report through files, since an editor has no exit status.
import { includeLines } from "../../analysis/includes.ts";
import type { CallArguments } from "../../engine/machine.ts";
import { MacroArray } from "../../runtime/array.ts";
import { literalText } from "../../runtime/literal-text.ts";
import type { Value } from "../../runtime/value.ts";
import { parse } from "../../syntax/parser.ts";
import { Source, type Span } from "../../syntax/source.ts";
import { walk } from "../../syntax/walk.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { HELPERS } from "../build/convention.ts";
import type { Rehearsal } from "./rehearsal.ts";

/** The files that a test writes into its scratch folder. "verdict" is the last; it is "passed" or "failed". */
export type ReportFile = "started" | "line" | "printed" | "message" | "actual" | "expected" | "text" | "verdict";

const ROUTINES = String.raw`
define nmac_test_write(name, text) {
    write_file(text, $nmac_test.folder "/" name)
}
define nmac_test_end(verdict, message = "") {
    nmac_test_write("line", nmac_where())
    nmac_test_write("message", message)
    nmac_test_write("text", get_range(0, $text_length))
    nmac_test_write("verdict", verdict)
    return $empty_array["the test is over"]
}
define nmac_test_finish() {
    if ($nmac_test.answered < $nmac_test.answers[])
        nmac_test_end("failed", "fewer dialogs opened than in nmac")
    focus_window($nmac_test.document)
    nmac_test_end("passed")
}
define nmac_test_fail(routine, given, detail = "") {
    message = "message" in given ? ": " given.message : routine == "assert" && 2 in given ? ": " given[2] : 3 in given ? ": " given[3] : ""
    nmac_test_end("failed", routine " failed" message detail)
}
# The place of the first difference. Only nmac can tell an array from a text, so it has said where the arrays are.
define nmac_test_difference {
    if (!($3 in $nmac_test.arrays)) {
        if (($1 "") == ($2 ""))
            return ""
        nmac_test_write("actual", $1)
        nmac_test_write("expected", $2)
        return " "
    }
    for (key in $1 | $2)
        return "[" key "] is " (key in $1 ? "not expected" : "missing")
    for (key in $2) {
        difference = nmac_test_difference($1[key], $2[key], $3 $sub_sep key)
        if (difference != "")
            return "[" key "]" (difference == " " ? " differs" : difference)
    }
    return ""
}
define assert {
    if (!valid_number($1) || !$1)
        nmac_test_fail("assert", $args)
}
define assert_equal {
    $nmac_test.compared++
    difference = nmac_test_difference($1, $2, $nmac_test.compared)
    if (difference != "")
        nmac_test_fail("assert_equal", $args, difference == " " ? "" : "; " difference)
}
define t_print {
    text = $1
    for (at = 2; at <= $n_args; at++)
        text = text " " $args[at]
    append_file(text, $nmac_test.folder "/printed")
    $nmac_test.printed = $nmac_test.printed text
}
define printed_text {
    text = $nmac_test.printed
    $nmac_test.printed = ""
    return text
}
define answer_dialog {
}
define nmac_test_answer(message) {
    if ($nmac_test.answered == $nmac_test.answers[])
        nmac_test_end("failed", "the test has no answer for the dialog \"" message "\"")
    $nmac_test.answered++
    return $nmac_test.answers[$nmac_test.answered - 1]
}
define dialog {
    if ($n_args > 2)
        return nmac_test_answer($1).result
    t_print($1 "\n")
    return 1
}
define string_dialog {
    answer = nmac_test_answer($1)
    $string_dialog_button = answer.button
    return answer.result
}
define list_dialog {
    answer = nmac_test_answer($1)
    $list_dialog_button = answer.button
    return answer.result
}
define filename_dialog {
    return nmac_test_answer($n_args > 0 ? $1 : "").result
}
define exit {
    if ($nmac_test.may_exit)
        nmac_test_finish()
    nmac_test_end("failed", "the macro exited before the test's end")
}
define nmac_test_built {
    return $1 in $nmac_test.built ? $nmac_test.built[$1] : $1
}
nmac_test_write("started", "")
`;

export interface HarnessSettings {
  readonly folder: string;
  readonly rehearsal: Rehearsal;
  /** The built file for each argument of `load_macro_file`. */
  readonly built: ReadonlyMap<string, string>;
  /** Whether `exit()` is a proper end, as it is for a before file. */
  readonly mayExit: boolean;
}

/** It is loaded first, and stands in for the built-ins of `nmac test` and for those that would wait for a person. */
export function harnessSource({ folder, rehearsal, built, mayExit }: HarnessSettings): Source {
  const table = (entries: Iterable<readonly [Bytes, Value]>): MacroArray =>
    MacroArray.ofEntries([...entries] as [Bytes, Value][]);
  const state = table([
    ["folder", toBytes(folder)],
    ["may_exit", Number(mayExit)],
    ["answers", MacroArray.ofList(rehearsal.answers.map((answer) => table(Object.entries(answer))))],
    ["arrays", table(rehearsal.arrays.map((path) => [path, 1]))],
    ["built", table([...built].map(([given, path]) => [toBytes(given), toBytes(path)]))],
  ]);
  const start = `{ .answered = 0, .compared = 0, .printed = "", .document = $file_path $file_name }`;
  return new Source("harness", `$nmac_test = ${literalText(state)} + ${start}\n${ROUTINES}`);
}

interface Edit extends Span {
  readonly text: Bytes;
}

function insertion(at: number, text: Bytes): Edit {
  return { start: at, end: at, text };
}

/**
 * A file of the test as it is to be built, with every line in its place. It loads built files. In an editor top-level
 * code gets no arguments, so if there are `args`, that code becomes functions, which are called with them.
 */
export function adapted(source: Source, { positional = [], named }: CallArguments = {}): Source {
  const program = parse(source);
  const edits: Edit[] = [];
  const last: Bytes[] = [];
  walk(program, (node) => {
    const [path] = node.kind === "call" && /^load.macro.file$/.test(node.name.text) ? node.arguments : [];
    if (path !== undefined) edits.push(insertion(path.start, "nmac_test_built("), insertion(path.end, ")"));
  });
  if (positional.length > 0 || named !== undefined) {
    const args = [...positional.map(literalText), ...(named ? [`...${literalText(named)}`] : [])].join(", ");
    for (const { start, end } of includeLines(program)) {
      edits.push({ start, end, text: source.text.slice(start, end).replace(/[^\n]/g, "") });
      last.push(source.text.slice(start, end));
    }
    for (const [at, item] of program.items.entries()) {
      if (item.kind !== "topLevel") continue;
      edits.push(insertion(item.start, `define nmac_test_block_${at} ${item.braced ? "" : "{ "}`));
      if (!item.braced) edits.push(insertion(item.end, " }"));
      last.push(`nmac_test_block_${at}(${args})`);
    }
  }
  let end = 0;
  const pieces = edits
    .sort((left, right) => left.start - right.start || left.end - right.end)
    .map((edit) => {
      const before = source.text.slice(end, edit.start);
      end = edit.end;
      return before + edit.text;
    });
  return new Source(source.name, [pieces.join("") + source.text.slice(end), ...last, ""].join("\n"), source.path);
}

/** Built code that also writes down each line that it reaches. That is slow, so it serves only to find an error. */
export function withLinesWritten(code: Bytes): Bytes {
  const writing = `write_file($1, $nmac_test["folder"] "/line")\n    return 1`;
  return code.replace(HELPERS.nmac_at, () => HELPERS.nmac_at.replace("return 1", () => writing));
}
