import { reservesName } from "../builtins/declare/builtin.ts";
import { builtins } from "../builtins/table.ts";
import { isStdName } from "../std/library.ts";
import type { Definition, Expression, Node, Program } from "../syntax/tree.ts";
import { childrenOf, walk } from "../syntax/walk.ts";
import { isArgument } from "./arguments.ts";
import { writesOf } from "./control.ts";
import { mayBeLent } from "./lenders.ts";
import { bareNamesOf, calleeOf, isBare, rootOf } from "./names.ts";
import { mergesArrays } from "./operators.ts";
import { Writes } from "./writes.ts";

/** The variables that some code may read and write. */
export interface Access {
  readonly reads: ReadonlySet<string>;
  readonly writes: Writes;
}

/** What the body of one definition does itself. */
interface Summary extends Access {
  readonly calls: ReadonlySet<string>;
  readonly results: readonly Expression[];
}

function summarise(definition: Definition): Summary {
  const [reads, writes] = [new Set<string>(), [] as Writes[]];
  const results: Expression[] = [];
  walk(definition, (node) => {
    for (const { variable, depth } of writesOf(node))
      if (!isBare(variable.name)) writes.push(Writes.of(variable.name, depth, node.kind === "delete"));
    if (node.kind === "variable" && !isBare(node.name)) reads.add(node.name);
    if (node.kind === "return" && node.value !== undefined) results.push(node.value);
  });
  return { reads, writes: Writes.union(writes), calls: bareNamesOf(definition).called, results };
}

function isPlainlyArray(node: Node): boolean {
  if (node.kind === "variable") return node.name === "$empty_array";
  return node.kind === "array" || (mergesArrays(node) && childrenOf(node).some(isPlainlyArray));
}

/** Whether a macro could hang in a call: of anything but a built-in that matches no pattern and asks nobody. */
export function mayTakeLong(name: string): boolean {
  const builtin = builtins.get(name);
  if (builtin?.kind !== "function" && builtin?.kind !== "action") return true;
  return (
    builtin.parameters.some(({ kind }) => kind === "pattern") ||
    builtin.steps !== undefined ||
    (builtin.effects?.some((effect) => effect !== "edits") ?? builtin.kind === "action")
  );
}

/** Whether a name is an action in every editor that has not replaced it. */
export function isAction(name: string): boolean {
  const builtin = builtins.get(name);
  return builtin?.kind === "action" && reservesName(builtin);
}

/** What some programs tell about the functions that they call. */
export class Routines {
  private readonly definitions = new Map<string, Summary[]>();
  private readonly accesses = new Map<string, Access>();
  /** The globals that top-level code assigns outside any condition. */
  readonly initialised = new Set<string>();

  private readonly called = new Set<string>();
  private readonly globalsThatHoldArrays = new Map<string, boolean>();

  constructor(programs: readonly Program[]) {
    for (const program of programs) walk(program, (node) => this.note(node));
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

  isCalled(name: string): boolean {
    return this.called.has(name);
  }

  /** Whether `name` belongs to NEdit or to a function, so that assigning to it is an error. */
  isTaken(name: string): boolean {
    const builtin = builtins.get(name);
    return this.isDefined(name) || isArgument(name) || (reservesName(builtin) && builtin?.kind !== "result");
  }

  /** Whether `name` is a built-in variable or function whose value is an integer, and is not replaced. */
  givesInteger(name: string): boolean {
    const builtin = builtins.get(name);
    const hasValue = builtin?.kind === "variable" || builtin?.kind === "function";
    return hasValue && builtin.returns === "integer" && !this.isDefined(name);
  }

  /** The actions that a `define` replaces. */
  replacedActions(): string[] {
    return [...this.definitions.keys()].filter((name) => isAction(name));
  }

  /** Whether a call of `name` may run macro code. */
  runsMacros(name: string): boolean {
    const builtin = builtins.get(name);
    if (builtin === undefined || !reservesName(builtin) || this.isDefined(name)) return true;
    return "effects" in builtin && (builtin.effects?.includes("runsMacros") ?? false);
  }

  /** Whether an expression may give the very array that a global holds. */
  mayBeShared(node: Expression): boolean {
    return mayBeLent(node, (name) => this.runsMacros(name));
  }

  mayReturnShared(name: string): boolean {
    return this.definitions.get(name)?.some(({ results }) => results.some((node) => this.mayBeShared(node))) ?? false;
  }

  /** Whether the programs set a global, and only ever to an array. */
  holdsArray(name: string): boolean {
    return this.globalsThatHoldArrays.get(name) ?? false;
  }

  /** The globals that a call of `name` may read and write, itself or through the functions that it calls. */
  accessOf(name: string): Access {
    const access = this.accesses.get(name) ?? this.trace(name);
    this.accesses.set(name, access);
    return access;
  }

  private note(node: Node): void {
    const callee = calleeOf(node);
    if (callee !== undefined) this.called.add(callee.text);
    for (const { variable, depth } of writesOf(node)) {
      if (isBare(variable.name)) continue;
      const isArray = depth > 0 || (node.kind === "assignment" && isPlainlyArray(node.value));
      this.globalsThatHoldArrays.set(variable.name, isArray && (this.globalsThatHoldArrays.get(variable.name) ?? true));
    }
  }

  private trace(name: string): Access {
    const reads = new Set<string>();
    const writes: Writes[] = [];
    const reached = new Set([name]);
    for (const callee of reached) {
      if (this.runsMacros(callee) && !this.isDefined(callee)) writes.push(Writes.UNSEEN);
      for (const summary of this.definitions.get(callee) ?? []) {
        for (const read of summary.reads) reads.add(read);
        writes.push(summary.writes);
        for (const called of summary.calls) reached.add(called);
      }
    }
    return { reads, writes: Writes.union(writes) };
  }
}

/** Whether some programs surely touch nothing but their documents: no file, shell or dialog, and no code out of sight. */
export function keepToThemselves(programs: readonly Program[]): boolean {
  const bodies = programs.flatMap(({ items }) => items);
  const defined = new Set(bodies.flatMap((body) => (body.kind === "definition" ? body.name.text : [])));
  return bodies
    .flatMap((body) => [...bareNamesOf(body).called])
    .every((name) => {
      const builtin = builtins.get(name);
      if (builtin === undefined) return defined.has(name) || isStdName(name);
      return !("effects" in builtin && builtin.effects?.some((effect) => effect !== "edits"));
    });
}
