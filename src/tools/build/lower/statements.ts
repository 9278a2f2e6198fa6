// The statements of a function or top-level block become plain code. What needs no change is kept.
import { alternativesOf, unwrap } from "../../../analysis/constants.ts";
import type { Diagnostic } from "../../../syntax/diagnostic.ts";
import type { Block, Expression, If, Return, Statement, TopLevel } from "../../../syntax/tree.ts";
import type { ItemAnalysis } from "../analyse.ts";
import { withOperands } from "../plain/rewrite.ts";
import type { PlainBlock, PlainStatement } from "../plain/tree.ts";
import { lowerName } from "./arguments.ts";
import { type Chain, lowerChoices, nestChains } from "./conditionals.ts";
import { entering, leaving, lowerLaterCondition, reaching, returningTo } from "./debugging.ts";
import { lowerExpression } from "./expressions.ts";
import { type LowerBody, lowerDoWhile, lowerForOf, lowerLoop } from "./loops.ts";
import { Lowering, staysInHead } from "./lowering.ts";
import { prologue } from "./parameters.ts";
import { lowerStored } from "./sharing.ts";
import { lowerSimpleStatement, whole } from "./simple-statements.ts";

type Statements = readonly PlainStatement[];

/** An `else if` whose condition needs statements becomes an `else` that holds them and the rest of the chain. */
function lowerIf(node: If, lowering: Lowering): Statements {
  const constants: Statements[] = [];
  const chains: Chain[] = [];
  for (const source of node.branches) {
    const test =
      source.condition &&
      (chains.length === 0 ? lowering.lowerValue(source.condition) : lowerLaterCondition(source.condition, lowering));
    if (chains.length === 0 || (test && !staysInHead(test)))
      chains.push({ prelude: test?.statements ?? [], branches: [] });
    else constants.push(test?.statements ?? []);
    chains.at(-1)?.branches.push({ condition: test?.value, body: lowerBlock(source.body, lowering), source });
  }
  return [...constants.flat(), ...nestChains(chains, node.otherwise && lowerBlock(node.otherwise, lowering))];
}

/** A conditional's value is a copy, so only one that no global holds can be returned right from its branch. */
function lowerReturn(node: Return, lowering: Lowering): Statements {
  lowering.enter(node, false);
  const giving = (value: Expression): Statements => {
    const inner = unwrap(value);
    if (inner.kind === "conditional") return lowerChoices(inner, lowering, giving).statements;
    const result = lowerStored(value, lowering);
    return [...result.statements, returningTo(lowering, result.value)];
  };
  const { value } = node;
  const isChoice = value !== undefined && unwrap(value).kind === "conditional";
  if (isChoice && !alternativesOf(value).some((each) => lowering.routines.mayBeShared(each))) return giving(value);
  const result = value && lowering.lower(value);
  if (result === undefined) return [...leaving(lowering), withOperands(node, [])];
  return [
    ...result.statements,
    lowering.caller ? returningTo(lowering, result.value) : withOperands(node, [result.value]),
  ];
}

function lowerStatement(node: Statement, lowering: Lowering): Statements {
  const lowerBody: LowerBody = (body, first, last) => lowerBlock(body, lowering, first, last);
  switch (node.kind) {
    case "assignment":
    case "increment":
    case "call":
    case "delete":
      return whole(lowerSimpleStatement(node, lowering));
    case "return":
      return lowerReturn(node, lowering);
    case "if":
      return lowerIf(node, lowering);
    case "while":
    case "for":
      return lowerLoop(node, lowering, lowerBody);
    case "doWhile":
      return lowerDoWhile(node, lowering, lowerBody);
    case "forOf":
      return lowerForOf(node, lowering, lowerBody);
    case "forIn": {
      const { statements, value: array } = lowering.lowerValue(node.array);
      const body = lowerBlock(node.body, lowering);
      return [
        ...statements,
        { kind: "forIn", variable: lowerName(node.variable, lowering), array, body, source: node },
      ];
    }
    case "break":
    case "continue":
    case "include":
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
  const { changed, debug } = lowering.analysis;
  const own = block.statements.map((source): PlainStatement => {
    if (!changed.has(source) && !debug) return { kind: "original", source };
    const statements = lowering.releasing(() => lowerStatement(source, lowering));
    return { kind: "original", source, statements: [...reaching(source, lowering), ...statements] };
  });
  const isKept = !changed.has(block) && !debug && first.length + last.length === 0;
  return { statements: [...first, ...own, ...last], source: block, isKept };
}

export function lowerItem(analysis: ItemAnalysis): { block: PlainBlock; warnings: readonly Diagnostic[] } {
  const { item } = analysis;
  const lowering = new Lowering(analysis, lowerExpression);
  const first = [...entering(lowering), ...prologue(lowering)];
  const block = lowerBlock(item.kind === "definition" ? item.body : item, lowering, first, leaving(lowering));
  return { block, warnings: lowering.warnings };
}
