import { unwrap } from "../../../analysis/constants.ts";
import { jumpsOutOf } from "../../../analysis/control.ts";
import type { Block, DoWhile, Expression, For, ForOf, Node, Variable, While } from "../../../syntax/tree.ts";
import { PLAIN_NUMBERS } from "../convention.ts";
import {
  asOperand,
  assign,
  binary,
  breakUnless,
  concatenation,
  EMPTY_ARRAY,
  forIn,
  helperCall,
  ifThen,
  increment,
  index,
  number,
  parenthesized,
  string,
} from "../plain/make.ts";
import type { Plain, PlainBlock, PlainSimple, PlainStatement } from "../plain/tree.ts";
import { lowerName } from "./arguments.ts";
import { numericTest } from "./checks.ts";
import { lowerLaterCondition, reaching } from "./debugging.ts";
import { type Lowering, type Prelude, staysInHead } from "./lowering.ts";
import { borrowed, letsLiteralEscape, merged, ownElements, postponeCopy } from "./sharing.ts";
import { type LoweredSimple, lowerSimpleStatement, whole } from "./simple-statements.ts";

type Statements = readonly PlainStatement[];

/** Lowers the body of a loop, with statements before and after its own. */
export type LowerBody = (body: Block, first?: Statements, last?: Statements) => PlainBlock;

function continuesLoop(body: Block): boolean {
  return jumpsOutOf(body).some(({ kind }) => kind === "continue");
}

/** The same for a piece of a loop's head that runs in every round. */
function repeatsInHead(piece: Prelude, source: Node | undefined): boolean {
  return piece.statements.length === 0 || (staysInHead(piece) && !(source && letsLiteralEscape(source)));
}

/** What cannot stay in the head moves: the setup before the loop, the condition and the steps into its body. */
export function lowerLoop(source: While | For, lowering: Lowering, lowerBody: LowerBody): Statements {
  const head = source.kind === "for" ? source : { setup: [], steps: [] };
  const setup = head.setup.map((node) => lowerSimpleStatement(node, lowering));
  const test = source.condition ? [lowerLaterCondition(source.condition, lowering)] : [];
  const steps = head.steps.map((node) => lowerSimpleStatement(node, lowering));
  const keepsSetup = setup.every(staysInHead);
  const keepsTest = test.every((piece) => repeatsInHead(piece, source.condition));
  const keepsSteps = steps.every((piece, at) => repeatsInHead(piece, head.steps[at]));
  const returns = head.steps.length > 0 ? reaching(source, lowering) : [];
  const keepsHead = keepsSetup && keepsTest && keepsSteps && returns.length === 0;

  const before = keepsSetup ? [] : setup.splice(0).flatMap(whole);
  const last = keepsSteps ? [] : [...returns, ...steps.splice(0).flatMap(whole)];
  const first: PlainStatement[] = [];
  const rests = (simples: readonly LoweredSimple[]): PlainSimple[] => simples.flatMap(({ rest }) => rest ?? []);
  const kept = { setup: rests(setup), steps: keepsSteps ? [...returns, ...rests(steps)] : [] };
  if (last.length > 0 && continuesLoop(source.body)) {
    // A `continue` would skip steps at the end of the body, so they run at its start, from the second round on.
    const started = lowering.temporary();
    first.push(ifThen(started, last.splice(0)));
    kept.setup.push(assign(started, number(0)));
    kept.steps.push(assign(started, number(1)));
  }
  if (first.length > 0 || !keepsTest)
    for (const { statements, value } of test.splice(0)) first.push(...statements, breakUnless(value));

  const isBare = !keepsHead && kept.setup.length + kept.steps.length === 0;
  const condition = test[0]?.value ?? (isBare ? number(1) : undefined);
  const constants = [...setup, ...test, ...steps].flatMap(({ statements }) => statements);
  const body = lowerBody(source.body, first, last);
  return [...before, ...constants, { kind: "for", ...kept, condition, body, source, keepsHead }];
}

