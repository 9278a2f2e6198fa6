import { isArgs } from "../../../analysis/arguments.ts";
import { combine, effectsOf, FAILS, ownEffects } from "../../../analysis/effects.ts";
import type { Expression, Index, Parenthesized, Unary } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import { testedKey } from "../analyse.ts";
import { index, string } from "../plain/make.ts";
import { withOperands } from "../plain/rewrite.ts";
import type { Plain } from "../plain/tree.ts";
import { lowerArgumentLookup, lowerArgumentTest, lowerVariable } from "./arguments.ts";
import { lowerCall } from "./calls.ts";
import { lowerChain } from "./chains.ts";
import { lowerConditional } from "./conditionals.ts";
import { lowerLiteralValue } from "./literals.ts";
import { type Lowered, type Lowering, withoutPrelude } from "./lowering.ts";
import { inSequence, lowerReference } from "./operands.ts";
import { splitString } from "./strings.ts";
import { lowerUnhoisted } from "./unhoisted.ts";

/** A node that stays what it is around its lowered operands. */
function lowerOperands(node: Index | Unary | Parenthesized, lowering: Lowering): Lowered {
  const operands = (childrenOf(node) as readonly Expression[]).map((child, at) =>
    node.kind === "index" && at === 0 ? lowerReference(child, lowering) : lowering.lower(child),
  );
  const { values, effects, ...prelude } = inSequence(operands, lowering);
  return { ...prelude, value: withOperands(node, values), effects: combine(effects, ownEffects(node, lowering)) };
}

export function lowerExpression(node: Expression, lowering: Lowering): Lowered {
  const { changed, program } = lowering.analysis;
  if (!changed.has(node)) return withoutPrelude(node as Plain, effectsOf(node, lowering));
  switch (node.kind) {
    case "number":
      return withoutPrelude(node);
    case "string":
      return withoutPrelude(splitString(program.source.text.slice(node.start + 1, node.end - 1)));
    case "variable":
      return lowerVariable(node, lowering);
    case "increment":
      return withoutPrelude(withOperands(node, [lowering.lower(node.target).value]), effectsOf(node, lowering));
    case "array":
      return lowerUnhoisted(node, lowering) ?? lowerLiteralValue(node, lowering);
    case "call":
      return lowerUnhoisted(node, lowering) ?? lowerCall(node, lowering);
    case "conditional":
      return lowerConditional(node, lowering);
    case "field": {
      if (isArgs(node.array)) return lowerArgumentLookup(node, lowering);
      const array = lowering.lower(node.array);
      return { ...array, value: index(array.value, string(node.name.text)), effects: combine(array.effects, FAILS) };
    }
    case "index":
      return isArgs(node.array) ? lowerArgumentLookup(node, lowering) : lowerOperands(node, lowering);
    case "binary":
    case "concatenation": {
      const key = testedKey(node);
      return (key && lowerArgumentTest(key, lowering)) ?? lowerChain(node, lowering);
    }
    case "unary":
    case "parenthesized":
      return lowerOperands(node, lowering);
    case "invalid":
      throw new TypeError("a program with a syntax error cannot be lowered");
  }
}
