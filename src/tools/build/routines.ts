import { builtins } from "../../builtins/table.ts";
import type { Definition, Expression, Node, Program, Variable } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";

/** Stands among the written variables where code runs that this build cannot see. */
export const UNSEEN = "?";

/** The variables that some code may read and write. `a[]` is an element of `a`, and `a[][]` one further down. */
export interface Access {
  readonly reads: ReadonlySet<string>;
  readonly writes: ReadonlySet<string>;
}

/** The variable at the root of a chain of subscripts. */
export function rootOf(node: Expression): Variable | undefined {
  if (node.kind === "index" || node.kind === "field") return rootOf(node.array);
  if (node.kind === "parenthesized") return rootOf(node.inner);
  return node.kind === "variable" ? node : undefined;
}

/** What a statement or an increment writes, in the notation of `Access`. */
function writtenBy(node: Node): string | undefined {
  if (node.kind === "forIn") return node.variable.name;
  if (node.kind !== "assignment" && node.kind !== "increment" && node.kind !== "delete") return undefined;
  const { target } = node;
  if (target.kind === "variable") return target.name;
  return `${rootOf(target)?.name}${target.array.kind === "variable" ? "[]" : "[][]"}`;
}

/** What the body of one definition does itself. */
interface Summary extends Access {
  readonly calls: ReadonlySet<string>;
  readonly results: readonly Expression[];
}

function summarise(definition: Definition): Summary {
  const [reads, writes, calls] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const results: Expression[] = [];
  walk(definition, (node) => {
    const written = writtenBy(node);
    if (written?.startsWith("$")) writes.add(written);
    if (node.kind === "variable" && node.name.startsWith("$")) reads.add(node.name);
    if (node.kind === "call") calls.add(node.name.text);
    if (node.kind === "return" && node.value !== undefined) results.push(node.value);
  });
  return { reads, writes, calls, results };
}

/** What the files of one build tell about the functions that they call. */
export class Routines {
  private readonly definitions = new Map<string, Summary[]>();
  private readonly accesses = new Map<string, Access>();
  /** The globals that top-level code assigns outside any condition. */
  readonly initialised = new Set<string>();

  constructor(programs: readonly Program[]) {
    for (const item of programs.flatMap((program) => program.items))
      if (item.kind === "definition")
        this.definitions.set(item.name.text, [...(this.definitions.get(item.name.text) ?? []), summarise(item)]);
      else
        for (const statement of item.statements)
          if (statement.kind === "assignment") this.initialised.add(rootOf(statement.target)?.name ?? "");
  }

  isDefined(name: string): boolean {
    return this.definitions.has(name);
  }

  /** Whether `name` belongs to NEdit or to a function, so that assigning to it is an error. */
  isTaken(name: string): boolean {
    return (
      this.isDefined(name) || /^\$([1-9]|n_args)$/.test(name) || (builtins.get(name)?.kind ?? "result") !== "result"
    );
  }

  /** The actions that a `define` replaces. */
  replacedActions(): string[] {
    return [...this.definitions.keys()].filter((name) => builtins.get(name)?.kind === "action");
  }

  /** Whether a call of `name` may run macro code. */
  runsMacros(name: string): boolean {
    return this.isDefined(name) || !builtins.has(name) || /macro|menu/.test(name);
  }

  /** Whether a call of `name` may return the very array that a global holds. */
  mayReturnShared(name: string): boolean {
    const isShared = (node: Node): boolean => {
      if (node.kind === "variable") return node.name.startsWith("$") && !builtins.has(node.name);
      if (node.kind === "call") return this.runsMacros(node.name.text);
      if (node.kind === "index" || node.kind === "field") return isShared(node.array);
      return (node.kind === "parenthesized" || node.kind === "binary") && childrenOf(node).some(isShared);
    };
    return this.definitions.get(name)?.some(({ results }) => results.some(isShared)) ?? false;
  }

  /** The globals that a call of `name` may read and write, itself or through the functions that it calls. */
  accessOf(name: string): Access {
    const access = this.accesses.get(name) ?? this.trace(name);
    this.accesses.set(name, access);
    return access;
  }

  private trace(name: string): Access {
    const reads = new Set<string>();
    const writes = new Set<string>();
    const reached = new Set([name]);
    for (const callee of reached) {
      if (this.runsMacros(callee) && !this.isDefined(callee)) writes.add(UNSEEN);
      for (const summary of this.definitions.get(callee) ?? []) {
        for (const read of summary.reads) reads.add(read);
        for (const written of summary.writes) writes.add(written);
        for (const called of summary.calls) reached.add(called);
      }
    }
    return { reads, writes };
  }
}
