import { selectingDocument } from "../../editor/commands/clipboard.ts";
import type { Document } from "../../editor/document.ts";
import { replaceSelected, selectedText } from "../../editor/selection/selected-text.ts";
import { Fault } from "../../runtime/fault.ts";
import { type BuiltinVariable, builtin, variable } from "../declare/builtin.ts";
import { integer, optional, position, text, value } from "../declare/parameters.ts";

function measure(name: string, summary: string, read: (document: Document) => number): BuiltinVariable {
  return variable({ name, summary, returns: "integer", read: ({ document }) => read(document) });
}

export const documentBuiltins = [
  builtin({
    name: "get_range",
    summary: "The text between two positions.",
    parameters: [position("start"), position("end")],
    returns: "text",
    run: ({ document }, start, end) =>
      document.buffer.slice(document.clamp(Math.min(start, end)), document.clamp(Math.max(start, end))),
  }),
  builtin({
    name: "get_character",
    summary: 'The byte at a position, or "" at the end of the text.',
    parameters: [position("position")],
    returns: "text",
    run: ({ document }, position) =>
      position < document.length && document.length > 0
        ? String.fromCharCode(document.buffer.charCodeAt(Math.max(position, 0)))
        : "",
  }),
  builtin({
    name: "replace_range",
    summary: "Replaces the text between two positions.",
    parameters: [position("start"), position("end"), text("replacement")],
    effects: ["edits"],
    run({ document }, start, end, replacement) {
      document.replace(document.clamp(Math.min(start, end)), document.clamp(Math.max(start, end)), replacement);
    },
  }),
  builtin({
    name: "get_selection",
    summary: 'The selected text; with "any", that of whichever document has a selection.',
    parameters: [optional(value("scope"))],
    returns: "text",
    run({ document }, scope) {
      if (scope === undefined) return selectedText(document);
      if (scope !== "any") throw new Fault("Unrecognized argument to get_selection", 'its only option is "any"');
      return selectedText(selectingDocument(document) ?? document);
    },
  }),
  builtin({
    name: "replace_selection",
    summary: "Replaces the selected text, if there is any.",
    parameters: [text("replacement")],
    effects: ["edits"],
    run({ document }, replacement) {
      replaceSelected(document, replacement);
    },
  }),
  builtin({
    name: "select",
    summary: "Selects the text between two positions.",
    parameters: [position("start"), position("end")],
    run: ({ document }, start, end) => document.select(document.clamp(start), document.clamp(end)),
  }),
  builtin({
    name: "select_rectangle",
    summary: "Selects the columns from `left` up to `right` in the lines between two positions.",
    parameters: [position("start"), position("end"), integer("left"), integer("right")],
    run: ({ document }, start, end, left, right) => document.selectRectangle(start, end, left, right),
  }),
  builtin({
    name: "set_cursor_pos",
    summary: "Moves the cursor to a position.",
    parameters: [position("position")],
    run: ({ document }, position) => document.moveCursor(position),
  }),
  builtin({
    name: "clipboard_to_string",
    summary: "The text on the clipboard, which starts empty and is not the desktop's.",
    parameters: [],
    returns: "text",
    run: ({ document }) => document.shared.clipboard,
  }),
  builtin({
    name: "string_to_clipboard",
    summary: "Puts text on the clipboard.",
    parameters: [text("text")],
    run({ document }, copied) {
      document.shared.clipboard = copied;
    },
  }),
  // Loops read these two on every round, so each has a function of its own that can be inlined.
  variable({
    name: "$cursor",
    summary: "The position of the cursor.",
    returns: "integer",
    read: ({ document }) => document.cursor,
  }),
  variable({
    name: "$text_length",
    summary: "The length of the document, in bytes.",
    returns: "integer",
    read: ({ document }) => document.length,
  }),
  measure("$line", "The cursor's line, from 1.", ({ buffer, cursor }) => buffer.lineAt(cursor)),
  measure("$column", "The cursor's column, from 0.", ({ columns, cursor }) => columns.at(cursor)),
  measure("$selection_start", "Where the selection starts, or -1 without one.", ({ selection }) =>
    selection.active ? selection.start : -1,
  ),
  measure("$selection_end", "Where the selection ends, or -1 without one.", ({ selection }) =>
    selection.active ? selection.end : -1,
  ),
  measure("$selection_left", "The first column of a rectangular selection, otherwise -1.", ({ selection }) =>
    selection.active && selection.rectangular ? selection.left : -1,
  ),
  measure("$selection_right", "The column after a rectangular selection, otherwise -1.", ({ selection }) =>
    selection.active && selection.rectangular ? selection.right : -1,
  ),
  measure("$modified", "1 if the document has changes that are not saved, otherwise 0.", ({ modified }) =>
    Number(modified),
  ),
];
