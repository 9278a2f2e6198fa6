import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Assigned } from "./assigned.ts";
import { type Helper, TEMPORARY_PREFIX } from "./convention.ts";
import type { Effects, Facts } from "./effects.ts";
import type { Excerpts } from "./excerpts.ts";
import type { Keys } from "./keys.ts";
import type { References } from "./references.ts";
import type { Routines } from "./routines.ts";
import type { SplitPlan } from "./split-plan.ts";

/** The rule of the diagnostics that are about building, not about syntax or limits. */
export const BUILD_RULE = "build";

/** Statements that must run before an expression, one line each. */
export interface Prelude {
  readonly lines: readonly Bytes[];
  readonly hoisted: Effects;
}

/** An expression in the syntax of NEdit 5.7. `effects` are those that remain in `text`. */
export interface Lowered extends Prelude {
  readonly text: Bytes;
  readonly effects: Effects;
}

/** What lowering a function or top-level block yields, apart from its own text. */
export interface Byproducts {
  readonly helpers: Set<Helper>;
  /** The definitions that hold parts of large literals, by name. */
  readonly parts: Map<string, Bytes>;
  readonly warnings: Diagnostic[];
  /** The nodes in which hoisting changed the meaning. */
  readonly unsafe: Set<Node>;
}

/** What stays the same throughout one function or top-level block of the source. */
export interface Unit extends Byproducts {
  readonly routines: Routines;
  readonly excerpts: Excerpts;
  readonly keys: Keys;
  readonly plan: SplitPlan;
  readonly references: References;
  /** The nodes that cannot be copied as they are. */
  readonly changed: ReadonlySet<Node>;
  /** Whether it is a function that takes named arguments. */
  readonly receives: boolean;
  /** Whether the output may hold no `define`. */
  readonly inline: boolean;
  /** Lowers any expression. The modules for single constructs recurse through this. */
  readonly lower: (node: Expression, scope: Scope) => Lowered;
}

/** One function of the output while it is being written: a unit itself, or a part of one of its literals. */
export class Scope implements Facts {
  readonly routines: Routines;
  assigned: Assigned = new Set();
  /** The indentation of the statement at hand. */
  indent: Bytes = "";
  /** Whether a literal or a call with names may become statements ahead of its expression. */
  hoists = true;
  /** The expressions whose values this function gets as arguments. */
  substitutes: ReadonlyMap<Node, Lowered> | undefined;
  private current: Node | undefined;
  private temporaries = 0;

  constructor(
    readonly unit: Unit,
    readonly isPart = false,
  ) {
    this.routines = unit.routines;
    if (isPart) this.indent = unit.excerpts.step;
  }

  lower(node: Expression): Lowered {
    return this.substitutes?.get(node) ?? this.within(node, () => this.unit.lower(node, this));
  }

  /** Does the `work` of lowering `node`. */
  within(node: Node, work: () => Lowered): Lowered {
    const { current, hoists } = this;
    this.current = node;
    if (this.substitutes === undefined && this.unit.references.unhoisted.has(node)) this.hoists = false;
    const lowered = work();
    [this.current, this.hoists] = [current, hoists];
    return lowered;
  }

  /** Notes that hoisting has parted `operand` from its array. The next attempt avoids that, where it can. */
  loseReference(operand: Expression): void {
    const { references, inline } = this.unit;
    if (this.current && !references.unhoisted.has(this.current) && !inline) this.unit.unsafe.add(this.current);
    else
      this.warn(
        operand,
        "a call in this statement changes this array, and built code may see it at another moment",
        "make that call in a statement of its own",
      );
  }

  temporary(): string {
    return `${TEMPORARY_PREFIX}${++this.temporaries}`;
  }

  /** Frees the temporaries of `work` afterwards. Each takes a slot of NEdit's small stack, in every level of a recursion. */
  releasing<Result>(work: () => Result): Result {
    const before = this.temporaries;
    const result = work();
    this.temporaries = before;
    return result;
  }

  /** Lets the items share temporaries. They stay taken afterwards, or they would clobber an operand that is saved later. */
  sharing<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[] {
    const before = this.temporaries;
    let peak = before;
    const results = items.map((item) => {
      this.temporaries = before;
      const result = work(item);
      peak = Math.max(peak, this.temporaries);
      return result;
    });
    this.temporaries = peak;
    return results;
  }

  indented(lines: readonly Bytes[]): Bytes[] {
    return lines.map((line) => this.unit.excerpts.step + line);
  }

  /** Breaks a long statement. */
  get continuation(): Bytes {
    return ` \\\n${this.indent}${this.unit.excerpts.step}`;
  }

  helperCall(helper: Helper, args: readonly Bytes[]): Bytes {
    this.unit.helpers.add(helper);
    return `${helper}(${args.join(", ")})`;
  }

  /** A condition that holds if the value of the variable `key` is numeric. */
  numericTest(key: Bytes): Bytes {
    if (!this.routines.isDefined("valid_number")) return `valid_number(${key})`;
    return `replace_in_string("x" ${key} "x", "x[ \\t]*[-+]?[0-9]*[ \\t]*x", "y", "regex") == "y"`;
  }

  /** A statement that stops the macro. NEdit has none, but its error for a missing element shows the key. */
  failure(message: string): Bytes {
    return `${this.temporary()} = $empty_array["${message}"]`;
  }

  warn({ start, end }: Span, message: string, hint: string): void {
    this.unit.warnings.push({ rule: BUILD_RULE, severity: "warning", start, end, message, hint });
  }
}
