import { isArgument } from "../../../analysis/arguments.ts";
import { isLoop } from "../../../analysis/control.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { IndexedBody } from "../../../analysis/model/indexed-body.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { isBare, isFieldName } from "../../../analysis/names.ts";
import type { Edit } from "../../../syntax/source.ts";
import type { Assignment, Field, Index, Node, Statement } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { inserting, replacing } from "../fix.ts";
import { commentsIn, deeper, hasOwnLines, indentOf, linesOf } from "../lines.ts";
import type { Problem, Rule } from "../rule.ts";

/** Fewer entries are not worth a literal of their own, or one that is added to the first element. */
const [FEWEST, FEWEST_ADDED] = [2, 3];

type Entry = Assignment & { readonly target: Index | Field };

/** The variable that `name[key] = value` fills, if nothing on the right can look at it. */
function filledBy(node: Statement | undefined, scope: FileScope): string | undefined {
  if (node?.kind !== "assignment" || node.operator !== "=" || node.target.kind === "variable") return undefined;
  const { array } = node.target;
  const keys = node.target.kind === "index" ? node.target.keys : undefined;
  if (array.kind !== "variable" || keys?.length === 0 || !hasOwnLines(scope.file, node)) return undefined;
  const runsMacros = (name: string): boolean => {
    const routine = scope.routine(name);
    return routine === undefined || routine.effects?.includes("runsMacros") === true;
  };
  const sees = (part: Node): boolean =>
    part.kind === "variable"
      ? part.name === array.name
      : (part.kind === "call" && !isBare(array.name) && runsMacros(part.name.text)) || childrenOf(part).some(sees);
  return [...(keys ?? []), node.value].some(sees) ? undefined : array.name;
}

function clears(node: Statement | undefined, name: string): node is Assignment {
  if (node?.kind !== "assignment" || node.operator !== "=") return false;
  const { target, value } = node;
  const isEmpty =
    value.kind === "array" ? value.entries.length === 0 : value.kind === "variable" && value.name === "$empty_array";
  return isEmpty && target.kind === "variable" && target.name === name;
}

/** Takes the array's name off an entry, and the key too where counting gives it. */
function entryHead(file: MacroFile, { start, target, value }: Entry, isCounted: boolean, lead: Bytes): Edit {
  if (isCounted) return replacing({ start, end: value.start }, lead);
  const [key, other] = target.kind === "index" ? target.keys : [];
  const isName = key?.kind === "string" && other === undefined && isFieldName(key.value);
  if (isName && commentsIn(file, target).length === 0) return replacing(target, `${lead}.${key.value}`);
  return replacing(target.array, lead);
}

/** Turns the lines of `entries` into those of a literal, and closes it. `opening` goes before the first. */
function asEntries(file: MacroFile, entries: readonly Entry[], from: number, opening: Bytes): Edit[] {
  const [first, last] = [entries[0] as Entry, entries.at(-1) as Entry];
  const indent = indentOf(file, first);
  const step = deeper(indent).slice(indent.length);
  const isCounted = entries.every(({ start, target, value }, index) => {
    const [key, other] = target.kind === "index" ? target.keys : [];
    return (
      key?.kind === "number" &&
      key.value === index &&
      !other &&
      commentsIn(file, { start, end: value.start }).length === 0
    );
  });
  const ownLineComments = commentsIn(file, { start: from, end: last.start }).filter((comment) =>
    hasOwnLines(file, comment),
  );
  return [
    ...entries.flatMap((entry) => [
      entryHead(file, entry, isCounted, (entry === first ? opening : "") + step),
      inserting(entry.end, ","),
    ]),
    ...ownLineComments.map(({ start }) => inserting(start, step)),
    inserting(linesOf(file, last).end, `\n${indent}}`),
  ].sort((left, right) => left.start - right.start);
}

interface Run {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly before: Statement | undefined;
  readonly isInLoop: boolean;
}

function editsFor({ name, entries, before, isInLoop }: Run, scope: FileScope, body: IndexedBody): Edit[] | undefined {
  const { file } = scope;
  const isLocal = scope.isLocalIn(body, name);
  if (!isLocal && (isBare(name) || isArgument(name) || scope.builtin(name) !== undefined)) return undefined;
  const opened = (operator: string, rest: readonly Entry[]): Edit[] => {
    const first = rest[0] as Entry;
    return asEntries(file, rest, first.start, `${name} ${operator} {\n${indentOf(file, first)}`);
  };
  if (clears(before, name) && hasOwnLines(file, before) && commentsIn(file, before).length === 0)
    return [replacing(before.value, "{"), ...asEntries(file, entries, before.end, "")];
  // A loop may be running over the array, and must see it change.
  if (isInLoop) return undefined;
  if (isLocal && body.variables.get(name)?.[0]?.node === entries[0]?.target.array) return opened("=", entries);
  // In a function, an argument may be the very array that the global holds.
  return entries.length > FEWEST_ADDED && (isLocal || body.node.kind === "topLevel")
    ? opened("+=", entries.slice(1))
    : undefined;
}

function* runsIn(node: Node, scope: FileScope, isInLoop: boolean): Generator<Run> {
  const statements = node.kind === "topLevel" || node.kind === "block" ? node.statements : [];
  const names = statements.map((statement) => filledBy(statement, scope));
  for (let start = 0, end = 1; start < statements.length; start = end++) {
    const name = names[start];
    while (name !== undefined && names[end] === name) end++;
    if (name !== undefined && end - start >= FEWEST)
      yield { name, entries: statements.slice(start, end) as Entry[], before: statements[start - 1], isInLoop };
  }
  for (const child of childrenOf(node))
    if (node.kind !== "assignment" && node.kind !== "call") yield* runsIn(child, scope, isInLoop || isLoop(node));
}

function problemOf({ name, entries }: Run, edits: Edit[]): Problem {
  return {
    at: (entries[0] as Entry).target,
    message: `these ${entries.length} assignments fill ${name}`,
    hint: "an array literal says that at once",
    fix: { title: "Write an array literal", edits, isSafe: true },
  };
}

export const useLiteral: Rule = {
  id: "use-literal",
  severity: "warning",
  text: {
    finds:
      "A run of assignments that fills an array. The array must be surely empty before the run. Where it may not be, as with a global that nothing has just cleared, the first assignment stays and the others are added with `+=`.",
    wrong: 'days["mo"] = "Monday" # first\ndays["tu"] = "Tuesday"\nt_print(days["mo"])',
    right: 'days = {\n    .mo = "Monday", # first\n    .tu = "Tuesday",\n}\nt_print(days["mo"])',
    fix: "Writes the literal.",
    options: "--modernize",
  },
  modernizes: true,
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const run of runsIn(body.node, scope, false)) {
        const edits = editsFor(run, scope, body);
        if (edits !== undefined) yield problemOf(run, edits);
      }
  },
};
