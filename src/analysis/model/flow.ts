import type { Span } from "../../syntax/source.ts";
import type { Block, If, Node, Statement, Variable } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { constantTruth } from "../constants.ts";
import { alwaysRuns, isLoop, type Loop, lower } from "../control.ts";
import { declaredParameters, isBare, statementsOf } from "../names.ts";
import { remembered } from "../remembered.ts";
import { surelySetAfter } from "../surely-set.ts";
import type { IndexedBody, Use } from "./indexed-body.ts";

/** A read that no path reaches with a value. A read that only some paths reach with one is left alone. */
export interface UnsetRead {
  readonly variable: Variable;
  /** Whether a `for … in` that ran to its end took the value away. */
  readonly afterLoop: boolean;
}

export interface DeadCode extends Span {
  /** The statement that control never leaves, or undefined for code under a constant condition such as `if (0)`. */
  readonly after: Statement | undefined;
}

export interface Flow {
  /** The first such read of each local. */
  readonly unsetReads: readonly UnsetRead[];
  readonly dead: readonly DeadCode[];
}

/** One bit for each local that may have a value; undefined where control cannot be. */
type State = bigint | undefined;

interface Rounds {
  /** The locals that an earlier round may have set. */
  readonly carried: bigint;
  breaks: State;
  continues: State;
}

function merge(left: State, right: State): State {
  return left === undefined ? right : right === undefined ? left : left | right;
}

