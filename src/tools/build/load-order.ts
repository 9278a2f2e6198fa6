import { bareNamesOf } from "../../analysis/names.ts";
import { builtins } from "../../builtins/table.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Definition, Program } from "../../syntax/tree.ts";
import { buildFinding } from "./findings.ts";

const HINT =
  "load_macro_file makes all definitions of a file first; rename one of them, or move that code into a function";

/**
 * A file's top-level code runs before any later file is loaded. Once they are one file, it may meet the later file's
 * definition of a function instead. This gives a warning at each such definition.
 */
export function findReplacedTooEarly(programs: readonly Program[]): Map<Program, Diagnostic[]> {
  const found = new Map<Program, Diagnostic[]>();
  const defined = new Map<string, Definition>();
  /** The functions that top-level code has reached so far, each with the file of that code. */
  const reachedBy = new Map<string, Program>();
  for (const program of programs) {
    for (const item of program.items) {
      if (item.kind !== "definition") continue;
      const { name } = item;
      const user = defined.has(name.text) || builtins.has(name.text) ? reachedBy.get(name.text) : undefined;
      const message = `the top-level code of ${user?.source.name} calls an earlier ${name.text}, but once built it may call this one`;
      if (user) found.set(program, [...(found.get(program) ?? []), buildFinding("warning", name, message, HINT)]);
      defined.set(name.text, item);
    }
    const reached = new Set(
      program.items.flatMap((item) => (item.kind === "topLevel" ? [...bareNamesOf(item).called] : [])),
    );
    for (const name of reached) {
      reachedBy.set(name, program);
      const definition = defined.get(name);
      for (const callee of definition ? bareNamesOf(definition).called : []) reached.add(callee);
    }
  }
  return found;
}
