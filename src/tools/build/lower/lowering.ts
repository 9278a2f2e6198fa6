import type { Borrowing } from "../../../analysis/borrowing.ts";
import { combine, type Effects, type Facts, isConstant, NO_EFFECTS } from "../../../analysis/effects.ts";
import type { Routines } from "../../../analysis/routines.ts";
import type { Types } from "../../../analysis/types.ts";
import type { Diagnostic } from "../../../syntax/diagnostic.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Expression, Node, Variable } from "../../../syntax/tree.ts";
import type { ItemAnalysis } from "../analyse.ts";
import { buildFinding } from "../findings.ts";
import { temporary } from "../plain/make.ts";
import type { Plain, PlainStatement } from "../plain/tree.ts";
import { References } from "./references.ts";

/** Statements that must run before an expression, and their effects. */
export interface Prelude {
  readonly statements: readonly PlainStatement[];
  readonly hoisted: Effects;
}

/** An expression in plain code. `effects` are those that remain in `value`. */
export interface Lowered extends Prelude {
  readonly value: Plain;
  readonly effects: Effects;
}

export function withoutPrelude(value: Plain, effects: Effects = NO_EFFECTS): Lowered {
  return { statements: [], hoisted: NO_EFFECTS, value, effects };
}

export function joinPreludes(preludes: readonly Prelude[]): Prelude {
  return {
    statements: preludes.flatMap(({ statements }) => statements),
    hoisted: preludes.reduce((effects: Effects, { hoisted }) => combine(effects, hoisted), NO_EFFECTS),
  };
}

/** The state of lowering while it makes one function of the output. */
export class Lowering implements Facts {
  readonly routines: Routines;
  readonly types: Types;
  /** The variables that are set where the statement at hand starts. */
  assigned: ReadonlySet<string> = new Set();
  /** The arrays that may change during the statement at hand. */
  references: References;
  /** Whether a literal, a conditional or a call with names may become statements ahead of its expression. */
  hoists = true;
  /** For a borrowed value, the variable that says whether it has yet to be copied. */
  readonly copyFlags = new Map<Borrowing, Variable>();
  /** In code for debugging, the variable that holds the place of the function's caller. */
  caller: Variable | undefined;
  private temporaries = 0;

  constructor(
    readonly analysis: ItemAnalysis,
    /** Lowers any expression. The modules for single constructs recurse through this. */
    private readonly lowerExpression: (node: Expression, lowering: Lowering) => Lowered,
    readonly warnings: Diagnostic[] = [],
    /** The expressions whose values this function gets as arguments. */
    readonly substitutes?: ReadonlyMap<Node, Plain>,
  ) {
    this.routines = analysis.routines;
    this.types = analysis.types;
    this.references = new References(analysis.item, false, this);
  }

  /** The state for a function that is made on the side, and gets the `substitutes` as arguments. */
  forPart(substitutes: ReadonlyMap<Node, Plain>): Lowering {
    return new Lowering(this.analysis, this.lowerExpression, this.warnings, substitutes);
  }

  /** Starts on a statement, or on an expression in the head of one. */
  enter(node: Node, givesValue: boolean): this {
    this.references = new References(node, givesValue, this);
    this.assigned = this.analysis.assigned.get(node) ?? new Set();
    return this;
  }

  /** An expression in the head of a statement. */
  lowerValue(node: Expression): Lowered {
    return this.enter(node, true).lower(node);
  }

  lower(node: Expression): Lowered {
    const substitute = this.substitutes?.get(node);
    return substitute
      ? withoutPrelude(substitute)
      : this.keepingReferences(node, () => this.lowerExpression(node, this));
  }

  /** Lowers one node by `work`: with hoisting, unless that would part one of its own operands from its array. */
  keepingReferences<Result>(node: Node, work: () => Result): Result {
    const { hoists, analysis } = this;
    this.hoists &&=
      analysis.inline ||
      this.substitutes !== undefined ||
      !analysis.changed.has(node) ||
      !this.references.forbidsHoisting(node);
    const result = work();
    this.hoists = hoists;
    return result;
  }

  /** For where hoisting cannot be avoided, as in a menu item. */
  loseReference(operand: Expression): void {
    const message = "a call in this statement changes this array, and built code may see it at another moment";
    this.warn(operand, message, "make that call in a statement of its own");
  }

  temporary(): Variable {
    return temporary(++this.temporaries);
  }

  /** Frees the temporaries of `work` afterwards. Each takes a slot of NEdit's small stack, in every level of a recursion. */
  releasing<Result>(work: () => Result): Result {
    const before = this.temporaries;
    const result = work();
    this.temporaries = before;
    return result;
  }

  /** Lets the items share temporaries. They stay taken afterwards, or they would clobber an operand that is saved later. */
  sharing<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Result[] {
    const before = this.temporaries;
    let peak = before;
    const results = items.map((item, index) => {
      this.temporaries = before;
      const result = work(item, index);
      peak = Math.max(peak, this.temporaries);
      return result;
    });
    this.temporaries = peak;
    return results;
  }

  warn(place: Span, message: string, hint: string): void {
    this.warnings.push(buildFinding("warning", place, message, hint));
  }
}

/** A constant literal is made once, before the whole statement. */
export function staysInHead({ statements, hoisted }: Prelude): boolean {
  return statements.length === 0 || isConstant(hoisted);
}
