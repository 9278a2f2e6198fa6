// The second stage: the statements of a function or top-level block become plain code. What needs no change is kept.
import { isConstant } from "../../../analysis/effects.ts";
import type { Diagnostic } from "../../../syntax/diagnostic.ts";
import type { Block, Expression, For, If, Node, Statement, TopLevel, While } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import type { ItemAnalysis } from "../analyse.ts";
import { assign, ifThen, not, number } from "../plain/make.ts";
import { withOperands } from "../plain/rewrite.ts";
import { NOWHERE, type PlainBlock, type PlainBranch, type PlainSimple, type PlainStatement } from "../plain/tree.ts";
import { lowerName, prologue } from "./arguments.ts";
import { lowerExpression } from "./expressions.ts";
import { type Lowered, Lowering, type Prelude } from "./lowering.ts";
import { type LoweredSimple, lowerSimpleStatement } from "./simple-statements.ts";

type Statements = readonly PlainStatement[];

function continuesLoop(node: Node): boolean {
  if (node.kind === "block" || node.kind === "if") return childrenOf(node).some(continuesLoop);
  return node.kind === "continue";
}

function whole({ statements, rest }: LoweredSimple): Statements {
  return rest === undefined ? statements : [...statements, rest];
}

/** A constant literal is made once, before the whole statement. */
function staysInHead({ statements, hoisted }: Prelude): boolean {
  return statements.length === 0 || isConstant(hoisted);
}

function lowerValue(node: Expression, lowering: Lowering): Lowered {
  return lowering.enter(node, true).lower(node);
}

/** An `else if` whose condition needs statements becomes an `else` that holds them and the rest of the chain. */
function lowerIf(node: If, lowering: Lowering): Statements {
  const constants: Statements[] = [];
  const chains: { prelude: Statements; branches: PlainBranch[] }[] = [];
  for (const source of node.branches) {
    const test = source.condition && lowerValue(source.condition, lowering);
    if (chains.length === 0 || (test && !staysInHead(test)))
      chains.push({ prelude: test?.statements ?? [], branches: [] });
    else constants.push(test?.statements ?? []);
    chains.at(-1)?.branches.push({ condition: test?.value, body: lowerBlock(source.body, lowering), source });
  }
  let otherwise = node.otherwise && lowerBlock(node.otherwise, lowering);
  for (const { prelude, branches } of chains.reverse())
    otherwise = { statements: [...prelude, { kind: "if", branches, otherwise }] };
  return [...constants.flat(), ...(otherwise?.statements ?? [])];
}

/** What cannot stay in the head moves: the setup before the loop, the condition and the steps into its body. */
function lowerLoop(source: While | For, lowering: Lowering): Statements {
  const head = source.kind === "for" ? source : { setup: [], steps: [] };
  const setup = head.setup.map((node) => lowerSimpleStatement(node, lowering));
  const test = source.condition ? [lowerValue(source.condition, lowering)] : [];
  const steps = head.steps.map((node) => lowerSimpleStatement(node, lowering));
  const keepsHead = [...setup, ...test, ...steps].every(staysInHead);

  const before = setup.every(staysInHead) ? [] : setup.splice(0).flatMap(whole);
  const last = steps.every(staysInHead) ? [] : steps.splice(0).flatMap(whole);
  const first: PlainStatement[] = [];
  const rests = (simples: readonly LoweredSimple[]): PlainSimple[] => simples.flatMap(({ rest }) => rest ?? []);
  const kept = { setup: rests(setup), steps: rests(steps) };
  if (last.length > 0 && continuesLoop(source.body)) {
    // A `continue` would skip steps at the end of the body, so they run at its start, from the second round on.
    const started = lowering.temporary();
    first.push(ifThen(started, last.splice(0)));
    kept.setup.push(assign(started, number(0)));
    kept.steps.push(assign(started, number(1)));
  }
  if (first.length > 0 || !test.every(staysInHead))
    for (const { statements, value } of test.splice(0))
      first.push(...statements, ifThen(not(value), [{ kind: "break", ...NOWHERE }]));

  const isBare = !keepsHead && kept.setup.length + kept.steps.length === 0;
  const condition = test[0]?.value ?? (isBare ? number(1) : undefined);
  const constants = [...setup, ...test, ...steps].flatMap(({ statements }) => statements);
  const body = lowerBlock(source.body, lowering, first, last);
  return [...before, ...constants, { kind: "for", ...kept, condition, body, source, keepsHead }];
}

function lowerStatement(node: Statement, lowering: Lowering): Statements {
  switch (node.kind) {
    case "assignment":
    case "increment":
    case "call":
    case "delete":
      return whole(lowerSimpleStatement(node, lowering));
    case "return": {
      const result = node.value && lowering.enter(node, false).lower(node.value);
      return [...(result?.statements ?? []), withOperands(node, result ? [result.value] : [])];
    }
    case "if":
      return lowerIf(node, lowering);
    case "while":
    case "for":
      return lowerLoop(node, lowering);
    case "forIn": {
      const { statements, value: array } = lowerValue(node.array, lowering);
      const body = lowerBlock(node.body, lowering);
      return [...statements, { kind: "forIn", variable: lowerName(node.variable), array, body, source: node }];
    }
    case "break":
    case "continue":
    case "invalid":
      return [{ kind: "original", source: node }];
  }
}

function lowerBlock(
  block: Block | TopLevel,
  lowering: Lowering,
  first: Statements = [],
  last: Statements = [],
): PlainBlock {
  const { changed } = lowering.analysis;
  const own = block.statements.map((source): PlainStatement => {
    if (!changed.has(source)) return { kind: "original", source };
    return { kind: "original", source, statements: lowering.releasing(() => lowerStatement(source, lowering)) };
  });
  const isKept = !changed.has(block) && first.length + last.length === 0;
  return { statements: [...first, ...own, ...last], source: block, isKept };
}

export function lowerItem(analysis: ItemAnalysis): { block: PlainBlock; warnings: readonly Diagnostic[] } {
  const { item } = analysis;
  const lowering = new Lowering(analysis, lowerExpression);
  const block = lowerBlock(item.kind === "definition" ? item.body : item, lowering, prologue(lowering));
  return { block, warnings: lowering.warnings };
}
