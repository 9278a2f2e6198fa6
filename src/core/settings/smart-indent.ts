import {
  type IndentMacros,
  type SettingsMacro,
  type SmartIndentSettings,
  STOCK_SMART_INDENT,
} from "../../editor/settings/smart-indent.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import type { Notify, SettingsFile } from "./settings-file.ts";

const PARTS = ["initialization", "newline macro", "type-in macro"];
const END_OF_MACRO = "--End-of-Macro--";
/** In NEdit-ng's `config.ini`, this refers to `indent.yaml`. */
const ELSEWHERE = "*";
export const STOCK_WORD = "Default";

function macroOf(file: string, title: Bytes, code: Bytes): SettingsMacro | undefined {
  return /^[ \t\n]*$/.test(code) ? undefined : { file, title, code };
}

export function commonMacro(file: string, code: Bytes): SmartIndentSettings["common"] {
  return code.trim() === STOCK_WORD ? "stock" : macroOf(file, "common smart indent initialization", code);
}

export function modeMacros(file: string, mode: Bytes, [first = "", newline = "", typeIn = ""]: Bytes[]): IndentMacros {
  return {
    initialisation: macroOf(file, `${mode} smart indent initialization`, first),
    newline: { file, title: `${mode} newline macro`, code: newline },
    typeIn: macroOf(file, `${mode} type-in macro`, typeIn),
  };
}

/** NEdit writes each line of a macro behind a tab. */
function unindented(code: Bytes): Bytes {
  return code.replace(/(?<=^|\n)(?: {0,7}\t| {1,8})/g, "");
}

/**
 * Each mode has its name and a colon, and then `Default` or three macros. Of two with one name, the later counts.
 * Like NEdit, this complains of a faulty entry and keeps those before it.
 */
function parseModes(value: Bytes, file: string, notify: Notify): SmartIndentSettings["modes"] {
  const modes = new Map<Bytes, IndentMacros | "stock">();
  const head = new RegExp(`[ \\t\\n]*(?:([^:\\n]+):[ \\t]*(${STOCK_WORD})?\\n?)?`, "y");
  function stop(reason: Bytes): SmartIndentSettings["modes"] {
    notify(`${fromBytes(reason)}, so the list ends there, as in the editor`);
    return modes;
  }
  for (;;) {
    const [, name, stock] = head.exec(value) ?? [];
    if (name === undefined) {
      if (head.lastIndex === value.length) return modes;
      return stop(`"${value.slice(head.lastIndex).split("\n", 1)[0]}" is not a language mode and a colon`);
    }
    const mode = name.replace(/[ \t]+$/, "");
    if (stock !== undefined && !STOCK_SMART_INDENT.modes.has(mode)) return stop(`${mode} has no ${STOCK_WORD} macros`);
    const macros: Bytes[] = [];
    for (const part of stock === undefined ? PARTS : []) {
      const end = value.indexOf(END_OF_MACRO, head.lastIndex);
      if (end < 0) return stop(`the ${part} of ${mode} lacks its ${END_OF_MACRO}`);
      macros.push(unindented(value.slice(head.lastIndex, end).replace(/^\n/, "")));
      head.lastIndex = end + END_OF_MACRO.length;
    }
    modes.set(mode, stock === undefined ? modeMacros(file, mode, macros) : "stock");
  }
}

/** Reads `smartIndentInitCommon` and `smartIndentInit`. `otherwise` stands in for one that is missing or is `*`. */
export function readSmartIndent(file: SettingsFile, otherwise = STOCK_SMART_INDENT): SmartIndentSettings {
  const [common = ELSEWHERE, modes = ELSEWHERE] = [file.text("smartIndentInitCommon"), file.text("smartIndentInit")];
  const ownModes =
    modes === ELSEWHERE
      ? undefined
      : file.list("smartIndentInit", (list, notify) => parseModes(list, file.path, notify));
  return {
    common: common === ELSEWHERE ? otherwise.common : commonMacro(file.path, unindented(common)),
    modes: ownModes ?? otherwise.modes,
  };
}
