import { parseLineAndColumn } from "../editor/commands/goto.ts";
import type { Document } from "../editor/document.ts";
import { selectedLines, selectedText } from "../editor/selection/selected-text.ts";
import { MAX_TAB_DISTANCE } from "../editor/settings/preferences.ts";
import { type Bytes, fromBytes, hasStrayBytes, isAscii } from "../text/bytes.ts";
import { always, type Call, type Difference, FORKS, type Hook, NG, stopIf, XNEDIT } from "./difference.ts";

function shiftsBlankLine(document: Document): boolean {
  const { buffer, cursor, selection } = document;
  const { start, end } = selection.active
    ? selectedLines(document)
    : { start: buffer.lineStart(cursor), end: buffer.lineEnd(cursor) };
  return !(selection.active && selection.rectangular) && /^[ \t]+$/m.test(buffer.slice(start, end));
}

const CHANGES_SELECTED = /^(delete|cut_|fill_|shift_|replace_selection)/;
const TYPES = /^(paste_|insert_string|process_tab|newline)/;

const SHIFTS_TAB = /[\x80-\xff].*(\t| {2})/;

/** The lines between two positions, and `more` on each side. */
function linesAround(document: Document, start: number, end: number, more: number): Bytes {
  const { buffer } = document;
  const first = buffer.lineStart(document.clamp(buffer.lineStart(document.clamp(start)) - more));
  return buffer.slice(first, buffer.lineEnd(document.clamp(buffer.lineEnd(document.clamp(end)) + more)));
}

/** Whether a line is wrapped, and has characters outside ASCII or a tab near the end of a row. */
function wrapsUnevenly({ document, editor }: Call, more: number): boolean {
  const { buffer, cursor, rows, ruler, wrapColumn } = document;
  let start = buffer.lineStart(document.clamp(buffer.lineStart(cursor) - more));
  for (const line of linesAround(document, cursor, cursor, more).split("\n")) {
    const isOdd = (editor === "xnedit" ? /[^\t -~\x80-\xff]|[\x80-\xff].*\t/ : /[^\t -~]/).test(line);
    if (hasStrayBytes(fromBytes(line)) || (isOdd && ruler.measure(line, 0, line.length, 0) >= wrapColumn)) return true;
    for (let tab = line.indexOf("\t"); tab >= 0; tab = line.indexOf("\t", tab + 1)) {
      const row = rows.start(start + tab);
      if (Math.abs(ruler.measure(buffer, row, start + tab + 1, 0) - wrapColumn) < ruler.tabDistance / 2) return true;
    }
    start += line.length + 1;
  }
  return false;
}

function miscountsColumns(call: Call): boolean {
  const { document, name } = call;
  const { selection, preferences, cursor, buffer } = document;
  const isOdd = (lines: Bytes, right: number): boolean =>
    lines.split("\n").some((line) => SHIFTS_TAB.test(line) || !isAscii(line.slice(0, right)));
  if (/_primary|^paste/.test(name) && call.args.includes("rect")) {
    const column = name.startsWith("paste") ? document.shared.clipboard : selectedText(document);
    const end = buffer.startOfLine(buffer.lineAt(cursor) + column.split("\n").length - 1) ?? document.length;
    if (!isAscii(column) || isOdd(linesAround(document, cursor, end, 0), document.columns.at(cursor))) return true;
  }
  const isTypedOver = TYPES.test(name) && cursor >= selection.start && cursor <= selection.end;
  if (selection.active && selection.rectangular && (isTypedOver || CHANGES_SELECTED.test(name)))
    return isOdd(linesAround(document, selection.start, selection.end, 0), selection.right);
  return name === "insert_string" && preferences.wrap === "auto" && wrapsUnevenly(call, 0);
}

function goesToColumn(differs: (line: Bytes, column: number, document: Document) => boolean): Hook {
  return stopIf(({ args, document }) => {
    const { buffer, cursor } = document;
    const { line = buffer.lineAt(cursor), column = 0 } = parseLineAndColumn(args.join(":")) ?? {};
    const start = buffer.startOfLine(Math.max(1, line)) ?? buffer.length;
    return column > 0 && start < buffer.length && differs(linesAround(document, start, start, 0), column, document);
  });
}

