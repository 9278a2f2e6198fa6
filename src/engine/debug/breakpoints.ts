import { compile } from "../../compiler/compile.ts";
import type { Source } from "../../syntax/source.ts";
import { walk } from "../../syntax/walk.ts";
import { toBytes } from "../../text/bytes.ts";
import { TypedCode } from "../typed-code.ts";

export interface BreakpointOptions {
  /** An expression. The breakpoint counts only where it is true. */
  readonly condition?: string | undefined;
  /** Such as `3`, `>= 3` or `% 3`. */
  readonly hitCondition?: string | undefined;
  /** Text with expressions in braces, which is logged instead of stopping. */
  readonly logMessage?: string | undefined;
}

const HIT_TESTS: Readonly<Record<string, (hits: number, wanted: number) => boolean>> = {
  "": (hits, wanted) => hits === wanted,
  "=": (hits, wanted) => hits === wanted,
  "==": (hits, wanted) => hits === wanted,
  ">": (hits, wanted) => hits > wanted,
  ">=": (hits, wanted) => hits >= wanted,
  "<": (hits, wanted) => hits < wanted,
  "<=": (hits, wanted) => hits <= wanted,
  "%": (hits, wanted) => hits % wanted === 0,
};

export class Breakpoint {
  readonly condition: TypedCode | undefined;
  /** Text and expressions in turn. */
  readonly message: readonly (string | TypedCode)[] | undefined;
  /** Why it can never be hit. */
  problem: string | undefined;
  private hits = 0;
  private readonly isWanted: (hits: number) => boolean = () => true;

  constructor({ condition = "", hitCondition = "", logMessage = "" }: BreakpointOptions) {
    this.condition = condition.trim() === "" ? undefined : this.codeOf("condition", condition);
    this.message =
      logMessage === ""
        ? undefined
        : logMessage.split(/\{([^{}]+)\}/).map((piece, at) => (at % 2 ? this.codeOf("message", piece) : piece));
    if (hitCondition.trim() === "") return;
    const [, operator = "?", count] = /^\s*([<>=%]*)\s*(\d+)\s*$/.exec(hitCondition) ?? [];
    const test = HIT_TESTS[operator];
    if (test === undefined) this.problem = "a hit count looks like 3, >= 3 or % 3";
    else this.isWanted = (hits) => test(hits, Number(count));
  }

  /** Counts a hit, and says whether to act on it. */
  hit(): boolean {
    return this.isWanted(++this.hits);
  }

  private codeOf(what: string, text: string): TypedCode {
    const code = new TypedCode(what, toBytes(text));
    const [error] = compile(code.source).program.diagnostics;
    if (error !== undefined) this.problem = `in the ${what}: ${error.message}`;
    return code;
  }
}

/** In order, the offsets at which code that is compiled for an observer says that it has arrived. */
export function stoppingPlaces(source: Source): number[] {
  const offsets: number[] = [];
  walk(compile(source).program, (node, parent) => {
    if ((parent?.kind === "block" || parent?.kind === "topLevel") && node.kind !== "include") offsets.push(node.start);
    if (node.kind === "if") for (const { start } of node.branches.slice(1)) offsets.push(start);
    if (node.kind === "doWhile" && node.condition) offsets.push(node.condition.start);
  });
  return offsets.sort((left, right) => left - right);
}
