import { windowBuiltins } from "./actions/documents.ts";
import { editingBuiltins } from "./actions/editing.ts";
import { jumpBuiltins } from "./actions/jumps.ts";
import { menuBuiltins } from "./actions/menus.ts";
import { motionBuiltins } from "./actions/motion.ts";
import { preferenceBuiltins } from "./actions/preferences.ts";
import { repeatMacro } from "./actions/repeat.ts";
import { screenBuiltins } from "./actions/screen.ts";
import { scrollingBuiltins } from "./actions/scrolling.ts";
import { findingBuiltins } from "./actions/search-menu.ts";
import { tagBuiltins } from "./actions/tags.ts";
import type { Builtin } from "./declare/builtin.ts";
import { dialogBuiltins } from "./functions/dialogs.ts";
import { fileBuiltins } from "./functions/files.ts";
import { highlightingBuiltins } from "./functions/highlighting.ts";
import { languageBuiltins } from "./functions/language.ts";
import { rangesetBuiltins } from "./functions/rangesets.ts";
import { searchBuiltins } from "./functions/search.ts";
import { shellBuiltins } from "./functions/shell.ts";
import { stringBuiltins } from "./functions/strings.ts";
import { documentBuiltins } from "./functions/text-and-selection.ts";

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
  "Tags and calltips": tagBuiltins,
  Rangesets: rangesetBuiltins,
  Documents: windowBuiltins,
  "Files and the environment": fileBuiltins,
  "The shell": shellBuiltins,
  Dialogs: dialogBuiltins,
  "Menus and repetition": [...menuBuiltins, repeatMacro],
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
