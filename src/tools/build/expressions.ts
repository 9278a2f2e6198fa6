import type { ArrayLiteral, Call, Expression } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { lowerArgumentLookup, lowerArgumentTest, lowerVariable, testedKey } from "./arguments.ts";
import { lowerCall } from "./calls.ts";
import { lowerChain } from "./chains.ts";
import { escapeName } from "./convention.ts";
import { combine, effectsOf, FAILS, ownEffects } from "./effects.ts";
import { isArgumentArray } from "./instructions.ts";
import { MAX_STRING_BYTES } from "./limits.ts";
import { lowerLiteralValue } from "./literals.ts";
import { inSequence, lowerReference, plain } from "./operands.ts";
import type { Lowered, Scope } from "./scope.ts";
import { splitString } from "./strings.ts";
import { lowerUnhoisted } from "./unhoisted.ts";

/** A node that keeps its own text around its lowered operands. */
function lowerOperands(node: Expression, scope: Scope): Lowered {
  const children = childrenOf(node) as readonly Expression[];
  const operands = children.map((child, index) =>
    node.kind === "index" && index === 0 ? lowerReference(child, scope) : scope.lower(child),
  );
  const { texts, effects, ...prelude } = inSequence(operands, scope);
  const text = scope.unit.excerpts.splice(node, children, texts);
  return { ...prelude, text, effects: combine(effects, ownEffects(node, scope)) };
}

function needsStatements(node: Expression): node is ArrayLiteral | Call {
  if (node.kind === "array") return node.entries.length > 0;
  return node.kind === "call" && node.arguments.some(({ kind }) => kind === "keyed");
}

export function lowerExpression(node: Expression, scope: Scope): Lowered {
  const { excerpts, changed } = scope.unit;
  if (!changed.has(node) && !scope.isPart) return plain(excerpts.copy(node.start, node.end), effectsOf(node, scope));
  const unhoisted = !scope.hoists && needsStatements(node) ? lowerUnhoisted(node, scope) : undefined;
  if (unhoisted !== undefined) return unhoisted;
  switch (node.kind) {
    case "variable":
      return lowerVariable(node, scope);
    case "increment": {
      const name = node.target.kind === "variable" ? escapeName(node.target.name) : "";
      return plain(excerpts.splice(node, [node.target], [name]), effectsOf(node, scope));
    }
    case "string": {
      const literal = excerpts.copy(node.start, node.end);
      return plain(
        node.value.length > MAX_STRING_BYTES ? `(${splitString(literal).join(scope.continuation)})` : literal,
      );
    }
    case "array":
      return lowerLiteralValue(node, scope);
    case "call":
      return lowerCall(node, scope);
    case "field": {
      if (isArgumentArray(node.array)) return lowerArgumentLookup(node, scope);
      const array = scope.lower(node.array);
      return { ...array, text: `${array.text}["${node.name.text}"]`, effects: combine(array.effects, FAILS) };
    }
    case "index":
      return isArgumentArray(node.array) ? lowerArgumentLookup(node, scope) : lowerOperands(node, scope);
    case "binary":
    case "concatenation": {
      const key = testedKey(node);
      return (key && lowerArgumentTest(key, scope)) ?? lowerChain(node, scope);
    }
    default:
      return lowerOperands(node, scope);
  }
}
