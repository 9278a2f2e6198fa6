import type { Body } from "../../analysis/names.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Node, Program } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import { analyse, type FileSettings, nameOf } from "./analyse.ts";
import { escapeName, isSharedName, MARKER } from "./convention.ts";
import { buildFinding } from "./findings.ts";
import { buildItem } from "./item.ts";
import { findItemProblems, findTokenProblems, placeOf, titleOf } from "./limits.ts";
import { indentStepOf } from "./output/excerpts.ts";
import type { PrintedItem } from "./output/statements.ts";

export interface BuiltFile {
  readonly program: Program;
  /** The items that do not come out as they went in. */
  readonly built: ReadonlyMap<Body, PrintedItem>;
  readonly diagnostics: readonly Diagnostic[];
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
  const place = node.kind === "definition" ? node.name : node;
  return buildFinding("warning", place, message, "unbuilt macros must use the new name");
}

function inlineProblems({ items }: Program): Diagnostic[] {
  const hint = "build the function into autoload.nm; a menu macro can call it there, with named arguments too";
  const definitions = items.filter(({ kind }) => kind === "definition");
  if (definitions.length > 0)
    return definitions.map((item) => buildFinding("error", placeOf(item), "a menu macro may not contain define", hint));
  const message = "a menu macro is a single block, and a second starts here";
  return items[1] ? [buildFinding("error", placeOf(items[1]), message, "remove the braces around the blocks")] : [];
}

/** What NEdit merely puts up with, such as an unclosed string, may not survive being moved about. */
function slipsIn(item: Body, { warnings }: Program): Diagnostic[] {
  const slips = warnings.filter(({ start }) => start >= item.start && start < item.end);
  return slips.map((slip) => ({ ...slip, severity: "error" }));
}

function noRoomForLines(item: Body): Diagnostic {
  const message = `${titleOf(item)} is too large to record its lines`;
  return buildFinding("warning", placeOf(item), message, "nmac_where() gives the place from which it was reached");
}

export function buildFile(program: Program, settings: FileSettings): BuiltFile {
  const { inline } = settings;
  const built = new Map<Body, PrintedItem>();
  const refusals = program.diagnostics.length > 0 ? program.diagnostics : inline ? inlineProblems(program) : [];
  if (refusals.length > 0) return { program, built, diagnostics: refusals };

  const shared = findSharedNames(program);
  const isBuilt = shared.length > 0 && program.comments.some(({ text }) => text === MARKER);
  const [extension] = program.extensions;
  if (isBuilt && extension !== undefined) {
    const hint = "edit its source, and build that; several files can be built into one";
    const refusal = buildFinding("error", extension, "new syntax in a file that is already built", hint);
    return { program, built, diagnostics: [refusal] };
  }

  const diagnostics = [findTokenProblems(program, ({ kind }) => isBuilt || kind !== "string")];
  if (!isBuilt) diagnostics.push(shared.map(renamingNotice));
  const step = indentStepOf(program.source.text);
  const context = { ...settings, program, hasSharedNames: shared.length > 0 };
  for (const item of program.items) {
    const analysis = isBuilt ? undefined : analyse(item, context);
    const slips = slipsIn(item, program);
    if (analysis === undefined) diagnostics.push(findItemProblems(item));
    else if (slips.length > 0) diagnostics.push(slips);
    else {
      let { printed, diagnostics: found } = buildItem(analysis, step);
      if (printed === undefined && settings.debug) {
        const plain = analyse(item, { ...context, debug: false });
        ({ printed, diagnostics: found } = plain ? buildItem(plain, step) : { diagnostics: findItemProblems(item) });
        found = [...found, noRoomForLines(item)];
      }
      if (printed !== undefined) built.set(item, printed);
      diagnostics.push([...found]);
    }
  }
  return { program, built, diagnostics: diagnostics.flat().sort((left, right) => left.start - right.start) };
}
