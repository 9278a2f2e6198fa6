import { type BracketPair, bracketPair } from "../../editor/commands/brackets.ts";
import { selectingDocument } from "../../editor/commands/clipboard.ts";
import { goTo, type LineAndColumn, parseLineAndColumn } from "../../editor/commands/goto.ts";
import { findMark, setMark } from "../../editor/commands/marks.ts";
import type { Document } from "../../editor/document.ts";
import { selectedText } from "../../editor/selection/selected-text.ts";
import type { Bytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { action, MOTIF_EDITORS, type Routine } from "../declare/builtin.ts";
import { command } from "../declare/key-actions.ts";
import { optional, options, rest, text } from "../declare/parameters.ts";

/** NEdit takes no longer selection for a line number. */
const LONGEST_SELECTED_PLACE = 32;
const NEEDS_PLACE = "goto_line_number action requires line and/or column number";

function needsLabel(name: string): string {
  return `${name} action requires a single-letter label`;
}

/** A label is one letter, in either case, or one digit. */
function labelOf(argument: Bytes): string | undefined {
  return /^[a-z\d]$/i.test(argument) ? argument.toUpperCase() : undefined;
}

/** Of two separate numbers, -1 stands for one that is left out. */
function placeOf(first: Bytes, second: Bytes | undefined): LineAndColumn | undefined {
  if (second === undefined) return parseLineAndColumn(first);
  const line = numericValue(first);
  const column = numericValue(second);
  if (line === undefined || column === undefined) return undefined;
  if (line === -1) return { line: undefined, column };
  return { line, column: column === -1 ? undefined : column };
}

function matching(name: string, summary: string, run: (document: Document, pair: BracketPair) => void): Routine {
  return action({
    name,
    summary,
    parameters: [options()],
    run({ document, workspace }) {
      const pair = bracketPair(document, workspace.settings);
      if (pair) run(document, pair);
    },
  });
}

function selectPair(document: Document, { bracket, partner }: BracketPair): void {
  document.select(Math.min(bracket, partner), Math.max(bracket, partner) + 1);
}

export const jumpBuiltins = [
  action({
    name: "goto_line_number",
    aliases: ["goto-line-number"],
    summary: 'Selects a line, or moves to a column in it; the two may also come as one text such as "12:5".',
    parameters: [text("line"), rest(text("column"))],
    tooFew: NEEDS_PLACE,
    run(context, line, more) {
      const place = more.length > 1 ? undefined : placeOf(line, more[0]);
      if (place) goTo(context.document, place);
      else context.warn(NEEDS_PLACE);
    },
  }),
  command("goto_selected", "Goes to the line, and column, whose number is selected.", (document) => {
    const selected = selectedText(selectingDocument(document) ?? document);
    const place = selected.length > LONGEST_SELECTED_PLACE ? undefined : parseLineAndColumn(selected);
    if (place) goTo(document, place);
  }),
  action({
    name: "mark",
    summary: "Remembers the cursor and selection under a letter or digit.",
    parameters: [text("label")],
    tooFew: needsLabel("mark"),
    run(context, argument) {
      const label = labelOf(argument);
      if (label) setMark(context.document, label);
      else context.warn(needsLabel("mark"));
    },
  }),
  action({
    name: "goto_mark",
    aliases: ["goto-mark"],
    summary: 'Restores a marked cursor and selection; with "extend", selects all the way there.',
    parameters: [text("label"), optional(text("option"))],
    tooFew: needsLabel("goto_mark"),
    run(context, argument, option) {
      const label = labelOf(argument);
      if (!label) context.warn(needsLabel("goto_mark"));
      else if (option === "extend") findMark(context.document, label)?.extendTo();
      else findMark(context.document, label)?.restore();
    },
  }),
  matching(
    "goto_matching",
    "Moves past the partner of the bracket that is selected or before the cursor.",
    (document, { partner }) => document.moveCursor(partner + 1),
  ),
  matching("select_to_matching", "Selects from the bracket before the cursor to its partner.", selectPair),
  { ...matching("match", "The same as `select_to_matching`.", selectPair), editors: MOTIF_EDITORS },
];
