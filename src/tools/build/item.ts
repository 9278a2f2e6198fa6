import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import type { Node, Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { findAssigned } from "./assigned.ts";
import { receivesNames } from "./changes.ts";
import { escapeName, type Helper, NAMES } from "./convention.ts";
import { Excerpts } from "./excerpts.ts";
import { lowerExpression } from "./expressions.ts";
import type { Keys } from "./keys.ts";
import { findItemProblems, type Item, MAX_INSTRUCTIONS, placeOf, titleOf, tooLarge } from "./limits.ts";
import { References } from "./references.ts";
import type { Routines } from "./routines.ts";
import { BUILD_RULE, Scope, type Unit } from "./scope.ts";
import { SplitPlan } from "./split-plan.ts";
import { StatementWriter } from "./statements.ts";

export interface ItemJob {
  readonly item: Item;
  readonly program: Program;
  readonly changed: ReadonlySet<Node>;
  readonly keys: Keys;
  readonly routines: Routines;
  readonly step: Bytes;
  readonly inline: boolean;
}

export interface BuiltItem {
  readonly text: Bytes;
  readonly helpers: ReadonlySet<Helper>;
  /** Definitions that must come before it, by name. */
  readonly parts: ReadonlyMap<string, Bytes>;
  readonly diagnostics: readonly Diagnostic[];
}

// Sizes are estimates, in instructions.
/** Of the literals that move out of a function, from one attempt to the next. */
const THRESHOLDS = [1000, 200, 20];
/** Of their parts. */
const CAPACITY = { first: 2800, least: 400 };
/** A function this large is not tried while it can be split further; at twice this, none at all. */
const HOPELESS = 1.5 * MAX_INSTRUCTIONS;

function write(job: ItemJob, plan: SplitPlan, references: References): BuiltItem {
  const { item, program, step } = job;
  const excerpts = new Excerpts(program, step);
  const receives = receivesNames(item, job.keys);
  const byproducts = {
    helpers: new Set<Helper>(),
    parts: new Map<string, Bytes>(),
    warnings: [],
    unsafe: new Set<Node>(),
  };
  const unit: Unit = { ...job, ...byproducts, excerpts, plan, references, receives, lower: lowerExpression };
  const scope = new Scope(unit);
  const writer = new StatementWriter(scope, findAssigned(item));
  const indent = excerpts.indentAt(item.start);
  let text: Bytes;
  if (item.kind === "definition") {
    const name = escapeName(item.name.text);
    const first = receives ? [`${NAMES} = ${scope.helperCall("nmac_receive", [`"${name}"`])}`] : [];
    const body = writer.body(item.name.end, item.body, indent, { first, last: [] });
    text = excerpts.copy(item.start, item.name.start) + name + body;
  } else text = item.braced ? writer.body(item.start, item, indent) : writer.series(item.statements);
  for (const node of unit.unsafe) references.unhoisted.add(node);
  if (unit.unsafe.size > 0) return write(job, plan, references);
  return { text, helpers: unit.helpers, parts: unit.parts, diagnostics: unit.warnings };
}

function cannotBuild(title: string, reason: string): Diagnostic {
  return { rule: BUILD_RULE, severity: "error", start: 0, end: 0, message: `${title} cannot be built: ${reason}` };
}

/** Reads built code as NEdit will, so that nothing is let through on an estimate. */
function problemOf(text: Bytes, title: string): Diagnostic | undefined {
  const { items, diagnostics, extensions } = parse(new Source("", text));
  if (diagnostics[0] !== undefined) return cannotBuild(title, diagnostics[0].message);
  if (extensions.length > 0) return cannotBuild(title, "new syntax is left in it");
  return items.flatMap((item) => findItemProblems(item, `${title}, once built,`))[0];
}

function refusal(item: Item, problem: Diagnostic): BuiltItem {
  const { start, end } = placeOf(item);
  return { text: "", helpers: new Set(), parts: new Map(), diagnostics: [{ ...problem, start, end }] };
}

const INLINE_HINT = "a menu macro cannot be split; move the large part into a function of a library, and call that";
const SPLIT_HINT = "its literals are split as far as they can be; move some statements into a function of their own";

/** Writes the item, moving ever smaller literals out of it until it fits. */
function fit(job: ItemJob): BuiltItem {
  const { item, inline } = job;
  const canSplit = !inline && new SplitPlan(item, Math.min(...THRESHOLDS), CAPACITY.first).split.size > 0;
  const thresholds = canSplit ? [Infinity, ...THRESHOLDS] : [Infinity];
  const sizeHint = inline ? INLINE_HINT : SPLIT_HINT;
  let capacity = CAPACITY.first;
  for (;;) {
    const plan = new SplitPlan(item, thresholds[0] ?? Infinity, capacity);
    const isLast = thresholds.length === 1;
    if (!isLast && plan.size > HOPELESS) {
      thresholds.shift();
      continue;
    }
    if (plan.size > 2 * HOPELESS)
      return refusal(item, { ...tooLarge(item, `${titleOf(item)}, once built,`, plan.size + 1, true), hint: sizeHint });
    const built = write(job, plan, new References(job.routines));
    const own = problemOf(built.text, titleOf(item));
    let inPart: Diagnostic | undefined;
    for (const part of built.parts.values()) inPart ??= problemOf(part, `an entry in ${titleOf(item)}`);
    const problem = own ?? inPart;
    if (problem === undefined) return built;
    if (inPart !== undefined && capacity > CAPACITY.least) capacity /= 2;
    else if (!isLast) thresholds.shift();
    else {
      const hint = problem.message.startsWith("macro too large") ? sizeHint : problem.hint;
      return refusal(item, { ...problem, hint });
    }
  }
}

export function buildItem(job: ItemJob): BuiltItem {
  try {
    return fit(job);
  } catch (error) {
    // The stack can run out below the parser's limit, where every level holds several operators.
    if (!(error instanceof RangeError)) throw error;
    return refusal(job.item, cannotBuild(titleOf(job.item), "it is nested too deeply"));
  }
}