class FlowFollower implements Flow {
  readonly unsetReads: UnsetRead[] = [];
  readonly dead: DeadCode[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly setInLoop = new Map<Node, bigint>();
  private readonly finishedLoops = new Set<string>();
  private readonly reported = new Set<string>();
  private loop: Rounds | undefined;
  private fromOtherRounds = 0n;

  constructor(body: IndexedBody) {
    for (const [name, uses] of body.variables) {
      if (!isBare(name)) continue;
      this.indexes.set(name, this.indexes.size);
      for (const use of uses) this.noteInLoops(use);
    }
    let state = 0n;
    for (const { variable, fallback } of declaredParameters(body.node)) {
      this.read(fallback, state);
      state |= this.bit(variable.name);
    }
    this.statements(statementsOf(body.node), state);
  }

  private bit(name: string): bigint {
    const index = this.indexes.get(name);
    return index === undefined ? 0n : 1n << BigInt(index);
  }

  private noteInLoops({ node, parent, role }: Use): void {
    if (role === "read" || role === "update") return;
    let needsItself: boolean | undefined;
    for (let site = parent; site !== undefined; site = site.parent) {
      if (!isLoop(site.node)) continue;
      // `s = s "x"` and the like must read the variable before they can set it.
      needsItself ??=
        role === "set" && parent?.node.kind === "assignment" && surelySetAfter(parent.node.value).has(node.name);
      if (needsItself) return;
      this.setInLoop.set(site.node, (this.setInLoop.get(site.node) ?? 0n) | this.bit(node.name));
    }
  }

  /** Follows code that the first round of the loop may skip, and that can therefore rely on other rounds. */
  private skippable<Result>(follow: () => Result): Result {
    const { fromOtherRounds } = this;
    this.fromOtherRounds |= this.loop?.carried ?? 0n;
    const result = follow();
    // After a `continue`, the whole rest of the round may be skipped.
    if (this.loop?.continues === undefined) this.fromOtherRounds = fromOtherRounds;
    return result;
  }

  private statements(statements: readonly Statement[], entry: State): State {
    let state = entry;
    let previous: Statement | undefined;
    for (const statement of statements) {
      if (statement.kind === "include") continue;
      if (state === undefined) {
        const end = statements.at(-1)?.end ?? statement.end;
        this.dead.push({ start: statement.start, end, after: previous });
        break;
      }
      state = this.statement(statement, state);
      previous = statement;
    }
    return state;
  }

  private block(block: Block, state: State): State {
    return this.statements(block.statements, state);
  }

  private statement(statement: Statement, state: bigint): State {
    const node = lower(statement);
    switch (node.kind) {
      case "assignment": {
        const { target, operator, value } = node;
        const root = target.kind === "variable" ? target : target.array;
        if (operator !== "=" || root.kind !== "variable") break;
        // `a[k] = v` creates the array before it works out the key and the value.
        const after = state | this.bit(root.name);
        if (target.kind === "index") for (const key of target.keys) this.read(key, after);
        this.read(value, target === root ? state : after);
        return after;
      }
      case "if":
        this.read(node.branches[0]?.condition, state);
        return this.skippable(() => this.branches(node, state));
      case "loop": {
        const start = this.statements(node.setup, state) ?? state;
        if (!node.skipsFirstTest) this.read(node.over?.array ?? node.condition, start);
        return this.skippable(() => this.rounds(node, start));
      }
      case "break":
        if (this.loop) this.loop.breaks = merge(this.loop.breaks, state);
        return undefined;
      case "continue":
        if (this.loop) this.loop.continues = merge(this.loop.continues, state);
        return undefined;
      case "return":
        this.read(node.value, state);
        return undefined;
      default:
        node.kind satisfies "increment" | "delete" | "call" | "include" | "invalid";
    }
    this.read(node, state);
    return state;
  }

  private branches(node: If, entry: bigint): State {
    let remaining: State = entry;
    let after: State;
    for (const [index, { condition, body }] of node.branches.entries()) {
      const truth = constantTruth(condition);
      if (index > 0 && remaining !== undefined) this.read(condition, remaining);
      after = merge(after, this.block(body, truth === false ? undefined : remaining));
      if (truth === true) remaining = undefined;
    }
    return merge(after, node.otherwise ? this.block(node.otherwise, remaining) : remaining);
  }

  private rounds({ statement, over, condition, skipsFirstTest, body, steps }: Loop, start: bigint): State {
    const truth = over === undefined ? constantTruth(condition) : undefined;
    const given = this.bit(over?.key?.name ?? "") | this.bit(over?.value?.name ?? "");
    const unsetAtEnd = over?.value === undefined ? over?.key : undefined;
    const outer = this.loop;
    const carried = this.setInLoop.get(statement) ?? 0n;
    const loop: Rounds = { carried, breaks: undefined, continues: undefined };
    this.loop = loop;
    const end = this.block(body, truth === false && !skipsFirstTest ? undefined : start | given);
    const again = merge(end, loop.continues);
    if (again !== undefined) this.statements(steps, again);
    if (again !== undefined && skipsFirstTest) this.read(condition, again);
    this.loop = outer;
    if (unsetAtEnd !== undefined) this.finishedLoops.add(unsetAtEnd.name);
    const staysInside = truth === true || (skipsFirstTest && again === undefined);
    const ranOut = staysInside ? undefined : (start | carried) & ~this.bit(unsetAtEnd?.name ?? "");
    return merge(ranOut, loop.breaks === undefined ? undefined : loop.breaks | carried);
  }

  private read(node: Node | undefined, state: bigint): void {
    if (node === undefined || node.kind === "string" || node.kind === "number") return;
    if (node.kind === "variable") {
      const { name } = node;
      if (!this.indexes.has(name) || this.reported.has(name)) return;
      if (((state | this.fromOtherRounds) & this.bit(name)) !== 0n) return;
      this.reported.add(name);
      this.unsetReads.push({ variable: node, afterLoop: this.finishedLoops.has(name) });
    } else
      for (const child of childrenOf(node))
        if (alwaysRuns(child, node)) this.read(child, state);
        else this.skippable(() => this.read(child, state));
  }
}

/** Follows control through a body. A body with a syntax error is not judged. */
export const flowOf = remembered(
  (body: IndexedBody): Flow => (body.broken ? { unsetReads: [], dead: [] } : new FlowFollower(body)),
);
