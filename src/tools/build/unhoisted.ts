import type { ArrayLiteral, Call, Expression, Node } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { combine, effectsOf } from "./effects.ts";
import { inSequence, plain } from "./operands.ts";
import { addPart, parameter } from "./parts.ts";
import { type Lowered, Scope } from "./scope.ts";

/** They all lie on NEdit's stack at once. */
const MAX_OPERANDS = 200;

interface Leaf {
  readonly node: Expression;
  /** Whether it goes into an array, which holds a copy from that moment on. */
  readonly isStored: boolean;
}

/** The expressions in a literal or call that are neither constants nor literals themselves, in the order that they run. */
function leavesOf(parent: Node): Leaf[] {
  return childrenOf(parent).flatMap((node): Leaf[] => {
    if (node.kind === "array" || node.kind === "keyed") return leavesOf(node);
    const isConstant = node.kind === "gap" || node.kind === "number" || node.kind === "string";
    return isConstant ? [] : [{ node: node as Expression, isStored: parent.kind !== "call" }];
  });
}

/**
 * Turns a literal, or a call with names, into the call of a function that does its statements. The operands become the
 * arguments, so they run where they stand. Undefined if there are too many.
 */
export function lowerUnhoisted(node: ArrayLiteral | Call, scope: Scope): Lowered | undefined {
  const { references, plan } = scope.unit;
  const leaves = leavesOf(node);
  if (leaves.length > MAX_OPERANDS || plan.split.has(node)) return undefined;
  const operands = leaves.map(({ node: leaf, isStored }) => {
    const operand = scope.lower(leaf);
    const needsCopy = isStored && references.mayChange(leaf);
    return needsCopy ? { ...operand, text: scope.helperCall("nmac_copy", [operand.text]) } : operand;
  });
  const { texts, effects, ...prelude } = inSequence(operands, scope);

  const part = new Scope(scope.unit, true);
  part.substitutes = new Map(leaves.map((leaf, index) => [leaf.node, plain(parameter(index + 1))]));
  const { lines, text } = part.lower(node);
  const isStatement = node.kind === "call" && references.isStatement(node);
  const name = addPart([...lines, isStatement ? text : `return ${text}`], part);
  return { ...prelude, text: `${name}(${texts.join(", ")})`, effects: combine(effects, effectsOf(node, scope)) };
}
