import { combine, effectsOf, FAILS } from "../../../analysis/effects.ts";
import type { Conditional, Expression } from "../../../syntax/tree.ts";
import { asOperand, assign, binary, helperCall } from "../plain/make.ts";
import type { PlainBranch, PlainStatement } from "../plain/tree.ts";
import { type Lowered, type Lowering, type Prelude, withoutPrelude } from "./lowering.ts";
import { lowerStored } from "./sharing.ts";

/** Branches whose first condition needs statements, which can stand only in the `else` of the branches before. */
export interface Chain {
  readonly prelude: readonly PlainStatement[];
  readonly branches: PlainBranch[];
}

export function nestChains(chains: readonly Chain[], last: PlainBranch["body"] | undefined): readonly PlainStatement[] {
  let otherwise = last;
  for (const { prelude, branches } of chains.toReversed())
    otherwise = { statements: [...prelude, { kind: "if", branches, otherwise }] };
  return otherwise?.statements ?? [];
}

/** An `if` whose branches each `use` one of the values. */
export function lowerChoices(
  node: Conditional,
  lowering: Lowering,
  use: (value: Expression) => readonly PlainStatement[],
): Prelude {
  const chains: Chain[] = [];
  const bodies = lowering.sharing([...node.choices, { condition: undefined, value: node.otherwise }], (choice) => {
    const test = choice.condition && lowering.lower(choice.condition);
    const body = { statements: use(choice.value) };
    if (test && (chains.length === 0 || test.statements.length > 0))
      chains.push({ prelude: test.statements, branches: [] });
    if (test) chains.at(-1)?.branches.push({ condition: test.value, body });
    return body;
  });
  return { statements: nestChains(chains, bodies.at(-1)), hoisted: combine(effectsOf(node, lowering), FAILS) };
}

/** Where hoisting would change the meaning, `&&` and `||` choose, and helpers carry the value past them. */
function lowerInPlace(node: Conditional, lowering: Lowering): Lowered | undefined {
  const lowered: Lowered[] = [];
  const operand = (one: Lowered): Lowered["value"] => {
    lowered.push(one);
    return one.value;
  };
  const choose = (value: Expression) => helperCall("nmac_choose", [operand(lowerStored(value, lowering))]);
  const [first, ...rest] = node.choices.map(({ condition, value }) =>
    binary(asOperand(operand(lowering.lower(condition))), "&&", choose(value)),
  );
  const choice = first && binary(first, "||", ...rest, choose(node.otherwise));
  if (choice === undefined || lowered.some(({ statements }) => statements.length > 0)) return undefined;
  return withoutPrelude(helperCall("nmac_chosen", [choice]), effectsOf(node, lowering));
}

export function lowerConditional(node: Conditional, lowering: Lowering): Lowered {
  const inPlace = lowering.hoists ? undefined : lowerInPlace(node, lowering);
  if (inPlace !== undefined) return inPlace;
  const result = lowering.temporary();
  const prelude = lowerChoices(node, lowering, (chosen) => {
    const { statements, value } = lowerStored(chosen, lowering);
    return [...statements, assign(result, value)];
  });
  return { ...withoutPrelude(result), ...prelude };
}
