// The pipeline for one function or top-level block that has been analysed: lower, split, check the limits, print.
import type { Body } from "../../analysis/names.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { ItemAnalysis } from "./analyse.ts";
import { buildFinding } from "./findings.ts";
import { countItem, countOutsideLiterals } from "./instructions.ts";
import { findItemProblems, MAX_INSTRUCTIONS, placeOf, titleOf, tooLarge } from "./limits.ts";
import { lowerItem } from "./lower/statements.ts";
import { type PrintedItem, printItem } from "./output/statements.ts";
import { partsOf, treeOf } from "./plain/rewrite.ts";
import type { PlainStatement } from "./plain/tree.ts";
import { fit } from "./split/fit.ts";

export interface BuiltBody {
  /** Undefined if it is refused. */
  readonly printed?: PrintedItem;
  readonly diagnostics: readonly Diagnostic[];
}

/** A function that is this large even without its literals is not worth lowering. */
const HOPELESS = 3 * MAX_INSTRUCTIONS;

const INLINE_HINT = "a menu macro cannot be split; move the large part into a function of a library, and call that";
const SPLIT_HINT = "its literals are split as far as they can be; move some statements into a function of their own";

function refusal(item: Body, problem: Diagnostic): BuiltBody {
  const { start, end } = placeOf(item);
  return { diagnostics: [{ ...problem, start, end }] };
}

function findProblems(statements: readonly PlainStatement[], title: string, sizeHint: string): Diagnostic[] {
  const own = findItemProblems(treeOf(statements), `${title}, once built,`, sizeHint);
  const inParts = partsOf(statements).flatMap((part) =>
    findItemProblems(treeOf(part), `an entry in ${title}, once built,`, sizeHint),
  );
  return [...own, ...inParts];
}

function runStages(analysis: ItemAnalysis, indentStep: Bytes): BuiltBody {
  const { item, inline, program } = analysis;
  const sizeHint = inline ? INLINE_HINT : SPLIT_HINT;
  if (countOutsideLiterals(item) > HOPELESS)
    return refusal(item, tooLarge(item, `${titleOf(item)}, once built,`, countItem(item), sizeHint, true));

  const { block, warnings } = lowerItem(analysis);
  const statements = inline ? block.statements : fit(block.statements);
  const [problem] = findProblems(statements, titleOf(item), sizeHint);
  if (problem !== undefined) return refusal(item, problem);
  return { printed: printItem(item, { ...block, statements }, program, indentStep), diagnostics: warnings };
}

export function buildItem(analysis: ItemAnalysis, indentStep: Bytes): BuiltBody {
  try {
    return runStages(analysis, indentStep);
  } catch (error) {
    // The stack can run out below the parser's limit, where every level holds several operators.
    if (!(error instanceof RangeError)) throw error;
    const { item } = analysis;
    const message = `${titleOf(item)} cannot be built: it is nested too deeply`;
    return { diagnostics: [buildFinding("error", placeOf(item), message)] };
  }
}
