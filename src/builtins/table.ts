import type { Builtin } from "./declare.ts";
import { dialogBuiltins } from "./dialogs.ts";
import { documentBuiltins } from "./document.ts";
import { editingBuiltins } from "./editing.ts";
import { fileBuiltins } from "./files.ts";
import { findingBuiltins } from "./finding.ts";
import { highlightingBuiltins } from "./highlighting.ts";
import { jumpBuiltins } from "./jumps.ts";
import { languageBuiltins } from "./language.ts";
import { menuBuiltins } from "./menus.ts";
import { motionBuiltins } from "./motion.ts";
import { preferenceBuiltins } from "./preferences.ts";
import { rangesetBuiltins } from "./rangesets.ts";
import { screenBuiltins } from "./screen.ts";
import { scrollingBuiltins } from "./scrolling.ts";
import { searchBuiltins } from "./searching.ts";
import { shellBuiltins } from "./shell.ts";
import { stringBuiltins } from "./strings.ts";
import { windowBuiltins } from "./windows.ts";

/** Every built-in, by the topic under which the reference lists it. */
export const builtinsByTopic: Readonly<Record<string, readonly Builtin[]>> = {
  "Language and printing": languageBuiltins,
  Strings: stringBuiltins,
  "Searching strings and documents": searchBuiltins,
  "Text, cursor and selection": documentBuiltins,
  "Moving and selecting": motionBuiltins,
  "Lines, marks and brackets": jumpBuiltins,
  Editing: editingBuiltins,
  "Finding and replacing": findingBuiltins,
  Rangesets: rangesetBuiltins,
  Documents: windowBuiltins,
  "Files and the environment": fileBuiltins,
  "The shell": shellBuiltins,
  Dialogs: dialogBuiltins,
  "Menus and repetition": menuBuiltins,
  Preferences: preferenceBuiltins,
  Highlighting: highlightingBuiltins,
  Scrolling: scrollingBuiltins,
  "The screen": screenBuiltins,
};

function indexByName(): Map<string, Builtin> {
  const index = new Map<string, Builtin>();
  for (const topic of Object.values(builtinsByTopic))
    for (const entry of topic) {
      index.set(entry.name, entry);
      if ("aliases" in entry) for (const alias of entry.aliases ?? []) index.set(alias, entry);
    }
  return index;
}

/** Every built-in, under its name and under each alias. */
export const builtins: ReadonlyMap<string, Builtin> = indexByName();
