import { endsRound, isLoop } from "../../analysis/control.ts";
import { type Body, bareNamesOf, functionNamedBy } from "../../analysis/names.ts";
import { frameSlots, STACK_SLOTS, slotUses } from "../../analysis/stack.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import type { Node, Program } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { countItem } from "./instructions.ts";

export const MAX_INSTRUCTIONS = 4096;
export const MAX_STRING_BYTES = 5000;
/** Open loops, and the `break` and `continue` statements read so far in them. */
const MAX_LOOP_ENTRIES = 200;
const MAX_FUNCTION_NAME = 99;
/** NEdit ignores the rest of a variable's name. */
const MAX_VARIABLE_NAME = 100;

/** The rule of every diagnostic from here. */
export const LIMIT_RULE = "nedit-limit";

const SIZE_HINT =
  "move a part into a function of its own, or write a table as one array literal, which nmac build splits";

function problem({ start, end }: Span, message: string, hint: string): Diagnostic {
  return { rule: LIMIT_RULE, severity: "error", start, end, message, hint };
}

function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Where to point for a problem of a whole function or block. */
export function placeOf(item: Body): Span {
  return item.kind === "definition" ? item.name : (item.statements[0] ?? item);
}

export function titleOf(item: Body): string {
  return item.kind === "definition" ? `function ${item.name.text}` : "the top-level code that starts here";
}

function slotsOf(item: Body): number {
  const uses = slotUses(item);
  const peak = [...uses.values()].reduce((most, use) => Math.max(most, use.peak), 0);
  return frameSlots(uses, bareNamesOf(item).variables.size) + peak;
}

export function tooLarge(
  item: Body,
  title: string,
  instructions: number,
  hint: string,
  isEstimate = false,
): Diagnostic {
  const size = `${isEstimate ? "about " : ""}${figure(instructions)}`;
  return problem(
    placeOf(item),
    `macro too large: ${title} takes ${size} instructions, and NEdit allows ${figure(MAX_INSTRUCTIONS)}`,
    hint,
  );
}

function* sizeProblems(item: Body, title: string, sizeHint: string): Generator<Diagnostic> {
  const instructions = countItem(item);
  if (instructions > MAX_INSTRUCTIONS) yield tooLarge(item, title, instructions, sizeHint);
  const slots = slotsOf(item);
  if (slots > STACK_SLOTS)
    yield problem(
      placeOf(item),
      `${title} takes ${figure(slots)} stack slots, and NEdit has ${figure(STACK_SLOTS)}`,
      "keep the values in an array",
    );
}

function* loopProblems(item: Body, title: string): Generator<Diagnostic> {
  let entries = 0;
  let excess: Span | undefined;
  const visit = (node: Node): void => {
    const before = entries;
    if ((isLoop(node) || endsRound(node)) && ++entries > MAX_LOOP_ENTRIES) excess ??= node;
    childrenOf(node).forEach(visit);
    if (isLoop(node)) entries = before;
  };
  visit(item);
  if (excess !== undefined)
    yield problem(
      excess,
      `${title} has more than ${MAX_LOOP_ENTRIES} open loops, breaks and continues, which is all that NEdit can track`,
      "move a part of the loop into a function of its own",
    );
}

function tokenProblem(node: Node): Diagnostic | undefined {
  if (node.kind === "string" && node.value.length > MAX_STRING_BYTES)
    return problem(
      node,
      `the string has ${figure(node.value.length)} bytes, and NEdit keeps only the first ${figure(MAX_STRING_BYTES)}`,
      "write it as several strings side by side, as nmac build does",
    );
  const name = functionNamedBy(node);
  if (name !== undefined && name.text.length > MAX_FUNCTION_NAME)
    return problem(
      name,
      `the name has ${name.text.length} characters, and NEdit allows a function ${MAX_FUNCTION_NAME}`,
      "shorten it",
    );
  if (node.kind === "variable" && node.name.length > MAX_VARIABLE_NAME)
    return problem(
      node,
      `the name has ${node.name.length} characters, and NEdit reads only the first ${MAX_VARIABLE_NAME}`,
      "shorten it",
    );
  return undefined;
}

/** The limits that a function or top-level block passes as a whole. */
export function findItemProblems(item: Body, title = titleOf(item), sizeHint = SIZE_HINT): Diagnostic[] {
  return [...sizeProblems(item, title, sizeHint), ...loopProblems(item, title)];
}

/** Names and strings that are too long, among the nodes that `counts`. */
export function findTokenProblems(root: Node, counts: (node: Node) => boolean = () => true): Diagnostic[] {
  const problems: Diagnostic[] = [];
  walk(root, (node) => {
    const found = counts(node) ? tokenProblem(node) : undefined;
    if (found !== undefined) problems.push(found);
  });
  return problems;
}

/** Everything in a program that goes past a limit of NEdit 5.7, in source order. */
export function findLimitProblems(program: Program): Diagnostic[] {
  const problems = [...program.items.flatMap((item) => findItemProblems(item)), ...findTokenProblems(program)];
  return problems.sort((left, right) => left.start - right.start);
}
