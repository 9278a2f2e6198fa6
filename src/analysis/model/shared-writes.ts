// The changes to an element that would also show through another variable if arrays were never copied.
import type { Span } from "../../syntax/source.ts";
import type { Node } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { isRepeatable } from "../borrowing.ts";
import { isLoop, writesOf } from "../control.ts";
import { type ArrayFlow, ArrayFlows, type Holder } from "./array-flow.ts";
import type { FileScope } from "./file-scope.ts";
import type { Site, Use } from "./indexed-body.ts";

/** An array that holds itself would lead ever deeper. */
const DEEPEST = 6;

export interface SharedWrite {
  readonly use: Use;
  /** Where the array came to be shared. */
  readonly flow: ArrayFlow;
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function ancestorsOf(site: Site): Node[] {
  return site.parent === undefined ? [] : [site.parent.node, ...ancestorsOf(site.parent)];
}

/** Whether a local may still have at `use` the array that it had at `earlier`. */
function keepsArray(earlier: Span, use: Use): boolean {
  const around = ancestorsOf(use);
  const loops = around.filter((node) => isLoop(node) && holds(node, earlier));
  if (earlier.end > use.node.start && loops.length === 0) return false;
  const since = earlier.end <= use.node.start ? earlier.end : (loops[0]?.start ?? 0);
  return !use.body.variables.get(use.node.name)?.some(({ role, parent }) => {
    const isBetween = role === "set" && parent && parent.node.start >= since && parent.node.end <= use.node.start;
    const block = parent?.parent?.node;
    return isBetween && !holds(parent.node, earlier) && block?.kind !== "for" && around.some((node) => node === block);
  });
}

/** Whether anything may look at the source of a flow afterwards. */
function staysInSight({ source, node, body }: ArrayFlow): boolean {
  if (source.kind !== "local") return source.kind !== "result";
  return body.variables.get(source.name)?.some((use) => use.role !== "set" && keepsArray(node, use)) ?? false;
}

/** Looks for another holder of the array that one statement changes. */
class Search {
  private readonly seen = new Map<Holder, Set<string>>();

  constructor(
    private readonly flows: ArrayFlows,
    private readonly written: Holder,
    private readonly use: Use,
  ) {}

  /** Whether the array `level` subscripts below the flow's target is also its source's, or somebody's before that. */
  wasLent(flow: ArrayFlow, level: number): boolean {
    const own = level - flow.to + flow.from;
    if (level < flow.to + flow.copied || !this.isNew(flow.source, "from", own)) return false;
    if (staysInSight(flow) && (flow.source !== this.written || own !== level)) return true;
    const others = this.flows.outOf.get(flow.source)?.filter((other) => other !== flow && flow.source.kind === "local");
    return (
      (this.flows.into.get(flow.source) ?? []).some((earlier) => this.wasLent(earlier, own)) ||
      (others ?? []).some((other) => this.isKept(other, own))
    );
  }

  /** Whether the array `level` subscripts below the flow's source ends up where it outlives the flow. */
  isKept(flow: ArrayFlow, level: number): boolean {
    const { target } = flow;
    const own = level - flow.from + flow.to;
    if (level < flow.from + flow.copied || !this.isNew(target, "to", own)) return false;
    if (target === this.written && own === level) return false;
    if (target.kind === "global" || (target.kind === "local" && this.isAlive(target))) return true;
    return (this.flows.outOf.get(target) ?? []).some((later) => this.isKept(later, own));
  }

  /** Whether a local may be looked at after the change. */
  private isAlive({ name, body, loop }: Holder): boolean {
    const { use, written } = this;
    if (body !== use.body) return written.kind === "global";
    if (loop !== undefined) return holds(loop, use.node);
    return body.variables.get(name)?.some((later) => later.role !== "set" && keepsArray(use.node, later)) ?? false;
  }

  private isNew(holder: Holder, direction: string, level: number): boolean {
    const seen = this.seen.get(holder) ?? new Set();
    const { size } = seen;
    this.seen.set(holder, seen.add(direction + level));
    return level <= DEEPEST && seen.size > size;
  }
}

/** Built code copies a borrowed array before it changes it, if it can evaluate the inner keys ahead. */
function isUnshared({ borrowing }: ArrayFlow, statement: Node): boolean {
  const [target] = childrenOf(statement);
  const outer = target?.kind === "index" || target?.kind === "field" ? target.array : undefined;
  return !!borrowing?.writes.has(statement) && outer !== undefined && isRepeatable(outer);
}

export function findSharedWrites(scope: FileScope): SharedWrite[] {
  const flows = new ArrayFlows(scope);
  const uses = scope.file.bodies.flatMap(({ variables }) => [...variables.values()].flat());
  return uses.flatMap((use): SharedWrite[] => {
    const statement = use.role === "read" ? undefined : ancestorsOf(use).find((node) => writesOf(node).length > 0);
    const level = (statement ? (writesOf(statement)[0]?.depth ?? 0) : 0) - 1;
    if (statement === undefined || level < 0) return [];
    const holder = flows.variable(use.node.name, use.body);
    const search = new Search(flows, holder, use);
    const reaches = ({ node }: ArrayFlow): boolean => holder.kind === "global" || keepsArray(node, use);
    const flow =
      flows.into
        .get(holder)
        ?.find((each) => reaches(each) && !isUnshared(each, statement) && search.wasLent(each, level)) ??
      flows.outOf.get(holder)?.find((each) => reaches(each) && search.isKept(each, level));
    return flow === undefined ? [] : [{ use, flow }];
  });
}
