import { reservesName } from "../builtins/declare/builtin.ts";
import { builtins } from "../builtins/table.ts";
import type { Definition, Expression, Node, Program } from "../syntax/tree.ts";
import { childrenOf, walk } from "../syntax/walk.ts";
import { isArgument } from "./arguments.ts";
import { writesOf } from "./control.ts";
import { bareNamesOf, calleeOf, isBare, rootOf } from "./names.ts";
import { mergesArrays } from "./operators.ts";

/** Stands among the written variables where code runs that is not among the programs. */
export const UNSEEN = "?";

/**
 * The variables that some code may read and write. `a[]` is an element of `a`, and `a[][]` one further down.
 * `delete a` stands beside those if an element may go.
 */
export interface Access {
  readonly reads: ReadonlySet<string>;
  readonly writes: ReadonlySet<string>;
}

/** What the body of one definition does itself. */
interface Summary extends Access {
  readonly calls: ReadonlySet<string>;
  readonly results: readonly Expression[];
}

function summarise(definition: Definition): Summary {
  const [reads, writes] = [new Set<string>(), new Set<string>()];
  const results: Expression[] = [];
  walk(definition, (node) => {
    for (const { variable, depth } of writesOf(node))
      if (!isBare(variable.name)) writes.add(variable.name + "[]".repeat(Math.min(depth, 2)));
    if (node.kind === "delete" && !isBare(rootOf(node.target)?.name ?? ""))
      writes.add(`delete ${rootOf(node.target)?.name}`);
    if (node.kind === "variable" && !isBare(node.name)) reads.add(node.name);
    if (node.kind === "return" && node.value !== undefined) results.push(node.value);
  });
  return { reads, writes, calls: bareNamesOf(definition).called, results };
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
    switch (node.kind) {
      case "variable":
        return !isBare(node.name) && !builtins.has(node.name);
      case "call":
        return this.runsMacros(node.name.text);
      case "index":
      case "field":
        return this.mayBeShared(node.array);
      case "parenthesized":
      case "binary":
        return (childrenOf(node) as readonly Expression[]).some((operand) => this.mayBeShared(operand));
      default:
        node.kind satisfies
          | "number"
          | "string"
          | "array"
          | "increment"
          | "unary"
          | "concatenation"
          | "conditional"
          | "invalid";
        return false;
    }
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
