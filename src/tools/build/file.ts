import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import type { Node, Program } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import { findChanges, nameOf } from "./changes.ts";
import { escapeName, isSharedName, MARKER } from "./convention.ts";
import { indentStepOf } from "./excerpts.ts";
import { type BuiltItem, buildItem } from "./item.ts";
import { Keys } from "./keys.ts";
import { findItemProblems, findTokenProblems, type Item, placeOf } from "./limits.ts";
import type { Routines } from "./routines.ts";
import { BUILD_RULE } from "./scope.ts";

export interface BuiltFile {
  readonly program: Program;
  /** The items that do not come out as they went in. */
  readonly built: ReadonlyMap<Item, BuiltItem>;
  readonly diagnostics: readonly Diagnostic[];
}

function finding(severity: Diagnostic["severity"], { start, end }: Span, message: string, hint: string): Diagnostic {
  return { rule: BUILD_RULE, severity, start, end, message, hint };
}

/** The first use of each name that every built file may define. */
function findSharedNames(program: Program): Node[] {
  const found = new Map<string, Node>();
  walk(program, (node) => {
    if (isSharedName(nameOf(node)) && !found.has(nameOf(node))) found.set(nameOf(node), node);
  });
  return [...found.values()];
}

function renamingNotice(node: Node): Diagnostic {
  const message = `built code uses the name ${nameOf(node)} itself, so yours becomes ${escapeName(nameOf(node))}`;
  return finding(
    "warning",
    node.kind === "definition" ? node.name : node,
    message,
    "unbuilt macros must use the new name",
  );
}

function inlineProblems({ items }: Program): Diagnostic[] {
  const hint = "build the function into autoload.nm; a menu macro can call it there, with named arguments too";
  const definitions = items.filter(({ kind }) => kind === "definition");
  if (definitions.length > 0)
    return definitions.map((item) => finding("error", placeOf(item), "a menu macro may not contain define", hint));
  return items
    .slice(1, 2)
    .map((item) =>
      finding(
        "error",
        placeOf(item),
        "a menu macro is a single block, and a second starts here",
        "remove the braces around the blocks",
      ),
    );
}

/** What NEdit merely puts up with, such as an unclosed string, may not survive being moved about. */
function slipsIn(item: Item, { warnings }: Program): Diagnostic[] {
  const slips = warnings.filter(({ start }) => start >= item.start && start < item.end);
  return slips.map((slip) => ({ ...slip, severity: "error" }));
}

export function buildFile(program: Program, routines: Routines, inline: boolean): BuiltFile {
  const built = new Map<Item, BuiltItem>();
  const refusals = program.diagnostics.length > 0 ? program.diagnostics : inline ? inlineProblems(program) : [];
  if (refusals.length > 0) return { program, built, diagnostics: refusals };

  const shared = findSharedNames(program);
  const isBuilt = shared.length > 0 && program.comments.some(({ text }) => text === MARKER);
  const [extension] = program.extensions;
  if (isBuilt && extension !== undefined) {
    const hint = "edit its source, and build that; several files can be built into one";
    return {
      program,
      built,
      diagnostics: [finding("error", extension, "new syntax in a file that is already built", hint)],
    };
  }

  const diagnostics = [findTokenProblems(program, ({ kind }) => isBuilt || kind !== "string")];
  if (!isBuilt) diagnostics.push(shared.map(renamingNotice));
  const step = indentStepOf(program.source.text);
  for (const item of program.items) {
    const keys = new Keys(item, routines);
    // Locals that are named like ours matter only where ours will be.
    const renames = shared.length > 0 || findChanges(item, program, keys, false).size > 0;
    const changed = renames && !isBuilt ? findChanges(item, program, keys, true) : new Set<Node>();
    const slips = slipsIn(item, program);
    if (changed.size === 0) diagnostics.push(findItemProblems(item));
    else if (slips.length > 0) diagnostics.push(slips);
    else built.set(item, buildItem({ item, program, changed, keys, routines, step, inline }));
  }
  const all = [...diagnostics, ...[...built.values()].map((item) => item.diagnostics)].flat();
  return { program, built, diagnostics: all.sort((left, right) => left.start - right.start) };
}
