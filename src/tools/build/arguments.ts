import type { Expression, Field, Index, Node, Variable } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { escapeName, NAMES } from "./convention.ts";
import { combine, effectsOf, FAILS, ownEffects } from "./effects.ts";
import { isArgumentArray } from "./instructions.ts";
import { constantNumber, type Keys } from "./keys.ts";
import { inSequence, plain } from "./operands.ts";
import type { Lowered, Scope } from "./scope.ts";

// NEdit's own `$args` goes on holding the positional arguments, and a local holds the named ones.

export function isPositional(name: string): boolean {
  return /^\$([1-9]|args|n_args)$/.test(name);
}

/** The key in `key in $args`. */
export function testedKey(node: Node): Expression | undefined {
  if (node.kind !== "binary" || node.links.length > 1) return undefined;
  return node.links[0]?.operator === "in" && isArgumentArray(node.links[0].operand) ? node.first : undefined;
}

/** Whether `node` is a use of `$args` that could come upon a named argument. */
export function seesNames(node: Node, parent: Node | undefined, keys: Keys): boolean {
  if (!isArgumentArray(node) || parent === undefined) return false;
  const tested = testedKey(parent);
  const subscripts = parent.kind === "index" && parent.array === node ? parent.keys : tested ? [tested] : [];
  return subscripts.length === 0 || keys.kindOf(subscripts) !== "numeric";
}

/** A part of a literal gets the positional arguments of its function as its own first one. */
export function positionalArray(scope: Scope): Bytes {
  return scope.isPart ? "$1" : "$args";
}

function variableText({ name }: Variable, scope: Scope): Bytes {
  const positional = positionalArray(scope);
  if (name === "$args") return scope.unit.receives ? `(${positional} + ${NAMES})` : positional;
  if (scope.isPart && isPositional(name)) return `${positional}[${name === "$n_args" ? "" : name.slice(1)}]`;
  return escapeName(name);
}

export function lowerVariable(node: Variable, scope: Scope): Lowered {
  return plain(variableText(node, scope), ownEffects(node, scope));
}

/** `key in $args`, where the key tells which kind of argument is meant. */
export function lowerArgumentTest(key: Expression, scope: Scope): Lowered | undefined {
  const kind = scope.unit.keys.kindOf([key]);
  if (kind === "either" || !scope.unit.receives) return undefined;
  const lowered = scope.lower(key);
  const text = `${lowered.text} in ${kind === "name" ? NAMES : positionalArray(scope)}`;
  return { ...lowered, text, effects: combine(lowered.effects, FAILS) };
}

function lookupText(keys: readonly Expression[], subscript: Bytes, scope: Scope): Bytes {
  const positional = positionalArray(scope);
  const { receives } = scope.unit;
  const [key] = keys;
  if (key === undefined) return receives ? `(${positional}[] + ${NAMES}[])` : `${positional}[]`;
  const kind = scope.unit.keys.kindOf(keys);
  if (receives && kind === "name") return `${NAMES}[${subscript}]`;
  if (receives && kind === "either") return scope.helperCall("nmac_argument", [positional, NAMES, subscript]);
  if (scope.isPart) return `$1[${kind === "numeric" ? (constantNumber(key) ?? `(${subscript}) + 0`) : subscript}]`;
  if (keys.length > 1) return `($args)[${subscript}]`;
  return key.kind === "concatenation" ? `$args[(${subscript})]` : `$args[${subscript}]`;
}

/** `$args[…]` and `$args.name`. */
export function lowerArgumentLookup(node: Index | Field, scope: Scope): Lowered {
  const own = combine(effectsOf(node.array, scope), FAILS);
  if (node.kind === "field")
    return plain(`${scope.unit.receives ? NAMES : positionalArray(scope)}["${node.name.text}"]`, own);
  const { texts, effects, ...prelude } = inSequence(
    node.keys.map((key) => scope.lower(key)),
    scope,
  );
  return { ...prelude, text: lookupText(node.keys, texts.join(", "), scope), effects: combine(effects, own) };
}
