// NEdit's own `$args` goes on holding the positional arguments, and a local holds the named ones.
import { combine, effectsOf, FAILS, ownEffects } from "../../../analysis/effects.ts";
import type { Expression, Field, Index, Variable } from "../../../syntax/tree.ts";
import { NAMES } from "../convention.ts";
import { binary, helperCall, index, POSITIONAL, parenthesized, string, variable } from "../plain/make.ts";
import type { Plain } from "../plain/tree.ts";
import { type Lowered, type Lowering, withoutPrelude } from "./lowering.ts";
import { inSequence } from "./operands.ts";

const ARGS = variable("$args");
export const NAMED = variable(NAMES);

/** A variable of the source, under the name that it has in built code. */
export function lowerName({ name }: Variable, { analysis }: Lowering): Variable {
  return variable(analysis.variableName(name));
}

export function lowerVariable(node: Variable, lowering: Lowering): Lowered {
  const isBoth = node.name === "$args" && lowering.analysis.receives;
  const value = isBoth ? parenthesized(binary(POSITIONAL, "+", NAMED)) : lowerName(node, lowering);
  return withoutPrelude(value, ownEffects(node, lowering));
}

/** `key in $args`, where the key tells which kind of argument is meant. */
export function lowerArgumentTest(key: Expression, lowering: Lowering): Lowered | undefined {
  const kind = lowering.analysis.types.kindOfKey([key]);
  if (kind === "either" || lowering.analysis.item.kind !== "definition") return undefined;
  const lowered = lowering.lower(key);
  const value = binary(lowered.value, "in", kind === "name" ? NAMED : POSITIONAL);
  return { ...lowered, value, effects: combine(lowered.effects, FAILS) };
}

function lookup(keys: readonly Expression[], values: readonly Plain[], { analysis }: Lowering): Plain {
  const { receives } = analysis;
  const [key] = values;
  if (key === undefined) return receives ? parenthesized(binary(index(ARGS), "+", index(NAMED))) : index(ARGS);
  const kind = analysis.types.kindOfKey(keys);
  if (receives && kind === "name") return index(NAMED, ...values);
  if (receives && kind === "either") return helperCall("nmac_argument", [POSITIONAL, NAMED, key]);
  // NEdit's `$args[…]` takes one key, and no bare concatenation.
  if (values.length > 1) return index(parenthesized(ARGS), ...values);
  return index(ARGS, key.kind === "concatenation" ? parenthesized(key) : key);
}

/** `$args[…]` and `$args.name`. */
export function lowerArgumentLookup(node: Index | Field, lowering: Lowering): Lowered {
  const own = combine(effectsOf(node.array, lowering), FAILS);
  if (node.kind === "field")
    return withoutPrelude(index(lowering.analysis.receives ? NAMED : ARGS, string(node.name.text)), own);
  const { values, effects, ...prelude } = inSequence(
    node.keys.map((key) => lowering.lower(key)),
    lowering,
  );
  return { ...prelude, value: lookup(node.keys, values, lowering), effects: combine(effects, own) };
}
