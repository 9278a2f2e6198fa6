import {
  characterLeft,
  characterRight,
  type Destination,
  indentationEnd,
  move,
  rowDown,
  rowEnd,
  rowStart,
  rowUp,
} from "../../editor/commands/motion.ts";
import { type PageOptions, pageDown, pageHeight, pageSideways, pageUp } from "../../editor/commands/pages.ts";
import { paragraphEnd, paragraphStart } from "../../editor/commands/paragraphs.ts";
import { nextWordEnd, nextWordStart, previousWordStart } from "../../editor/commands/words.ts";
import type { Document } from "../../editor/document.ts";
import type { Rows } from "../../editor/layout/rows.ts";
import type { Extension } from "../../editor/selection/extension.ts";
import { selectionCorners } from "../../editor/selection/selected-text.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Routine } from "../declare/builtin.ts";
import { command, has, hyphenated } from "../declare/key-actions.ts";

type Options = readonly Bytes[];
type Aim = (document: Document, options: Options) => Destination | undefined;

function shapeOf(options: Options): Extension {
  return has(options, "rect") ? "rectangle" : "span";
}

function motion(name: string, whither: string, aim: Aim, aliases = hyphenated(name)): Routine {
  const summary = `Moves ${whither}. "extend" stretches the selection, with "rect" as a rectangle.`;
  return command(
    name,
    summary,
    (document, options) => move(document, aim(document, options), has(options, "extend") ? shapeOf(options) : "none"),
    aliases,
  );
}

function selectingMotion(name: string, summary: string, aim: Aim): Routine {
  return command(name, summary, (document, options) => move(document, aim(document, options), shapeOf(options)));
}

function rowsOf(document: Document, options: Options): Rows {
  return has(options, "absolute") ? document.lines : document.rows;
}

/** Makes a motion fail at the end of the text. */
function forward(find: (document: Document, options: Options) => number): Aim {
  return (document, options) => (document.cursor < document.length ? { position: find(document, options) } : undefined);
}

/** Makes a motion fail at the start of the text. */
function backward(find: (document: Document) => number): Aim {
  return (document) => (document.cursor > 0 ? { position: find(document) } : undefined);
}

/** With the option "scrollbar", only the view moves, by as many rows as `distance` says. */
function orScrolling(distance: (document: Document) => number, aim: Aim): Aim {
  return (document, options) => {
    if (!has(options, "scrollbar")) return aim(document, options);
    document.viewport.scrollBy(distance(document));
    return undefined;
  };
}

function pageOptions(options: Options): PageOptions {
  return { stutter: has(options, "stutter"), keepsColumn: has(options, "column") };
}

/** A motion that stays put when it fails, and so still ends or extends the selection. */
function orStay({ cursor }: Document, destination: Destination | undefined): Destination {
  return destination ?? { position: cursor };
}

const up: Aim = (document, options) => orStay(document, rowUp(document, rowsOf(document, options)));
const down: Aim = (document, options) => orStay(document, rowDown(document, rowsOf(document, options)));
const toLineStart: Aim = (document, options) =>
  (document.preferences.smartHome ? indentationEnd : rowStart)(document, rowsOf(document, options));

const inDirection: Aim = (document, options) => {
  if (has(options, "left")) return characterLeft(document);
  if (has(options, "right")) return characterRight(document);
  if (has(options, "up")) return rowUp(document, document.rows);
  if (has(options, "down")) return rowDown(document, document.rows);
  return { position: document.cursor };
};

const ABSOLUTE = '("absolute" ignores continuous wrap)';
const PAGING = '("column" keeps the column, "stutter" stops at the edge of the window first)';

export const motionBuiltins = [
  motion("forward_character", "one character right", (document) => orStay(document, characterRight(document))),
  motion("backward_character", "one character left", (document) => orStay(document, characterLeft(document))),
  motion(
    "forward_word",
    'to the start of the next word, or with "tail" to the next end of one',
    forward((document, options) => (has(options, "tail") ? nextWordEnd : nextWordStart)(document, document.cursor)),
  ),
  motion(
    "backward_word",
    "to the previous start of a word",
    backward((document) => previousWordStart(document, document.cursor)),
  ),
  motion(
    "forward_paragraph",
    "past the next blank line",
    forward((document) => document.clamp(paragraphEnd(document.buffer, document.cursor) + 1)),
  ),
  motion(
    "backward_paragraph",
    "to the previous start of a paragraph",
    backward(({ buffer, cursor }) => paragraphStart(buffer, cursor - 1)),
  ),
  motion("process_up", `one line up ${ABSOLUTE}`, up),
  motion("process_down", `one line down ${ABSOLUTE}`, down),
  motion("beginning_of_line", `to the start of the line ${ABSOLUTE}`, toLineStart),
  motion("process_home", "to the start of the line, as the Home key does", toLineStart),
  motion("end_of_line", `to the end of the line ${ABSOLUTE}`, (document, options) =>
    rowEnd(document, rowsOf(document, options)),
  ),
  motion(
    "beginning_of_file",
    "to the start of the text",
    orScrolling(
      () => -Infinity,
      () => ({ position: 0 }),
    ),
  ),
  motion(
    "end_of_file",
    "to the end of the text",
    orScrolling(
      () => Infinity,
      ({ length }) => ({ position: length }),
    ),
  ),
  motion(
    "next_page",
    `one page down ${PAGING}`,
    orScrolling(pageHeight, (document, options) => pageDown(document, pageOptions(options))),
  ),
  motion(
    "previous_page",
    `one page up ${PAGING}`,
    orScrolling(
      (document) => -pageHeight(document),
      (document, options) => pageUp(document, pageOptions(options)),
    ),
  ),
  motion("page_left", "left by the width of the window", (document, options) =>
    has(options, "scrollbar") ? undefined : pageSideways(document, -1),
  ),
  motion("page_right", "right by the width of the window", (document, options) =>
    has(options, "scrollbar") ? undefined : pageSideways(document, 1),
  ),
  selectingMotion("process_shift_up", 'The same as `process_up("extend")`.', up),
  selectingMotion("process_shift_down", 'The same as `process_down("extend")`.', down),
  selectingMotion("key_select", 'Stretches the selection one step "left", "right", "up" or "down".', inDirection),
  command("beginning_of_selection", "Moves to the start of the selection, and keeps it.", (document) => {
    if (document.selection.active) document.moveCursor(selectionCorners(document).start);
  }),
  command("end_of_selection", "Moves to the end of the selection, and keeps it.", (document) => {
    if (document.selection.active) document.moveCursor(selectionCorners(document).end);
  }),
  command("select_all", "Selects the whole text.", (document) => document.select(0, document.length)),
  command("deselect_all", "Ends the selection.", (document) => document.deselect()),
];
