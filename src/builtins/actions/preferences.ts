import type { Document } from "../../editor/document.ts";
import { MAX_TAB_DISTANCE, type Preferences } from "../../editor/settings/preferences.ts";
import type { Bytes } from "../../text/bytes.ts";
import { action, type Builtin, type Routine, type Support, variable } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { optional, text } from "../declare/parameters.ts";
import { warnOfSmartIndent } from "./smart-indent.ts";

type KeyOf<Type> = { [Key in keyof Preferences]: Preferences[Key] extends Type ? Key : never }[keyof Preferences];

const COLUMN_LIMIT = 1000;

/** An action that turns something on or off, or over if it has no argument. */
function switchAction(
  name: string,
  what: string,
  support: Support,
  get: (document: Document) => boolean,
  set: (context: Context, on: boolean) => void,
): Routine {
  return action({
    name,
    summary: `Sets whether ${what}: 1 or 0, or the opposite if left out.`,
    support,
    parameters: [optional(text("on"))],
    run(context, argument) {
      const number = argument === undefined ? Number(!get(context.document)) : Number.parseInt(argument, 10);
      if (Number.isNaN(number)) context.warn(`${name} requires 0 or 1 argument`);
      else set(context, number !== 0);
    },
  });
}

function flagVariable(name: string, what: string, support: Support, get: (document: Document) => boolean): Builtin {
  const summary = `1 if ${what}, otherwise 0.`;
  return variable({ name, summary, support, returns: "integer", read: ({ document }) => Number(get(document)) });
}

/** `set_NAME` and `$NAME`. */
function flag(name: string, key: KeyOf<boolean>, what: string, support: Support = "full"): Builtin[] {
  const get = (document: Document): boolean => document.preferences[key];
  return [
    switchAction(`set_${name}`, what, support, get, ({ document }, on) => {
      document.preferences[key] = on;
    }),
    flagVariable(`$${name}`, what, support, get),
  ];
}

/** An action that sets a number of columns from `lowest` to `highest`, and complains of any other. */
function distance(
  name: string,
  key: KeyOf<number>,
  summary: string,
  [lowest, highest]: readonly [number, number],
  complaint: string,
): Routine {
  return action({
    name,
    summary,
    parameters: [text("columns")],
    tooFew: `${name} requires argument`,
    run(context, argument) {
      const columns = Number.parseInt(argument, 10);
      if (columns >= lowest && columns <= highest) context.document.preferences[key] = Math.max(columns, 0);
      else context.warn(`${name} requires integer argument ${complaint}`);
    },
  });
}

function oneOf<Choice extends string>(choices: readonly Choice[], argument: Bytes): Choice | undefined {
  return choices.find((choice) => choice === argument);
}

function setAutoIndent(context: Context, argument: Bytes): void {
  const { document, workspace } = context;
  const { preferences } = document;
  const before = preferences.autoIndent;
  const style = oneOf(["off", "on", "smart"], argument);
  if (style === undefined) context.warn("set_auto_indent invalid argument");
  else preferences.autoIndent = style;
  if (preferences.autoIndent !== before) workspace.smartIndent.restart(document, before);
  if (style !== "smart") return;
  if (workspace.smartIndent.macrosOf(document) !== undefined) warnOfSmartIndent(context);
  else context.warn(`Smart indent is not available in language mode ${preferences.languageMode}`);
}

