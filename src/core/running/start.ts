import { startSmartIndent } from "../../builtins/actions/smart-indent.ts";
import type { Machine } from "../../engine/machine.ts";
import { ProgramFiles } from "../../engine/program-files.ts";
import { MacroArray } from "../../runtime/array.ts";
import type { Steps } from "../../runtime/steps.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { runMenuCommand } from "./menu-command.ts";
/** A macro with all that it is started with. */
export interface Start {
  /** Loaded in order before the macro. */
  readonly libraries: readonly Source[];
  readonly macro: Source | { readonly menuItem: Bytes };
  /** Whether the macro has the standard library without asking, as code on the command line does. */
  readonly hasStd?: boolean;
  readonly args: readonly Bytes[];
  readonly named: ReadonlyMap<Bytes, Bytes>;
}

export function sourcesOf({ libraries, macro }: Pick<Start, "libraries" | "macro">): Source[] {
  return [...libraries, macro].filter((source) => source instanceof Source);
}

/** It is all one macro to the engine, so that `exit()` in a library ends it. */
export function* runFromStart(machine: Machine, start: Start, beforeMacro?: () => void): Steps<void> {
  const { libraries, macro, hasStd, args, named } = start;
  const program = new ProgramFiles(machine.host);
  for (const library of libraries) yield* machine.load(library, { program, isRoot: true });
  yield* startSmartIndent(machine);
  beforeMacro?.();
  const given = { positional: [...args], named: named.size > 0 ? MacroArray.ofEntries([...named]) : undefined };
  if (macro instanceof Source) yield* machine.load(macro, { ...given, program, hasStd, isRoot: true });
  else yield* runMenuCommand(machine, macro.menuItem, given);
}
