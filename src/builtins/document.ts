import { action, builtin, variable } from "./declare.ts";
import { integer, text } from "./parameters.ts";

export const documentBuiltins = [
  builtin({
    name: "get_range",
    summary: "The text between two positions.",
    parameters: [integer("start"), integer("end")],
    returns: "text",
    run: ({ document }, start, end) =>
      document.buffer.slice(document.clamp(Math.min(start, end)), document.clamp(Math.max(start, end))),
  }),
  builtin({
    name: "replace_range",
    summary: "Replaces the text between two positions.",
    parameters: [integer("start"), integer("end"), text("replacement")],
    run({ document }, start, end, replacement) {
      if (document.readOnly) return;
      document.replace(document.clamp(Math.min(start, end)), document.clamp(Math.max(start, end)), replacement);
    },
  }),
  action({
    name: "insert_string",
    aliases: ["insert-string"],
    summary: "Types text at the cursor.",
    parameters: [text("text")],
    run({ document }, typed) {
      if (document.readOnly) return;
      const { cursor } = document;
      document.replace(cursor, cursor, typed);
      document.moveCursor(cursor + typed.length);
    },
  }),
  builtin({
    name: "set_cursor_pos",
    summary: "Moves the cursor to a position.",
    parameters: [integer("position")],
    run: ({ document }, position) => document.moveCursor(position),
  }),
  builtin({
    name: "select",
    summary: "Selects the text between two positions.",
    parameters: [integer("start"), integer("end")],
    run: ({ document }, start, end) => document.select(document.clamp(start), document.clamp(end)),
  }),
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
];