export function lowerDoWhile(source: DoWhile, lowering: Lowering, lowerBody: LowerBody): Statements {
  const test = source.condition && lowerLaterCondition(source.condition, lowering);
  const leaving = test ? [...test.statements, breakUnless(test.value)] : [];
  const loop = { kind: "for", source, keepsHead: false } as const;
  if (test === undefined || !continuesLoop(source.body))
    return [{ ...loop, setup: [], condition: number(1), steps: [], body: lowerBody(source.body, [], leaving) }];
  // A `continue` must reach the test, so that stands first, and a flag skips it once.
  const isFirst = lowering.temporary();
  const flagged = { ...loop, setup: [assign(isFirst, number(1))], steps: [assign(isFirst, number(0))] };
  if (test.statements.length === 0)
    return [{ ...flagged, condition: binary(isFirst, "||", asOperand(test.value)), body: lowerBody(source.body) }];
  const later = ifThen(binary(isFirst, "==", number(0)), leaving);
  return [{ ...flagged, condition: undefined, body: lowerBody(source.body, [later]) }];
}

/** Whether an expression gives a new array with the keys 0, 1 and so on. */
function isNewList(expression: Expression, { routines }: Lowering): boolean {
  const node = unwrap(expression);
  if (node.kind === "call") return node.name.text === "split" && !routines.isDefined("split");
  return node.kind === "array" && node.entries.every(({ kind }) => kind !== "keyed" && kind !== "gap");
}

/** What the helper `nmac_order` does, for where it cannot be used. */
function ordering(order: Variable, array: Variable, key: Variable, lowering: Lowering): Statements {
  const respelt = parenthesized(concatenation([parenthesized(binary(key, "+", number(0))), string("")]));
  const limit = number(PLAIN_NUMBERS);
  const tests = [binary(respelt, "==", key), binary(key, ">=", number(0)), binary(key, "<", limit)];
  const storeUnder = (place: Plain): Statements => [assign(index(order, place), key)];
  const storing = ifThen(
    binary(numericTest(key, lowering), "&&", ...tests),
    storeUnder(binary(key, "+", limit)),
    storeUnder(concatenation([string("x"), key])),
  );
  return [assign(order, EMPTY_ARRAY), forIn(key, array, [storing])];
}

export function lowerForOf(source: ForOf, lowering: Lowering, lowerBody: LowerBody): Statements {
  const { statements, value } = lowering.lowerValue(source.array);
  const isList = isNewList(source.array, lowering);
  const hasHelpers = !lowering.analysis.inline && !lowering.routines.isDefined("valid_number");
  const isFilled = unwrap(source.array).kind === "array" && statements.length > 0 && value.kind === "variable";
  const array = isFilled ? value : lowering.temporary();
  const position = lowering.temporary();
  const keeping = (copy: Plain): Statements => [
    ...statements,
    ...(copy === array ? [] : [assign(array, copy)]),
    ...ownElements(array, position, source, lowering),
  ];
  const bodyWith = (key: Plain, place: Plain): PlainBlock =>
    lowerBody(source.body, [
      ...(source.key ? [assign(lowerName(source.key, lowering), key)] : []),
      assign(lowerName(source.value, lowering), borrowed(index(array, place), source, lowering)),
      ...postponeCopy(source, lowering),
    ]);

  if (isList || (hasHelpers && source.key === undefined)) {
    const head = {
      setup: [assign(position, number(0))],
      condition: binary(position, "<", index(array)),
      steps: [increment(position)],
    };
    const body = bodyWith(concatenation([position, string("")]), position);
    const list = isList ? value : helperCall("nmac_values", [value]);
    return [...keeping(list), { kind: "for", ...head, body, source, keepsHead: false }];
  }
  const order = lowering.temporary();
  const key = index(order, position);
  return [
    ...keeping(isFilled ? value : merged(value)),
    ...(hasHelpers ? [assign(order, helperCall("nmac_order", [array]))] : ordering(order, array, position, lowering)),
    { kind: "forIn", variable: position, array: order, body: bodyWith(key, key), source },
  ];
}
