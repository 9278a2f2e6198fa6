import type { Assignment, Expression, Field, Index, Return, SimpleStatement, Variable } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { escapeName } from "./convention.ts";
import { effectsOf, FAILS, NO_EFFECTS } from "./effects.ts";
import { parenthesized } from "./excerpts.ts";
import { lowerLiteral } from "./literals.ts";
import { type Checkpoint, checkLine, inSequence, type Operand, plain } from "./operands.ts";
import { rootOf } from "./routines.ts";
import type { Lowered, Scope } from "./scope.ts";

/** Whether a literal can be filled right in its variable: nobody may see that half done. */
function fillsInPlace({ name }: Variable, value: Expression, scope: Scope): boolean {
  const { reads, fails, acts } = effectsOf(value, scope);
  return !reads.has(name) && !((fails || acts) && (name.startsWith("$") || scope.routines.isTaken(name)));
}

function lowerVariableAssignment(node: Assignment, target: Variable, scope: Scope): Lowered {
  const { operator, value } = node;
  const name = escapeName(target.name);
  if (operator === "=" && value.kind === "array" && fillsInPlace(target, value, scope)) {
    const { lines } = lowerLiteral(value, name, scope);
    return { lines: lines.slice(0, -1), hoisted: effectsOf(node, scope), text: lines.at(-1) ?? "", effects: FAILS };
  }
  const old = { ...plain(name, operator === "=" ? NO_EFFECTS : effectsOf(target, scope)), reference: target };
  const { texts, ...rest } = inSequence([old, scope.lower(value)], scope);
  const [left = "", right = ""] = texts;
  if (left === name) return { ...rest, text: scope.unit.excerpts.splice(node, [target, value], texts) };
  return { ...rest, text: `${name} = ${left} ${operator[0]} ${parenthesized(right)}` };
}

/** NEdit makes an unset variable an empty array before it evaluates the keys and the value. */
function creationOf({ name }: Variable, scope: Scope): Checkpoint {
  const { routines, assigned } = scope;
  const mayBeUnset = !assigned.has(name) && !(name.startsWith("$") && routines.initialised.has(name));
  const element = `${escapeName(name)}["nmac: no such key"]`;
  return {
    effects: NO_EFFECTS,
    isNeeded: (later) => (routines.isTaken(name) ? later.acts : mayBeUnset && later.reads.has(name)),
    lines: () => [`${element} = 0  # makes the array if it is unset`, `delete ${element}`],
  };
}

function subscriptsOf(target: Expression): (Index | Field)[] {
  return target.kind === "index" || target.kind === "field" ? [...subscriptsOf(target.array), target] : [];
}

function elementText(root: Variable, subscripts: readonly (Index | Field)[], keyTexts: readonly Bytes[]): Bytes {
  const keys = [...keyTexts];
  const brackets = subscripts.map((subscript) =>
    subscript.kind === "field" ? `["${subscript.name.text}"]` : `[${keys.splice(0, subscript.keys.length).join(", ")}]`,
  );
  return escapeName(root.name) + brackets.join("");
}

function lowerElementStatement(
  node: Exclude<SimpleStatement, { kind: "call" }>,
  root: Variable,
  scope: Scope,
): Lowered {
  const subscripts = subscriptsOf(node.target);
  const steps: (Operand | Checkpoint)[] = node.kind === "delete" ? [] : [creationOf(root, scope)];
  for (const [index, subscript] of subscripts.entries()) {
    // The array that will be changed is looked up ahead only to fail in time, so its keys are evaluated twice.
    if (index > 0 || node.kind === "delete")
      steps.push({
        effects: { ...FAILS, reads: effectsOf(subscript.array, scope).writes },
        isNeeded: (later) => later.acts && (index > 0 || !scope.assigned.has(root.name)),
        lines: (texts) => [checkLine(elementText(root, subscripts.slice(0, index), texts), scope)],
      });
    if (subscript.kind === "index") steps.push(...subscript.keys.map((key) => scope.lower(key)));
  }
  if (node.kind === "assignment") steps.push(scope.lower(node.value));
  const { texts, ...rest } = inSequence(steps, scope);
  const replaced = [root.name, `${root.name}[]`, `${root.name}[][]`].slice(0, subscripts.length);
  if (replaced.some((name) => rest.hoisted.writes.has(name))) scope.loseReference(node.target);
  const element = elementText(root, subscripts, texts);
  const parts = node.kind === "assignment" ? [node.target, node.value] : [node.target];
  return { ...rest, text: scope.unit.excerpts.splice(node, parts, [element, texts.at(-1) ?? ""]) };
}

/** A statement without a body; `text` is the last of the statements that it becomes. */
export function lowerSimpleStatement(node: SimpleStatement | Return, scope: Scope): Lowered {
  const { excerpts, changed } = scope.unit;
  if (!changed.has(node)) return plain(excerpts.copy(node.start, node.end), FAILS);
  if (node.kind === "call") return scope.lower(node);
  if (node.kind === "return") {
    const value = scope.lower(node.value as Expression);
    return { ...value, text: excerpts.splice(node, [node.value as Expression], [value.text]) };
  }
  const { target } = node;
  return scope.within(node, () => {
    if (target.kind !== "variable") return lowerElementStatement(node, rootOf(target) as Variable, scope);
    return node.kind === "assignment" ? lowerVariableAssignment(node, target, scope) : scope.lower(node as Expression);
  });
}
