import type { EditorName } from "../../editor/editor-names.ts";
import { panesOf } from "../../editor/layout/panes.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { action, type BuiltinVariable, builtin, MOTIF_EDITORS, type Routine, variable } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { text } from "../declare/parameters.ts";

/** In pixels, in NEdit's default font. */
const CHARACTER_WIDTH = 9;

/** `names` holds an action's name, then its aliases. */
function harmless(names: string, summary: string): Routine {
  const [name = names, ...aliases] = names.split(" ");
  return action({ name, aliases, summary, support: "harmless", parameters: [], run() {} });
}

function refused(names: string, reason: string, hint?: string): Routine {
  const [name = names, ...aliases] = names.split(" ");
  return action({
    name,
    aliases,
    summary: `It ${reason}.`,
    support: "refused",
    parameters: [],
    run() {
      throw new Fault(`${name} is not available without a screen: it ${reason}`, hint);
    },
  });
}

function onlyIn(editors: readonly EditorName[], routines: readonly Routine[]): Routine[] {
  return routines.map((routine) => ({ ...routine, editors }));
}

function mouse(names: string): Routine {
  return refused(names, "needs the mouse pointer", "use set_cursor_pos, select and replace_range");
}

function reflected(
  name: string,
  summary: string,
  returns: "integer" | "text",
  read: (context: Context) => Value,
): BuiltinVariable {
  return variable({ name, summary, support: "harmless", returns, read });
}

function font(name: string, key: "font" | "italicFont" | "boldFont" | "boldItalicFont", kind: string): BuiltinVariable {
  return reflected(name, `The name of the ${kind} font.`, "text", ({ document }) => document.preferences[key]);
}

function focusPane({ document }: Context, which: Bytes): void {
  const panes = panesOf(document);
  const { active, count } = panes;
  const number = Number.parseInt(which, 10) || 0;
  if (which === "first") panes.focus(0);
  else if (which === "last") panes.focus(count - 1);
  else if (which === "next") panes.focus((active + 1) % count);
  else if (which === "previous") panes.focus((active + count - 1) % count);
  else panes.focus(number < 0 ? count + number : number - 1);
}

const NO_WINDOWS = "Does nothing. It would change what is in front, not where the macro works.";
const PRINT_HINT = 'shell_command("lpr", text) prints text';

export const screenBuiltins = [
  builtin({ name: "beep", summary: "Does nothing.", support: "harmless", parameters: [], run() {} }),

  action({
    name: "split_pane",
    aliases: ["split-pane"],
    summary: "Adds a pane, up to 7. Each has its own cursor.",
    support: "harmless",
    parameters: [],
    run: ({ document }) => panesOf(document).split(),
  }),
  action({
    name: "close_pane",
    aliases: ["close-pane"],
    summary: "Closes the active pane, unless it is the only one.",
    support: "harmless",
    parameters: [],
    run: ({ document }) => panesOf(document).close(),
  }),
  action({
    name: "focus_pane",
    summary: 'Moves to the "first", "last", "next" or "previous" pane, or to one by number, and to its cursor.',
    support: "harmless",
    parameters: [text("pane")],
    tooFew: "focus_pane requires argument",
    run: focusPane,
  }),
  reflected("$n_panes", "The number of panes.", "integer", ({ document }) => panesOf(document).count),
  reflected("$active_pane", "The active pane, from 1.", "integer", ({ document }) => panesOf(document).active + 1),
  reflected("$n_display_lines", "The window's height in lines.", "integer", ({ document }) => document.viewport.height),
  reflected(
    "$display_width",
    "The window's width in pixels.",
    "integer",
    ({ document }) => document.preferences.columns * CHARACTER_WIDTH,
  ),

  action({
    name: "set_fonts",
    summary: "Sets the names that the `$font_name` variables give.",
    support: "harmless",
    parameters: [text("plain"), text("italic"), text("bold"), text("bold_italic")],
    tooFew: "set_fonts requires 4 arguments",
    run({ document }, font, italicFont, boldFont, boldItalicFont) {
      Object.assign(document.preferences, { font, italicFont, boldFont, boldItalicFont });
    },
  }),
  font("$font_name", "font", "plain"),
  font("$font_name_italic", "italicFont", "italic"),
  font("$font_name_bold", "boldFont", "bold"),
  font("$font_name_bold_italic", "boldItalicFont", "bold italic"),
  reflected("$min_font_width", "The narrowest character in pixels: 9.", "integer", () => CHARACTER_WIDTH),
  reflected("$max_font_width", "The widest character in pixels: 9.", "integer", () => CHARACTER_WIDTH),
  reflected("$server_name", 'The name of the editor\'s server: "".', "text", () => ""),

  ...["raise_window", "next_document", "previous_document", "last_document"].map((name) => harmless(name, NO_WINDOWS)),
  ...["detach_document", "detach_document_dialog", "move_document_dialog"].map((name) =>
    harmless(name, "Does nothing. It would move the document to another window."),
  ),
  ...onlyIn(MOTIF_EDITORS, [
    ...["focusIn", "focusOut"].map((name) =>
      harmless(name, "Does nothing. It would start or stop the cursor's blinking."),
    ),
    harmless("mouse_pan", "Does nothing. It would scroll with the mouse."),
    ...["end_drag", "extend_end extend-end"].map((names) =>
      harmless(names, "Does nothing, since no drag is ever under way."),
    ),
  ]),
  ...onlyIn(
    ["xnedit"],
    [
      harmless("zoom_in", "Does nothing. It would make the font larger."),
      harmless("zoom_out", "Does nothing. It would make the font smaller."),
      harmless("set_show_right_margin", "Does nothing. It would show or hide the right margin."),
      harmless("cancel", "Does nothing, since nothing is ever under way."),
      ...["add_cursor_up", "add_cursor_down"].map((name) =>
        refused(name, "adds a second cursor", "edit each place with replace_range"),
      ),
      refused(
        "unicode_dialog",
        "opens a dialog for a character's code",
        "insert_string(character_of(code)) inserts one",
      ),
    ],
  ),

  refused("print", "opens the Print dialog", PRINT_HINT),
  refused("print_selection print-selection", "opens the Print dialog", PRINT_HINT),
  refused("repeat_dialog", "repeats what was last typed", "repeat_macro repeats macro code"),
  ...onlyIn(MOTIF_EDITORS, [
    refused("post_window_bg_menu", "opens a menu at the mouse pointer", "bg_menu_command runs an item of that menu"),
    refused("post_tab_context_menu", "opens a menu at the mouse pointer"),
    ...[
      "grab_focus grab-focus",
      "move_destination move-destination",
      "extend_start extend-start",
      "extend_adjust extend-adjust",
      "secondary_start secondary-start",
      "secondary_adjust secondary-adjust",
      "secondary_or_drag_start secondary-or-drag-start",
      "secondary_or_drag_adjust secondary-or-drag-adjust",
      "process_bdrag process-bdrag",
      "copy_to copy-to",
      "copy_to_or_end_drag copy-to-or-end-drag",
      "move_to move-to",
      "move_to_or_end_drag move-to-or-end-drag",
    ].map(mouse),
  ]),
];
