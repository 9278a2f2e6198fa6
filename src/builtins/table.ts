import type { Builtin } from "./declare.ts";
import { documentBuiltins } from "./document.ts";
import { fileBuiltins } from "./files.ts";
import { languageBuiltins } from "./language.ts";

/** Every built-in, by the topic under which the reference lists it. */
export const builtinsByTopic: Readonly<Record<string, readonly Builtin[]>> = {
  "Language and printing": languageBuiltins,
  "Text, cursor and selection": documentBuiltins,
  "Files and the environment": fileBuiltins,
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
