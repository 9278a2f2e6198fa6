import type { ArrayLiteral, Call, Expression, KeyedEntry, Node } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { refuseIfNumeric } from "./calls.ts";
import { combine, effectsOf, ownEffects } from "./effects.ts";
import { inSequence, plain } from "./operands.ts";
import { addPart, parameter } from "./parts.ts";
import { type Lowered, Scope } from "./scope.ts";

// Where hoisting would change the meaning (see references.ts), a literal or a call with names becomes the call of a
// function that holds its statements. The operands become the arguments of that call, so they run where they stand.

/** They all lie on NEdit's stack at once. */
const MAX_OPERANDS = 200;

/** An expression, or an entry whose key must be checked before the next operand runs. */
interface Operand {
  readonly node: Expression | KeyedEntry;
  readonly parent: Node;
}

function mayBeNumericName({ keys }: KeyedEntry, parent: Node, scope: Scope): boolean {
  return parent.kind === "call" && scope.unit.keys.kindOf(keys) !== "name";
}

/** Constants and nested literals are left to the function. */
function operandsOf(parent: Node, scope: Scope): Operand[] {
  return childrenOf(parent).flatMap((node) => {
    const isChecked = node.kind === "keyed" && (ownEffects(node, scope).fails || mayBeNumericName(node, parent, scope));
    if (node.kind === "array" || (node.kind === "keyed" && !isChecked)) return operandsOf(node, scope);
    const isConstant = node.kind === "gap" || node.kind === "number" || node.kind === "string";
    return isConstant ? [] : [{ node: node as Operand["node"], parent }];
  });
}

function callOf(body: readonly Bytes[], args: readonly Lowered[], node: Node, scope: Scope): Lowered {
  const { texts, effects, ...prelude } = inSequence(args, scope);
  const text = `${addPart(body, scope)}(${texts.join(", ")})`;
  return { ...prelude, text, effects: combine(effects, effectsOf(node, scope)) };
}

/** Fails if the keys are not valid. Otherwise it gives them and the value in an array. */
function lowerChecked(entry: KeyedEntry, parent: Node, scope: Scope): Lowered {
  const args = [...entry.keys, entry.value].map((node) => scope.lower(node));
  const part = new Scope(scope.unit, true);
  const [result, trial] = [part.temporary(), part.temporary()];
  const body = [
    `${trial}[${entry.keys.map((_, index) => parameter(index + 1)).join(", ")}] = 0`,
    ...(mayBeNumericName(entry, parent, scope) ? refuseIfNumeric("$1", part) : []),
    ...args.map((_, index) => `${result}[${index}] = ${parameter(index + 1)}`),
    `return ${result}`,
  ];
  return callOf(body, args, entry, scope);
}

function lowerOperand({ node, parent }: Operand, scope: Scope): Lowered {
  if (node.kind === "keyed") return lowerChecked(node, parent, scope);
  const lowered = scope.lower(node);
  const isCopiedNow = parent.kind !== "call" && scope.unit.references.mayChange(node);
  return isCopiedNow ? { ...lowered, text: scope.helperCall("nmac_copy", [lowered.text]) } : lowered;
}

function substitutesFor({ node }: Operand, index: number): [Node, Lowered][] {
  const argument = parameter(index + 1);
  if (node.kind !== "keyed") return [[node, plain(argument)]];
  return childrenOf(node).map((child, at) => [child, plain(`${argument}[${at}]`)]);
}

/** Undefined if there are too many operands. */
export function lowerUnhoisted(node: ArrayLiteral | Call, scope: Scope): Lowered | undefined {
  const { references, plan } = scope.unit;
  const operands = operandsOf(node, scope);
  let isSplit = false;
  walk(node, (inner) => {
    isSplit ||= plan.split.has(inner);
  });
  if (operands.length > MAX_OPERANDS || isSplit) return undefined;
  const args = operands.map((operand) => lowerOperand(operand, scope));
  const part = new Scope(scope.unit, true);
  part.substitutes = new Map(operands.flatMap(substitutesFor));
  const { lines, text } = part.lower(node);
  const givesNoValue = node.kind === "call" && references.isStatement(node);
  return callOf([...lines, givesNoValue ? text : `return ${text}`], args, node, scope);
}
