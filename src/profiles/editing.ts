import type { Document } from "../editor/document.ts";
import { selectedLines } from "../editor/selection/selected-text.ts";
import { MAX_TAB_DISTANCE } from "../editor/settings/preferences.ts";
import { always, type Difference, FORKS, NG, stopIf, XNEDIT } from "./difference.ts";

function shiftsBlankLine(document: Document): boolean {
  const { buffer, cursor, selection } = document;
  const { start, end } = selection.active
    ? selectedLines(document)
    : { start: buffer.lineStart(cursor), end: buffer.lineEnd(cursor) };
  return !(selection.active && selection.rectangular) && /^[ \t]+$/m.test(buffer.slice(start, end));
}

function backspaces({ selection, cursor, readOnly }: Document): boolean {
  return !selection.active && cursor > 0 && !readOnly;
}

export const EDITING: readonly Difference[] = [
  {
    id: "nothing-to-undo",
    editors: XNEDIT,
    what: "`undo` and `redo` crash the editor if there is nothing to undo or redo",
    remedy: "make sure that there is",
    example: "undo()",
    calls: {
      "undo redo": stopIf(
        ({ document, name }) => !document.readOnly && !document.history.has(name === "undo" ? "undo" : "redo"),
      ),
    },
  },
  {
    id: "process-return",
    editors: FORKS,
    what: "`process_return` types a newline, or garbage, where NEdit types nothing",
    remedy: "use `newline()`",
    example: "process_return()",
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
    example: "set_em_tab_dist(4)\nprocess_tab()\ndelete_previous_character()",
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
    what: '`get_character` at the end of the text gives a NUL, not `""`',
    remedy: "compare the position with `$text_length`",
    example: 't_print(get_character($text_length) == "")',
    prints: "0",
    calls: {
      get_character(call) {
        const ours = call.proceed();
        return call.instead(ours === "" ? "\0" : ours, ours);
      },
    },
  },
  {
    id: "goto-column",
    editors: NG,
    what: "`goto_line_number` ignores a column that is an argument of its own, and reads only plain forms such as `12:5`",
    remedy: 'write `goto_line_number(line ":" column)`',
    example: 'insert_string("abc")\ngoto_line_number(1, 2)',
    refuses: {
      goto_line_number: ({ args: [place, ...more] }) =>
        more.length > 0 || (typeof place === "string" && /\d/.test(place) && !/^\s*-?\d*([:,]\d+)?\s*$/.test(place)),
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
    example: 'insert_string("a a")\nfind_incremental("a")\nfind_incremental("a", "continued")',
    calls: {
      find_incremental: stopIf(
        ({ args, document: { incrementalOrigin, cursor } }) =>
          args.includes("continued") && (incrementalOrigin ?? cursor) !== cursor,
      ),
    },
  },
  {
    id: "rectangles",
    editors: NG,
    what: "filtering a rectangle, and pasting one in overtype mode, give other text",
    remedy: "use `get_selection` and `replace_selection`",
    example: 'insert_string("ab\\ncd\\n")\nselect_rectangle(0, 5, 0, 1)\nfilter_selection("cat")',
    calls: {
      filter_selection: stopIf(({ document: { selection } }) => selection.active && selection.rectangular),
      paste_clipboard: stopIf(({ document, args }) => document.overtypes && args.includes("rect")),
    },
  },
];
