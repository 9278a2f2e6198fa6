// A literal becomes statements, which run before the expression that held it. The operands to its left must still
// seem to run first, so those whose order can show are evaluated ahead as well.

import { combine, type Effects, FAILS, interferes, NO_EFFECTS } from "../../../analysis/effects.ts";
import type { Expression } from "../../../syntax/tree.ts";
import { assign, isWord } from "../plain/make.ts";
import type { Plain, PlainStatement } from "../plain/tree.ts";
import { checkIsSet } from "./checks.ts";
import type { Lowered, Lowering, Prelude } from "./lowering.ts";
import { staysPut } from "./references.ts";

export interface Operand extends Lowered {
  /** Set where an array is allowed. Saving that would copy it, whereas NEdit hands on the array itself. */
  readonly reference?: Expression | undefined;
  /** Whether its value is used more than once. */
  readonly repeated?: boolean;
}

/** A point between operands. Where later code is hoisted over it, it may need statements there. */
export interface Checkpoint {
  readonly effects: Effects;
  isNeeded(later: Effects): boolean;
  /** `values` are those of the operands before it. */
  check(values: readonly Plain[]): PlainStatement[];
}

export interface Sequence extends Prelude {
  /** One for each operand. */
  readonly values: readonly Plain[];
  readonly effects: Effects;
}

export function lowerReference(node: Expression, lowering: Lowering): Operand {
  return { ...lowering.lower(node), reference: node };
}

type Treatment = "leave" | "check" | "save";

function treatmentOf(operand: Operand, later: Effects, remaining: Effects, lowering: Lowering): Treatment {
  const { reference, value, effects, repeated } = operand;
  if (repeated && (!isWord(value) || interferes({ ...effects, fails: false }, remaining))) return "save";
  if (!interferes(effects, later)) return "leave";
  if (reference === undefined) return "save";
  if (staysPut(reference, effects, later, lowering.types)) return effects.fails ? "check" : "leave";
  if (lowering.references.mayChange(reference)) lowering.loseReference(reference);
  return "save";
}

/** Joins the preludes of operands that run from left to right. A bare prelude among them has no value. */
export function inSequence(steps: readonly (Operand | Checkpoint | Prelude)[], lowering: Lowering): Sequence {
  const treatments: Treatment[] = [];
  let hoisted = NO_EFFECTS;
  let effects = NO_EFFECTS;
  for (const step of steps.toReversed()) {
    let treatment: Treatment = "check" in step && step.isNeeded(hoisted) ? "check" : "leave";
    if ("value" in step) treatment = treatmentOf(step, hoisted, effects, lowering);
    treatments.push(treatment);
    const own = "effects" in step ? step.effects : NO_EFFECTS;
    if (treatment !== "leave") hoisted = combine(hoisted, combine(own, treatment === "check" ? FAILS : NO_EFFECTS));
    if (treatment !== "save") effects = combine(effects, own);
    if ("hoisted" in step) hoisted = combine(hoisted, step.hoisted);
  }
  const values: Plain[] = [];
  const statements = steps.flatMap((step) => {
    const treatment = treatments.pop();
    if ("check" in step) return treatment === "check" ? step.check(values) : [];
    if (!("value" in step)) return step.statements;
    const saved = treatment === "save" ? lowering.temporary() : undefined;
    values.push(saved ?? step.value);
    if (saved !== undefined) return [...step.statements, assign(saved, step.value)];
    return treatment === "check" ? [...step.statements, ...checkIsSet(step.value, lowering)] : step.statements;
  });
  return { statements, hoisted, values, effects };
}
