import { bringSelection, copyToClipboard, cutToClipboard, paste } from "../../editor/commands/clipboard.ts";
import { backspace, deleteSelection, deleteTo } from "../../editor/commands/deletion.ts";
import { fill } from "../../editor/commands/fill.ts";
import { changeCase } from "../../editor/commands/letter-case.ts";
import { rowEnd } from "../../editor/commands/motion.ts";
import { shift } from "../../editor/commands/shift.ts";
import { autoIndentOf, type, typeNewline, typeTab } from "../../editor/commands/typing.ts";
import { wordEndInLine, wordStartInLine } from "../../editor/commands/words.ts";
import type { Document } from "../../editor/document.ts";
import { removeSelected } from "../../editor/selection/selected-text.ts";
import { lowerCase, upperCase } from "../../text/case.ts";
import { action, MOTIF_EDITORS, type Routine } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { type Command, command, edit, has, hyphenated } from "../declare/key-actions.ts";
import { options, text } from "../declare/parameters.ts";
import { warnOfSmartIndent } from "./smart-indent.ts";

/** A key that deletes the selection if there is one, and otherwise `what`. */
function deletion(name: string, what: string, run: Command): Routine {
  return edit(name, `Deletes the selection, or else ${what}.`, (document, options) => {
    if (!deleteSelection(document)) run(document, options);
  });
}

function idle(name: string, reason: string): Routine {
  return command(name, `Does nothing, as in NEdit: ${reason}.`, () => {});
}

/** A key that may run the newline macro. Where the settings have one, `withSmartIndent` replaces what it does. */
function typingKey(name: string, summary: string, run: (context: Context) => void): Routine {
  const parameters = [options()];
  return action({ name, aliases: hyphenated(name), summary, parameters, effects: ["edits", "runsMacros"], run });
}

function indentedNewline(context: Context): void {
  const { document } = context;
  if (document.preferences.autoIndent === "smart") warnOfSmartIndent(context);
  typeNewline(document, autoIndentOf(document));
}

function tabWidth({ preferences }: Document): number {
  return preferences.emulatedTabDistance > 0 ? preferences.emulatedTabDistance : preferences.tabDistance;
}

const SHIFTED = "the selected lines or rectangle, or else the cursor's line,";

export const editingBuiltins = [
  action({
    name: "insert_string",
    aliases: ["insert-string"],
    summary: "Types text at the cursor, in place of a selection that the cursor touches; overtype and auto-wrap apply.",
    parameters: [text("text")],
    effects: ["edits", "runsMacros"],
    run({ document }, typed) {
      type(document, typed);
      document.deselect();
    },
  }),
  idle("self_insert", "it types the key that was pressed, and a macro presses none"),
  idle("process_return", "unlike `newline`, it needs a key press"),
  typingKey("newline", "Types a newline, and indents as `$auto_indent` says.", (context) => {
    if (context.document.preferences.autoIndent === "off") typeNewline(context.document, 0);
    else indentedNewline(context);
  }),
  typingKey("newline_and_indent", "Types a newline, and indents even if auto-indent is off.", indentedNewline),
  edit("newline_no_indent", "Types a newline alone.", (document) => typeNewline(document, 0)),
  typingKey("process_tab", "Types a tab, or with emulated tabs the blanks up to the next stop.", ({ document }) =>
    typeTab(document),
  ),
  command("toggle_overstrike", "Switches between inserting and overtyping; `$overtype_mode` stays.", (document) => {
    document.overtypeReversed = !document.overtypeReversed;
  }),

  edit("delete", "Deletes the selection.", removeSelected),
  edit("delete_selection", "Deletes the selection, and moves to where it was.", deleteSelection),
  deletion("delete_previous_character", "the character or just typed emulated tab before the cursor", backspace),
  deletion("delete_next_character", "the character after the cursor", (document) =>
    deleteTo(document, document.clamp(document.ruler.next(document.buffer, document.cursor))),
  ),
  deletion("delete_previous_word", "back to the start of a word in the line", (document) =>
    deleteTo(document, wordStartInLine(document, document.cursor)),
  ),
  deletion("delete_next_word", "on to the end of a word in the line", (document) =>
    deleteTo(document, wordEndInLine(document, document.cursor)),
  ),
  deletion(
    "delete_to_start_of_line",
    'back to the start of the line ("wrap": of the wrapped row)',
    (document, options) =>
      deleteTo(document, (has(options, "wrap") ? document.rows : document.lines).start(document.cursor)),
  ),
  deletion("delete_to_end_of_line", 'on to the end of the wrapped row ("absolute": of the line)', (document, options) =>
    deleteTo(document, rowEnd(document, has(options, "absolute") ? document.lines : document.rows).position),
  ),

  edit("shift_left", `Moves ${SHIFTED} one column left.`, (document) => shift(document, -1)),
  edit("shift_right", `Moves ${SHIFTED} one column right.`, (document) => shift(document, 1)),
  edit("shift_left_by_tab", `Moves ${SHIFTED} one tab left.`, (document) => shift(document, -tabWidth(document))),
  edit("shift_right_by_tab", `Moves ${SHIFTED} one tab right.`, (document) => shift(document, tabWidth(document))),
  edit("uppercase", "Puts the selection, or else the character before the cursor, in upper case.", (document) =>
    changeCase(document, upperCase),
  ),
  edit("lowercase", "Puts the selection, or else the character before the cursor, in lower case.", (document) =>
    changeCase(document, lowerCase),
  ),
  edit("fill_paragraph", "Refills the selection, or else the cursor's paragraph, up to the wrap margin.", fill),

  command("copy_clipboard", "Copies the selection to the clipboard.", copyToClipboard),
  edit("cut_clipboard", "Moves the selection to the clipboard.", cutToClipboard),
  edit("paste_clipboard", 'Inserts the clipboard at the cursor; with "rect", as a column.', (document, options) =>
    paste(document, has(options, "rect")),
  ),
  edit("copy_primary", 'Copies the selection to the cursor; with "rect", as a column.', (document, options) =>
    bringSelection(document, has(options, "rect"), false),
  ),
  edit("cut_primary", 'Moves the selection to the cursor; with "rect", as a column.', (document, options) =>
    bringSelection(document, has(options, "rect"), true),
  ),
  { ...idle("exchange", "it needs a secondary selection, which only the mouse makes"), editors: MOTIF_EDITORS },

  edit("undo", "Takes back the last change, and selects what that restores.", ({ history }) => history.undo()),
  edit("redo", "Makes the last undone change again.", ({ history }) => history.redo()),
];
