import { unwrap } from "../../../analysis/constants.ts";
import { effectsOf, FAILS, NO_EFFECTS } from "../../../analysis/effects.ts";
import { isBare, rootOf } from "../../../analysis/names.ts";
import { appliedBy } from "../../../analysis/operators.ts";
import type { Assignment, Call, Expression, Field, Index, SimpleStatement, Variable } from "../../../syntax/tree.ts";
import { asOperand, assign, binary, EMPTY_ARRAY, index, number, remark, string } from "../plain/make.ts";
import { withOperands } from "../plain/rewrite.ts";
import { NOWHERE, type Plain, type PlainSimple, type PlainStatement, type PlainTarget } from "../plain/tree.ts";
import { lowerName } from "./arguments.ts";
import { checkIsSet } from "./checks.ts";
import { lowerChoices } from "./conditionals.ts";
import { lowerLiteral } from "./literals.ts";
import { type Lowering, type Prelude, withoutPrelude } from "./lowering.ts";
import { type Checkpoint, inSequence, type Operand } from "./operands.ts";
import { lowerStored, unshare } from "./sharing.ts";

export interface LoweredSimple extends Prelude {
  /** What is left of the statement after its prelude, if anything. */
  readonly rest?: PlainSimple;
}

export function whole({ statements, rest }: LoweredSimple): readonly PlainStatement[] {
  return rest === undefined ? statements : [...statements, rest];
}

/** Whether a literal can be filled right in its variable: nobody may see that half done. */
function fillsInPlace({ name }: Variable, value: Expression, lowering: Lowering): boolean {
  const { reads, fails, acts } = effectsOf(value, lowering);
  return !reads.has(name) && !((fails || acts) && (!isBare(name) || lowering.routines.isTaken(name)));
}

/** Statements that give a variable a copy of a value, with no temporary where none is needed. */
export function lowerSetting(target: Variable, value: Expression, lowering: Lowering): readonly PlainStatement[] {
  const name = lowerName(target, lowering);
  const inner = unwrap(value);
  if (inner.kind === "conditional")
    return lowerChoices(inner, lowering, (chosen) => lowerSetting(target, chosen, lowering)).statements;
  if (value.kind === "array" && fillsInPlace(target, value, lowering))
    return lowerLiteral(value, name, lowering).statements;
  const stored = lowerStored(value, lowering);
  return [...stored.statements, assign(name, stored.value)];
}

function lowerVariableAssignment(node: Assignment, target: Variable, lowering: Lowering): LoweredSimple {
  const { operator, value } = node;
  const name = lowerName(target, lowering);
  const isFilled = operator === "=" && value.kind === "array" && fillsInPlace(target, value, lowering);
  if (isFilled && value.entries.length === 0)
    return { statements: [], hoisted: NO_EFFECTS, rest: assign(name, EMPTY_ARRAY) };
  if (isFilled || (operator === "=" && unwrap(value).kind === "conditional"))
    return { statements: lowerSetting(target, value, lowering), hoisted: effectsOf(node, lowering) };
  const old = {
    ...withoutPrelude(name, operator === "=" ? NO_EFFECTS : effectsOf(target, lowering)),
    reference: target,
  };
  const { values, ...prelude } = inSequence([old, lowering.lower(value)], lowering);
  const [left, right] = values as [Plain, Plain];
  if (left === name || operator === "=") return { ...prelude, rest: withOperands(node, values) };
  return { ...prelude, rest: assign(name, binary(left, appliedBy(operator), asOperand(right))) };
}

/** NEdit makes an unset variable an empty array before it evaluates the keys and the value. */
function creationOf(root: Variable, lowering: Lowering): Checkpoint {
  const { routines, assigned } = lowering;
  const { name } = root;
  const mayBeUnset = !assigned.has(name) && (isBare(name) || !routines.initialised.has(name));
  const target = index(lowerName(root, lowering), string("nmac: no such key"));
  return {
    effects: NO_EFFECTS,
    isNeeded: (later) => (routines.isTaken(name) ? later.acts : mayBeUnset && later.reads.has(name)),
    check: () => [
      assign(target, number(0)),
      remark("makes the array if it is unset"),
      { kind: "delete", target, ...NOWHERE },
    ],
  };
}

function subscriptsOf(target: Expression): (Index | Field)[] {
  return target.kind === "index" || target.kind === "field" ? [...subscriptsOf(target.array), target] : [];
}

function elementOf(root: Variable, subscripts: readonly (Index | Field)[], keyValues: readonly Plain[]): PlainTarget {
  const keys = [...keyValues];
  return subscripts.reduce<PlainTarget>(
    (array, subscript) =>
      index(
        array,
        ...(subscript.kind === "field" ? [string(subscript.name.text)] : keys.splice(0, subscript.keys.length)),
      ),
    root,
  );
}

function lowerElementStatement(node: Exclude<SimpleStatement, Call>, lowering: Lowering): LoweredSimple {
  const root = rootOf(node.target) as Variable;
  const subscripts = subscriptsOf(node.target);
  const steps: (Operand | Checkpoint)[] =
    node.kind === "delete" && !lowering.routines.isTaken(root.name) ? [] : [creationOf(root, lowering)];
  for (const [depth, subscript] of subscripts.entries()) {
    // The array that will be changed is looked up ahead only to fail in time, so its keys are evaluated twice.
    if (depth > 0 || node.kind === "delete")
      steps.push({
        effects: { ...FAILS, reads: new Set(effectsOf(subscript.array, lowering).writes.replaced) },
        isNeeded: (later) => later.acts && (depth > 0 || !lowering.assigned.has(root.name)),
        check: (values) =>
          checkIsSet(elementOf(lowerName(root, lowering), subscripts.slice(0, depth), values), lowering),
      });
    if (subscript.kind === "index") steps.push(...subscript.keys.map((key) => lowering.lower(key)));
  }
  if (node.kind === "assignment") steps.push(lowering.lower(node.value));
  const { values, ...prelude } = inSequence([unshare(node, lowering), ...steps], lowering);
  if (prelude.hoisted.writes.changes(root.name, 0, subscripts.length - 1)) lowering.loseReference(node.target);
  const stored = node.kind === "assignment" ? values.slice(-1) : [];
  return {
    ...prelude,
    rest: withOperands(node, [elementOf(lowerName(root, lowering), subscripts, values), ...stored]),
  };
}

export function lowerSimpleStatement(node: SimpleStatement, lowering: Lowering): LoweredSimple {
  if (!lowering.analysis.changed.has(node)) return { statements: [], hoisted: NO_EFFECTS, rest: node as PlainSimple };
  lowering.enter(node, false);
  if (node.kind === "call" || (node.kind === "increment" && node.target.kind === "variable")) {
    const { value, ...prelude } = lowering.lower(node);
    return { ...prelude, rest: value as PlainSimple };
  }
  return lowering.keepingReferences(node, () =>
    node.kind === "assignment" && node.target.kind === "variable"
      ? lowerVariableAssignment(node, node.target, lowering)
      : lowerElementStatement(node, lowering),
  );
}
