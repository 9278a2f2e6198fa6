import { combine, FAILS, interferes, isConstant, NO_EFFECTS } from "../../../analysis/effects.ts";
import { isLogical, mergesArrays } from "../../../analysis/operators.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Binary, Concatenation, Expression, Variable } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import { assign, concatenation, ifThen, not } from "../plain/make.ts";
import { gapsAround } from "../plain/rewrite.ts";
import { NOWHERE, type Plain, type PlainLink, type PlainStatement } from "../plain/tree.ts";
import type { Lowered, Lowering } from "./lowering.ts";
import { inSequence } from "./operands.ts";

/** The chain `node` with `values` for its operands up to the one before `end`. The first stands for all to its left. */
function stretchOf(node: Binary | Concatenation, gaps: readonly Span[], values: readonly Plain[], end: number): Plain {
  const [first, ...rest] = values as [Plain, ...Plain[]];
  if (rest.length === 0) return first;
  const from = end - rest.length;
  const layout = { ...NOWHERE, gaps: [NOWHERE, ...gaps.slice(from, end), NOWHERE] };
  if (node.kind === "concatenation") return { ...concatenation([first, ...rest]), ...layout };
  const links = rest.map((operand, at) => ({ ...node.links[from + at - 1], operand }) as PlainLink);
  return { kind: "binary", first, links, ...layout };
}

/** Operators of one precedence, or a concatenation. All that stands left of an operand counts as one value. */
export function lowerChain(node: Binary | Concatenation, lowering: Lowering): Lowered {
  const operands = childrenOf(node) as readonly Expression[];
  const operator = node.kind === "binary" ? node.links[0]?.operator : undefined;
  const gaps = gapsAround(node, operands);
  const preludes: (readonly PlainStatement[])[] = [];
  let values: Plain[] = [];
  let hoisted = NO_EFFECTS;
  let effects = NO_EFFECTS;
  let decided: Variable | undefined;

  operands.forEach((operand, at) => {
    const right = lowering.lower(operand);
    if (at > 0 && isLogical(operator) && !isConstant(right.hoisted)) {
      decided ??= lowering.temporary();
      const left = stretchOf(node, gaps, values, at);
      const rest = [...right.statements, assign(decided, stretchOf(node, gaps, [decided, right.value], at + 1))];
      preludes.push(left === decided ? [] : [assign(decided, left)]);
      preludes.push([ifThen(operator === "&&" ? decided : not(decided), rest)]);
      hoisted = [effects, right.hoisted, right.effects, FAILS].reduce(combine, hoisted);
      values = [decided];
      effects = NO_EFFECTS;
      return;
    }
    if (interferes(effects, right.hoisted)) {
      const reference = mergesArrays(node) || operator === "in" ? (at === 1 ? operands[0] : node) : undefined;
      const left = { statements: [], hoisted, value: stretchOf(node, gaps, values, at), effects, reference };
      const both = inSequence([left, right], lowering);
      preludes.push(both.statements);
      values = both.values.slice(0, 1);
      ({ hoisted, effects } = both);
    } else {
      preludes.push(right.statements);
      hoisted = combine(hoisted, right.hoisted);
      effects = combine(effects, right.effects);
    }
    values.push(right.value);
    if (at > 0) effects = combine(effects, FAILS);
  });
  return { statements: preludes.flat(), hoisted, value: stretchOf(node, gaps, values, operands.length), effects };
}
