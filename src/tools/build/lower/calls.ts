import { isArgs, passesNames, positional } from "../../../analysis/arguments.ts";
import { ACTS, combine, effectsOf, FAILS, NO_EFFECTS, ownEffects } from "../../../analysis/effects.ts";
import { isAction } from "../../../analysis/routines.ts";
import type { Call, KeyedEntry, Spread, Variable } from "../../../syntax/tree.ts";
import { escapeName, PENDING, REPLACED } from "../convention.ts";
import {
  assign,
  binary,
  call,
  EMPTY_ARRAY,
  forIn,
  helperCall,
  ifThen,
  index,
  not,
  number,
  string,
  variable,
} from "../plain/make.ts";
import { withOperands } from "../plain/rewrite.ts";
import type { PlainCall, PlainStatement } from "../plain/tree.ts";
import { NAMED } from "./arguments.ts";
import { failure, NUMERIC_NAME, numericTest, refuseIfNumeric } from "./checks.ts";
import { storeKeyed, withComments } from "./entries.ts";
import { joinPreludes, type Lowered, type Lowering, type Prelude } from "./lowering.ts";
import { inSequence, lowerReference, type Operand } from "./operands.ts";

function storeName(names: Variable, entry: KeyedEntry, lowering: Lowering): Prelude {
  const kind = lowering.analysis.types.kindOfKey(entry.keys);
  if (kind === "name") return storeKeyed(names, entry, lowering);
  if (kind === "either") return storeKeyed(names, entry, lowering, (key) => [refuseIfNumeric(key, lowering)]);
  lowering.warn(entry, `this call will fail: ${NUMERIC_NAME}`, "pass the value as a positional argument");
  const stored = storeKeyed(names, entry, lowering);
  return joinPreludes([stored, { statements: [failure(NUMERIC_NAME, lowering)], hoisted: FAILS }]);
}

/** Adds the elements of an array whose keys are names. */
function spreadNames(names: Variable, { array }: Spread, lowering: Lowering): Prelude {
  const { receives, inline } = lowering.analysis;
  const hoisted = combine(effectsOf(array, lowering), FAILS);
  if (receives && isArgs(array) && !lowering.substitutes?.has(array))
    return { statements: [assign(names, NAMED, "+=")], hoisted };
  const { statements, value } = lowering.lower(array);
  if (!inline && !lowering.routines.isDefined("valid_number"))
    return { statements: [...statements, assign(names, helperCall("nmac_spread", [value]), "+=")], hoisted };
  const [source, key] = [lowering.temporary(), lowering.temporary()];
  const storing = ifThen(not(numericTest(key, lowering)), [assign(index(names, key), index(source, key))]);
  return { statements: [...statements, assign(source, value), forIn(key, source, [storing])], hoisted };
}

/** Whether a name is still an action depends on the files that are loaded when the call runs. */
function refuseIfAction({ name }: Call, lowering: Lowering): PlainStatement[] {
  if (!isAction(name.text)) return [];
  const message = `${name.text} action routine called with named argument array`;
  if (!lowering.routines.isDefined(name.text))
    lowering.warn(name, `this call will fail: ${message}`, "an action takes only positional arguments");
  const replaced = variable(REPLACED);
  return [
    assign(index(replaced, string("")), number(0)),
    ifThen(not(binary(string(name.text), "in", replaced)), [failure(message, lowering)]),
  ];
}

/** It counts as acting, so nothing that can fail or call is left to run between it and the call. */
function pass(node: Call, names: Variable, lowering: Lowering): Prelude {
  const callee = string(escapeName(node.name.text));
  const sending = lowering.analysis.inline
    ? assign(index(variable(PENDING), callee), names)
    : helperCall("nmac_pass", [callee, names]);
  return { statements: [...refuseIfAction(node, lowering), sending], hoisted: ACTS };
}

function operandsWithNames(node: Call, lowering: Lowering): (Operand | Prelude)[] {
  const names = lowering.temporary();
  const first = node.arguments.find(({ kind }) => kind === "keyed" || kind === "spread");
  const operands = node.arguments.map((argument, at) => {
    if (argument.kind !== "keyed" && argument.kind !== "spread")
      return withComments(lowerReference(argument, lowering), node, at, lowering);
    const stored =
      argument.kind === "keyed" ? storeName(names, argument, lowering) : spreadNames(names, argument, lowering);
    const start = { statements: argument === first ? [assign(names, EMPTY_ARRAY)] : [], hoisted: NO_EFFECTS };
    return joinPreludes([start, withComments(stored, node, at, lowering)]);
  });
  return [...operands, pass(node, names, lowering)];
}

export function lowerCall(node: Call, lowering: Lowering): Lowered {
  const hasNames = passesNames(node);
  const operands = hasNames
    ? operandsWithNames(node, lowering)
    : positional(node.arguments).map((value) => lowerReference(value, lowering));
  const { values, effects, ...prelude } = inSequence(operands, lowering);
  const value: PlainCall = {
    ...call(escapeName(node.name.text), values),
    gaps: hasNames ? undefined : withOperands(node, values).gaps,
  };
  return { ...prelude, value, effects: combine(effects, ownEffects(node, lowering)) };
}
