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
import { countItem } from "./instructions.ts";
import type { Keys } from "./keys.ts";
import { findItemProblems, type Item, MAX_INSTRUCTIONS, placeOf, titleOf } from "./limits.ts";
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

/** The first and the last sizes to try, in estimated instructions: of the literals that move out, and of their parts. */
const THRESHOLD = { first: 1000, least: 20 };
const CAPACITY = { first: 3600, least: 400 };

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

/** Reads built code as NEdit will, so that nothing is let through on an estimate. */
function problemsOf(text: Bytes, title: string): Diagnostic[] {
  const { items, diagnostics, extensions } = parse(new Source("", text));
  const [fault] = [...diagnostics.map(({ message }) => message), ...extensions.map(({ feature }) => `${feature} left`)];
  if (fault === undefined) return items.flatMap((item) => findItemProblems(item, `${title}, once built,`));
  return [{ rule: BUILD_RULE, severity: "error", start: 0, end: 0, message: `${title} cannot be built: ${fault}` }];
}

const INLINE_HINT = "a menu macro cannot be split; move the large part into a function of a library, and call that";
const SPLIT_HINT = "its literals are split as far as they can be; move some statements into a function of their own";

/** Builds a function or top-level block, moving ever smaller literals out of it until it fits. */
export function buildItem(job: ItemJob): BuiltItem {
  const { item, inline } = job;
  let threshold = inline || countItem(item) < 1.5 * MAX_INSTRUCTIONS ? Infinity : THRESHOLD.first;
  let capacity = CAPACITY.first;
  for (;;) {
    const built = write(job, new SplitPlan(item, threshold, capacity), new References(job.routines));
    const own = problemsOf(built.text, titleOf(item));
    const inParts = [...built.parts.values()].flatMap((part) => problemsOf(part, `an entry in ${titleOf(item)}`));
    const [problem] = [...own, ...inParts];
    if (problem === undefined) return built;
    const canSplit = !inline && threshold > THRESHOLD.least;
    if (inParts.length > 0 && capacity > CAPACITY.least) capacity /= 2;
    else if (canSplit) threshold = Math.min(THRESHOLD.first, threshold / 4);
    else {
      const { start, end } = placeOf(item);
      const hint = problem.message.startsWith("macro too large") ? (inline ? INLINE_HINT : SPLIT_HINT) : problem.hint;
      return { ...built, diagnostics: [...built.diagnostics, { ...problem, start, end, hint }] };
    }
  }
}
