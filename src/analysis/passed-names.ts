import type { Call, Expression, Node } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import { named } from "./arguments.ts";
import { unwrap } from "./constants.ts";
import { constantKey, constantName } from "./keys.ts";

export interface PassedName {
  readonly name: Bytes;
  /** What spells the name, or its first dimension. */
  readonly key: Expression;
}

/** The named arguments of a call, as far as its text shows them. */
export interface PassedNames {
  /** Those with constant names, written in the call or in a literal that it spreads. */
  readonly known: readonly PassedName[];
  /** The first spread or computed name that may bring any other. */
  readonly unknown: Node | undefined;
}

export function namesPassedBy(call: Call): PassedNames {
  const known: PassedName[] = [];
  let unknown: Node | undefined;
  for (const argument of call.arguments) {
    const spread = argument.kind === "spread" ? unwrap(argument.array) : undefined;
    if (spread !== undefined && spread.kind !== "array") unknown ??= argument;
    for (const entry of named(spread?.kind === "array" ? spread.entries : [argument])) {
      const [key] = entry.keys;
      const name = constantName(entry.keys);
      if (key !== undefined && name !== undefined) known.push({ name, key });
      else if (constantKey(entry.keys) === undefined) unknown ??= entry;
    }
  }
  return { known, unknown };
}