export const preferenceBuiltins = [
  distance(
    "set_tab_dist",
    "tabDistance",
    "Sets the distance between tab stops, from 1 to 20.",
    [1, MAX_TAB_DISTANCE],
    `> 0 and <= ${MAX_TAB_DISTANCE}`,
  ),
  variable({
    name: "$tab_dist",
    summary: "The distance between tab stops.",
    returns: "integer",
    read: ({ document }) => document.preferences.tabDistance,
  }),
  distance(
    "set_em_tab_dist",
    "emulatedTabDistance",
    "Sets how far `process_tab` indents, up to 999; 0 or less makes it insert a real tab.",
    [-Infinity, COLUMN_LIMIT - 1],
    `>= -1 and < ${COLUMN_LIMIT}`,
  ),
  variable({
    name: "$em_tab_dist",
    summary: "The distance between emulated tab stops, or 0 without them.",
    returns: "integer",
    read: ({ document }) => document.preferences.emulatedTabDistance,
  }),
  ...flag("use_tabs", "useTabs", "padding and indentation may contain tabs"),
  action({
    name: "set_auto_indent",
    summary:
      'Sets how `newline` indents: "off", "on" or "smart". Smart indent runs the macros of the settings, but not NEdit\'s `Default` ones.',
    parameters: [text("style")],
    effects: ["runsMacros"],
    tooFew: "set_auto_indent requires argument",
    run: setAutoIndent,
  }),
  variable({
    name: "$auto_indent",
    summary: 'How `newline` indents: "off", "on" or "smart".',
    returns: "text",
    read: ({ document }) => document.preferences.autoIndent,
  }),
  action({
    name: "set_wrap_text",
    summary: 'Sets how long lines wrap: "none", "auto" (typing inserts newlines) or "continuous" (only as displayed).',
    parameters: [text("style")],
    tooFew: "set_wrap_text requires argument",
    run(context, argument) {
      const style = oneOf(["none", "auto", "continuous"], argument);
      if (style === undefined) context.warn("set_wrap_text invalid argument");
      else context.document.preferences.wrap = style;
    },
  }),
  variable({
    name: "$wrap_text",
    summary: 'How long lines wrap: "none", "auto" or "continuous".',
    returns: "text",
    read: ({ document }) => document.preferences.wrap,
  }),
  distance(
    "set_wrap_margin",
    "wrapMargin",
    "Sets the column for wrapping and filling, up to 999; 0 is the window's width.",
    [0, COLUMN_LIMIT - 1],
    `>= 0 and < ${COLUMN_LIMIT}`,
  ),
  variable({
    name: "$wrap_margin",
    summary: "The column for wrapping and filling.",
    returns: "integer",
    read: ({ document }) => document.wrapColumn,
  }),
  switchAction(
    "set_overtype_mode",
    "typing replaces the text after the cursor",
    "full",
    (document) => document.preferences.overtype,
    ({ document }, on) => {
      document.preferences.overtype = on;
      document.overtypeReversed = false;
    },
  ),
  flagVariable(
    "$overtype_mode",
    "typing replaces the text after the cursor",
    "full",
    (document) => document.preferences.overtype,
  ),
  switchAction(
    "set_locked",
    "the document refuses edits",
    "full",
    (document) => document.locked,
    ({ document }, on) => {
      document.locked = on;
    },
  ),
  flagVariable("$locked", "`set_locked` has locked the document", "full", (document) => document.locked),
  flagVariable(
    "$read_only",
    "the document is locked or its file cannot be written",
    "full",
    (document) => document.readOnly,
  ),
  action({
    name: "set_language_mode",
    summary:
      "Sets the language mode, with its word delimiters, tabs, indentation and wrapping. An unknown name means Plain.",
    parameters: [text("name")],
    effects: ["runsMacros"],
    tooFew: "set_language_mode requires argument",
    run: ({ workspace, document }, name) => workspace.setLanguageMode(document, name),
  }),
  variable({
    name: "$language_mode",
    summary: 'The language mode, which the name or the start of a file sets; "Plain" without one.',
    returns: "text",
    read: ({ document }) => document.preferences.languageMode,
  }),
  ...flag("make_backup_copy", "makeBackupCopy", "`save` keeps the old file as NAME.bck"),
  ...flag("incremental_backup", "incrementalBackup", "the editor would keep a recovery file", "harmless"),
  ...flag("highlight_syntax", "highlightSyntax", "the editor would highlight syntax", "harmless"),
  ...flag("match_syntax_based", "matchSyntaxBased", "bracket matching would go by the highlighting", "harmless"),
  ...flag("incremental_search_line", "incrementalSearchLine", "the editor would show its search line", "harmless"),
  ...flag("show_line_numbers", "showLineNumbers", "the editor would show line numbers", "harmless"),
  ...flag("statistics_line", "statisticsLine", "the editor would show its statistics line", "harmless"),
  action({
    name: "set_show_matching",
    summary: 'Sets how the editor would show a matching bracket: "off", "delimiter" or "range".',
    support: "harmless",
    parameters: [text("style")],
    tooFew: "set_show_matching requires argument",
    run(context, argument) {
      const style = argument === "0" ? "off" : argument === "1" ? "delimiter" : argument;
      const known = oneOf(["off", "delimiter", "range"], style);
      if (known === undefined) context.warn("Invalid argument for set_show_matching");
      else context.document.preferences.showMatching = known;
    },
  }),
  variable({
    name: "$show_matching",
    summary: 'How the editor would show a matching bracket: "off", "delimiter" or "range".',
    support: "harmless",
    returns: "text",
    read: ({ document }) => document.preferences.showMatching,
  }),
];
