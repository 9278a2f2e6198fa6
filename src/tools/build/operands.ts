import { builtins } from "../../builtins/table.ts";
import type { Expression } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { combine, type Effects, FAILS, interferes, NO_EFFECTS } from "./effects.ts";
import { rootOf, UNSEEN } from "./routines.ts";
import type { Lowered, Prelude, Scope } from "./scope.ts";

// A literal becomes statements, which run before the expression that held it. The operands to its left must still
// seem to run first, so those whose order can show are evaluated ahead as well.

export interface Operand extends Lowered {
  /** Set where an array is allowed. Saving that would copy it, whereas NEdit hands on the array itself. */
  readonly reference?: Expression | undefined;
  /** Whether its text is used more than once. */
  readonly repeated?: boolean;
}

/** A step between operands that has no value. Where later code is hoisted over it, it may need statements there. */
export interface Checkpoint {
  readonly effects: Effects;
  isNeeded(later: Effects): boolean;
  /** `texts` are those of the operands before it. */
  lines(texts: readonly Bytes[]): Bytes[];
}

export interface Sequence extends Prelude {
  /** One for each operand. */
  readonly texts: readonly Bytes[];
  readonly effects: Effects;
}

export function plain(text: Bytes, effects: Effects = NO_EFFECTS): Lowered {
  return { lines: [], hoisted: NO_EFFECTS, text, effects };
}

export function lowerReference(node: Expression, scope: Scope): Operand {
  return { ...scope.lower(node), reference: node };
}

/** Evaluates an expression only for its errors. `in` takes any value, and copies none. */
export function checkLine(text: Bytes, scope: Scope): Bytes {
  return `${scope.temporary()} = ${text} in $empty_array  # only checks that it is set`;
}

/** Whether evaluating a variable or element after `later` gives the same value, or the same array, as before it. */
function staysPut(node: Expression, own: Effects, later: Effects, scope: Scope): boolean {
  const root = rootOf(node)?.name;
  if (root === undefined || own.acts || own.writes.size > 0 || scope.unit.keys.isNumeric(node)) return false;
  if ([...own.reads].some((name) => builtins.has(name))) return false;
  const isReplaced = [...own.reads].some((name) => later.writes.has(name));
  if (node.kind === "variable") return !isReplaced && !(/^\$(?![1-9]$|args$)/.test(root) && later.writes.has(UNSEEN));
  // An argument may be any global array under another name.
  const altersArrays = [...later.writes].some((name) => name === UNSEEN || name.endsWith("[]"));
  return !isReplaced && !(own.observes && altersArrays);
}

function isSimple({ text, effects }: Lowered): boolean {
  return /^[\w$]+$/.test(text) && !effects.acts;
}

type Treatment = "leave" | "check" | "save";

function treatmentOf(operand: Operand, later: Effects, remaining: Effects, scope: Scope): Treatment {
  const { reference, effects, repeated } = operand;
  if (repeated && (!isSimple(operand) || interferes({ ...effects, fails: false }, remaining))) return "save";
  if (!interferes(effects, later)) return "leave";
  if (reference === undefined) return "save";
  if (staysPut(reference, effects, later, scope)) return effects.fails ? "check" : "leave";
  if (scope.unit.references.mayChange(reference)) scope.loseReference(reference);
  return "save";
}

/** Joins the preludes of operands that run from left to right. */
export function inSequence(steps: readonly (Operand | Checkpoint)[], scope: Scope): Sequence {
  const treatments: Treatment[] = [];
  let hoisted = NO_EFFECTS;
  let effects = NO_EFFECTS;
  for (const step of steps.toReversed()) {
    const isOperand = "text" in step;
    const treatment = isOperand
      ? treatmentOf(step, hoisted, effects, scope)
      : step.isNeeded(hoisted)
        ? "check"
        : "leave";
    treatments.push(treatment);
    if (treatment !== "leave")
      hoisted = combine(hoisted, combine(step.effects, treatment === "check" ? FAILS : NO_EFFECTS));
    if (treatment !== "save") effects = combine(effects, step.effects);
    if (isOperand) hoisted = combine(hoisted, step.hoisted);
  }
  const texts: Bytes[] = [];
  const lines = steps.flatMap((step) => {
    const treatment = treatments.pop();
    if (!("text" in step)) return treatment === "check" ? step.lines(texts) : [];
    const text = treatment === "save" ? scope.temporary() : step.text;
    texts.push(text);
    if (treatment === "leave") return step.lines;
    return [...step.lines, treatment === "save" ? `${text} = ${step.text}` : checkLine(text, scope)];
  });
  return { lines, hoisted, texts, effects };
}