function backspaces({ selection, cursor, readOnly }: Document): boolean {
  return !selection.active && cursor > 0 && !readOnly;
}

export const EDITING: readonly Difference[] = [
  {
    id: "nothing-to-undo",
    editors: XNEDIT,
    what: "`undo` crashes the editor if there is nothing to undo",
    remedy: "make sure that there is",
    example: "undo()",
    calls: { undo: stopIf(({ document }) => !document.readOnly && !document.history.canUndo) },
  },
  {
    id: "process-return",
    editors: FORKS,
    what: "`process_return` types a newline, or garbage, where NEdit types nothing",
    remedy: "use `newline()`",
    example: 'insert_string("ab")\nprocess_return()\nt_print($cursor)',
    refuses: { process_return: always },
  },
  {
    id: "self-insert",
    editors: NG,
    what: "`self_insert` types its argument, and needs one",
    remedy: "use `insert_string`",
    example: 'self_insert("a")',
    refuses: { self_insert: always },
  },
  {
    id: "backspace",
    editors: XNEDIT,
    what: "`delete_previous_character` takes one blank of an emulated tab, and in overtype mode leaves the cursor",
    remedy: "use `replace_range`",
    example: 'insert_string("abc")\nset_overtype_mode(1)\ndelete_previous_character()\nt_print($cursor)',
    calls: {
      delete_previous_character: stopIf(
        ({ document }) =>
          backspaces(document) &&
          ((document.preferences.emulatedTabDistance > 0 && document.emulatedTabsTyped > 0) ||
            (document.overtypes && document.buffer.slice(document.cursor - 1, document.cursor) !== "\n")),
      ),
    },
  },
  {
    id: "overtyped-tab",
    editors: XNEDIT,
    what: "a tab that is typed in overtype mode replaces one character, whatever its width",
    remedy: "call `set_overtype_mode(0)` first",
    example: 'insert_string("abc")\nset_cursor_pos(0)\nset_overtype_mode(1)\nprocess_tab()',
    calls: {
      "process_tab insert_string": stopIf(
        (call) =>
          call.document.overtypes &&
          call.document.buffer.lineEnd(call.document.cursor) > call.document.cursor &&
          (call.name === "process_tab" || call.text(0)?.includes("\t")),
      ),
    },
  },
  {
    id: "wide-columns",
    editors: XNEDIT,
    what: "rectangles, auto-wrap and going to a column count the bytes of a character in some places",
    remedy: "work on the line as a string, with `width` and `pad` of the standard library",
    example: 'insert_string("aéé\\tb\\n")\nselect_rectangle(0, 1, 0, 1)\ndelete_selection()',
    calls: {
      "*action replace_selection": stopIf(miscountsColumns),
      goto_line_number: goesToColumn((line, column) => !isAscii(line.slice(0, column))),
    },
  },
  {
    id: "wide-rows",
    editors: FORKS,
    what: "continuous wrap breaks a line in other places if it has control characters, others outside ASCII, or a tab at the margin",
    remedy: 'pass `"absolute"`, or call `set_wrap_text("none")`',
    example:
      'include std\nset_wrap_text("continuous")\ninsert_string(repeat("é", 38) repeat("a", 38) " a\\tb " repeat("é ", 40))\nset_cursor_pos(0)\nend_of_line()\nt_print($cursor)',
    calls: {
      [`beginning_of_line end_of_line process_home process_up process_down process_shift_up process_shift_down key_select
        delete_to_end_of_line delete_to_start_of_line`]: stopIf(
        (call) =>
          call.document.preferences.wrap === "continuous" &&
          !call.args.includes("absolute") &&
          wrapsUnevenly(call, /up|down|key/.test(call.name) ? 1 : 0),
      ),
    },
  },
  {
    id: "large-tab-distance",
    editors: XNEDIT,
    what: "the tab distance can be above 20",
    remedy: "stay at or below 20",
    example: "set_tab_dist(30)\nt_print($tab_dist)",
    prints: "30",
    calls: {
      set_tab_dist(call) {
        const distance = call.integer(0) ?? 0;
        if (distance <= MAX_TAB_DISTANCE || distance > 100) return;
        call.document.preferences.tabDistance = distance;
        call.note();
        return { result: undefined };
      },
    },
  },
  {
    id: "wrap-margin-0",
    editors: NG,
    what: "`set_wrap_margin(0)` is ignored",
    remedy: "give the margin as a number of columns",
    example: "set_wrap_margin(30)\nset_wrap_margin(0)\nt_print($wrap_margin)",
    prints: "30",
    calls: {
      set_wrap_margin(call) {
        if (call.integer(0) !== 0) return;
        if (call.document.preferences.wrapMargin > 0) call.note();
        return { result: undefined };
      },
    },
  },
  {
    id: "character-at-end",
    editors: NG,
    what: '`get_character` at the end of the text gives a NUL, not `""`, at which `t_print` ends',
    remedy: "compare the position with `$text_length`",
    example: 't_print(get_character($text_length) == "")',
    prints: "0",
    calls: {
      get_character(call) {
        const { length } = call.document;
        return length === 0 || (call.integer(0) ?? 0) >= length ? call.instead("\0", call.proceed()) : undefined;
      },
      t_print: stopIf(({ args }) => args.some((each) => typeof each === "string" && each.includes("\0"))),
    },
  },
  {
    id: "goto-column",
    editors: NG,
    what: "`goto_line_number` ignores the line 0 and a column that is an argument of its own, reads only plain forms such as `12:5`, and goes past the end of a short line",
    remedy: 'write `goto_line_number(line ":" column)`',
    example: 'insert_string("abc")\ngoto_line_number(1, 2)\nt_print($cursor)',
    refuses: {
      goto_line_number: ({ args: [place, ...more] }) =>
        more.length > 0 ||
        (place !== undefined && /\d/.test(`${place}`) && !/^\s*(-?[1-9]\d*)?([:,]\d+)?\s*$/.test(`${place}`)),
    },
    calls: {
      goto_line_number: goesToColumn((line, column, { ruler }) => column > ruler.measure(line, 0, line.length, 0)),
      goto_selected: stopIf(({ document }) => /\d[^\d\s:,]|[^\d\s:,-]\s*\d/.test(selectedText(document))),
    },
  },
  {
    id: "shift-blank-line",
    editors: NG,
    what: "shifting to the right keeps the blanks of a blank line, and adds to them",
    remedy: "remove the blanks first",
    example: 'insert_string("  ")\nshift_right()',
    calls: { "shift_right shift_right_by_tab": stopIf(({ document }) => shiftsBlankLine(document)) },
  },
  {
    id: "continued-search",
    editors: NG,
    what: '`find_incremental` with `"continued"` starts at the cursor',
    remedy: "move the cursor back, and use `find`",
    example:
      'insert_string("a a")\nset_cursor_pos(0)\nfind_incremental("a")\nfind_incremental("a", "continued")\nt_print($cursor)',
    calls: {
      find_incremental: stopIf(
        ({ args, document: { incrementalOrigin, cursor } }) =>
          args.includes("continued") && (incrementalOrigin ?? cursor) !== cursor,
      ),
    },
  },
  {
    id: "locked-document",
    editors: NG,
    what: "`replace_find` in a locked document is an error",
    remedy: "test `$read_only` first",
    example: 'set_locked(1)\nreplace_find("a", "b")',
    calls: { replace_find: stopIf(({ document }) => document.readOnly) },
  },
  {
    id: "overtyped-rectangle",
    editors: NG,
    what: "pasting a rectangle in overtype mode keeps blanks at the ends of lines that NEdit drops",
    remedy: "call `set_overtype_mode(0)` first",
    example:
      'insert_string("abcd  \\n")\nset_overtype_mode(1)\nstring_to_clipboard("1\\n22")\nset_cursor_pos(1)\npaste_clipboard("rect")',
    calls: {
      paste_clipboard: stopIf(({ document, args }) => document.overtypes && args.includes("rect")),
    },
  },
];
