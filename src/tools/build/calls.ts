import { builtins } from "../../builtins/table.ts";
import type { Call, KeyedEntry } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { escapeName, PENDING, REPLACED } from "./convention.ts";
import { ACTS, combine, FAILS, NO_EFFECTS, ownEffects } from "./effects.ts";
import { joinPreludes, linesOnly, storeKeyed, takeRemarks, withRemarks } from "./entries.ts";
import { inSequence, lowerReference, type Operand } from "./operands.ts";
import type { Lowered, Prelude, Scope } from "./scope.ts";

const NUMERIC_NAME = "named argument name must not be numeric";

/** Statements that fail if the variable `key` holds a numeric name. */
export function refuseIfNumeric(key: Bytes, scope: Scope): Bytes[] {
  return [`if (${scope.numericTest(key)})`, ...scope.indented([scope.failure(NUMERIC_NAME)])];
}

function storeName(names: Bytes, entry: KeyedEntry, scope: Scope): Prelude {
  const kind = scope.unit.keys.kindOf(entry.keys);
  if (kind === "name") return storeKeyed(names, entry, scope);
  if (kind === "either") return storeKeyed(names, entry, scope, (key) => refuseIfNumeric(key, scope));
  scope.warn(entry, `this call will fail: ${NUMERIC_NAME}`, "pass the value as a positional argument");
  return joinPreludes([storeKeyed(names, entry, scope), { lines: [scope.failure(NUMERIC_NAME)], hoisted: FAILS }]);
}

/** Whether a name is still an action depends on the files that are loaded when the call runs. */
function refuseIfAction({ name }: Call, scope: Scope): Bytes[] {
  if (builtins.get(name.text)?.kind !== "action") return [];
  const message = `${name.text} action routine called with named argument array`;
  if (!scope.routines.isDefined(name.text))
    scope.warn(name, `this call will fail: ${message}`, "an action takes only positional arguments");
  return [`${REPLACED}[""] = 0`, `if (!("${name.text}" in ${REPLACED}))`, ...scope.indented([scope.failure(message)])];
}

/** It counts as acting, so nothing that can fail or call is left to run between it and the call. */
function pass(node: Call, names: Bytes, scope: Scope): Prelude {
  const callee = `"${escapeName(node.name.text)}"`;
  const line = scope.unit.inline ? `${PENDING}[${callee}] = ${names}` : scope.helperCall("nmac_pass", [callee, names]);
  return { lines: [...refuseIfAction(node, scope), line], hoisted: ACTS };
}

function withoutValue(prelude: Prelude): Operand {
  return { ...prelude, text: "", effects: NO_EFFECTS };
}

function operandsWithNames(node: Call, scope: Scope): Operand[] {
  const names = scope.temporary();
  const remarks = takeRemarks(node, node.arguments, scope);
  const first = node.arguments.find(({ kind }) => kind === "keyed");
  const operands = node.arguments.map((argument, index): Operand => {
    if (argument.kind !== "keyed") {
      const operand = lowerReference(argument, scope);
      return { ...operand, ...withRemarks(operand, remarks[index]) };
    }
    const start = argument === first ? linesOnly(`${names} = $empty_array`) : linesOnly();
    return withoutValue(joinPreludes([start, withRemarks(storeName(names, argument, scope), remarks[index])]));
  });
  return [...operands, withoutValue(pass(node, names, scope))];
}

export function lowerCall(node: Call, scope: Scope): Lowered {
  const positional = node.arguments.filter((argument) => argument.kind !== "keyed");
  const hasNames = positional.length < node.arguments.length;
  const operands = hasNames ? operandsWithNames(node, scope) : positional.map((value) => lowerReference(value, scope));
  const { texts, effects, ...prelude } = inSequence(operands, scope);
  const name = escapeName(node.name.text);
  const text = hasNames
    ? `${name}(${texts.filter((argument) => argument !== "").join(", ")})`
    : scope.unit.excerpts.splice(node, [node.name, ...positional], [name, ...texts]);
  return { ...prelude, text, effects: combine(effects, ownEffects(node, scope)) };
}
