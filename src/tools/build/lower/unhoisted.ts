// Where hoisting would change the meaning (see references.ts), a literal or a call with names becomes the call of a
// function that holds its statements. The operands become the arguments of that call, so they run where they stand.

import { passesNames } from "../../../analysis/arguments.ts";
import { combine, effectsOf, ownEffects } from "../../../analysis/effects.ts";
import type { ArrayLiteral, Call, Expression, KeyedEntry, Node } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import { assign, helperCall, index, number, parameter, partCall, returning } from "../plain/make.ts";
import type { Plain, PlainCall, PlainStatement } from "../plain/tree.ts";
import { refuseIfNumeric } from "./checks.ts";
import { lowerKey } from "./entries.ts";
import type { Lowered, Lowering } from "./lowering.ts";
import { inSequence } from "./operands.ts";
import { lowerStored } from "./sharing.ts";

/** They all lie on NEdit's stack at once. */
const MAX_OPERANDS = 200;

/** An expression, or an entry whose key must be checked before the next operand runs. */
interface Passed {
  readonly node: Expression | KeyedEntry;
  readonly parent: Node;
}

function mayBeNumericName({ keys }: KeyedEntry, parent: Node, { analysis }: Lowering): boolean {
  return parent.kind === "call" && analysis.types.kindOfKey(keys) !== "name";
}

/** Constants and nested literals are left to the function. */
function operandsToPass(parent: Node, lowering: Lowering): Passed[] {
  return childrenOf(parent).flatMap((node): Passed[] => {
    if (node.kind === "spread") return [{ node: node.array, parent: node }];
    const isChecked =
      node.kind === "keyed" && (ownEffects(node, lowering).fails || mayBeNumericName(node, parent, lowering));
    if (node.kind === "array" || (node.kind === "keyed" && !isChecked)) return operandsToPass(node, lowering);
    const isConstant = node.kind === "gap" || node.kind === "number" || node.kind === "string";
    return isConstant ? [] : [{ node: node as Passed["node"], parent }];
  });
}

function callOf(body: readonly PlainStatement[], args: readonly Lowered[], node: Node, lowering: Lowering): Lowered {
  const { values, effects, ...prelude } = inSequence(args, lowering);
  return { ...prelude, value: partCall(body, values), effects: combine(effects, effectsOf(node, lowering)) };
}

/** Fails if the keys are not valid. Otherwise it gives them and the value in an array. */
function lowerChecked(entry: KeyedEntry, parent: Node, lowering: Lowering): Lowered {
  const args = [...entry.keys.map((key) => lowerKey(key, entry, lowering)), lowerStored(entry.value, lowering)];
  const part = lowering.forPart(new Map());
  const [result, trial] = [part.temporary(), part.temporary()];
  const body = [
    assign(index(trial, ...entry.keys.map((_, at) => parameter(at + 1))), number(0)),
    ...(mayBeNumericName(entry, parent, lowering) ? [refuseIfNumeric(parameter(1), part)] : []),
    ...args.map((_, at) => assign(index(result, number(at)), parameter(at + 1))),
    returning(result),
  ];
  return callOf(body, args, entry, lowering);
}

function lowerPassed({ node, parent }: Passed, lowering: Lowering): Lowered {
  if (node.kind === "keyed") return lowerChecked(node, parent, lowering);
  const lowered =
    parent.kind === "call" || parent.kind === "spread" ? lowering.lower(node) : lowerStored(node, lowering);
  // The helper fails in its turn if the value is no array, and copies the elements.
  if (parent.kind === "spread") return { ...lowered, value: helperCall("nmac_spread", [lowered.value]) };
  const isCopiedNow = parent.kind !== "call" && lowering.references.mayChange(node);
  return isCopiedNow ? { ...lowered, value: helperCall("nmac_copy", [lowered.value]) } : lowered;
}

function substitutesFor({ node }: Passed, position: number): [Node, Plain][] {
  const argument = parameter(position + 1);
  if (node.kind !== "keyed") return [[node, argument]];
  return childrenOf(node).map((child, at) => [child, index(argument, number(at))]);
}

/** Undefined if the node may be hoisted, needs no statements, or has too many operands. */
export function lowerUnhoisted(node: ArrayLiteral | Call, lowering: Lowering): Lowered | undefined {
  if (lowering.hoists) return undefined;
  if (node.kind === "array" ? node.entries.length === 0 : !passesNames(node)) return undefined;
  const operands = operandsToPass(node, lowering);
  if (operands.length > MAX_OPERANDS) return undefined;
  const args = operands.map((operand) => lowerPassed(operand, lowering));
  const { statements, value } = lowering.forPart(new Map(operands.flatMap(substitutesFor))).lower(node);
  const last = lowering.references.isStatement(node) ? (value as PlainCall) : returning(value);
  return callOf([...statements, last], args, node, lowering);
}
