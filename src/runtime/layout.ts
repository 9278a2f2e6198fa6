import type { Bytes } from "../text/bytes.ts";

/** An array with more constant keys than this keeps the rest in its hash table. */
export const MAX_FIELDS = 24;
/** Keys that are added in an order that depends on data could otherwise breed layouts without end. */
const MAX_LAYOUTS = 20_000;

/** How to build the fields of `left + right`. */
export interface MergePlan {
  readonly right: Layout;
  readonly layout: Layout;
  /** For each field of the result: a slot of the right array, or `~slot` of the left. */
  readonly sources: readonly number[];
}

/**
 * An ordered list of keys, shared by all arrays that got these keys as constants. Such an array holds only the values,
 * and code that has met the layout before finds a value without hashing.
 */
export class Layout {
  readonly slots: ReadonlyMap<Bytes, number>;
  private readonly extensions = new Map<Bytes, Layout>();
  private readonly merges = new Map<Layout, MergePlan>();
  private lastMerge: MergePlan | undefined = undefined;

  constructor(
    readonly keys: readonly Bytes[],
    /** How many more layouts may descend from the same root. */
    private readonly budget: { left: number },
  ) {
    this.slots = new Map(keys.map((key, slot) => [key, slot]));
  }

  /** This layout with one more key, unless that would pass a limit. */
  with(key: Bytes): Layout | undefined {
    let extended = this.extensions.get(key);
    if (extended === undefined && this.keys.length < MAX_FIELDS && this.budget.left > 0) {
      this.budget.left--;
      extended = new Layout([...this.keys, key], this.budget);
      this.extensions.set(key, extended);
    }
    return extended;
  }

  withAll(keys: readonly Bytes[]): Layout | undefined {
    return keys.reduce<Layout | undefined>(
      (layout, key) => (layout?.slots.has(key) ? layout : layout?.with(key)),
      this,
    );
  }

  mergedWith(right: Layout): MergePlan | undefined {
    if (this.lastMerge?.right !== right) this.lastMerge = this.merges.get(right) ?? this.planMerge(right);
    return this.lastMerge;
  }

  private planMerge(right: Layout): MergePlan | undefined {
    const layout = this.withAll(right.keys);
    if (layout === undefined) return undefined;
    const plan = { right, layout, sources: layout.keys.map((key, slot) => right.slots.get(key) ?? ~slot) };
    this.merges.set(right, plan);
    return plan;
  }
}

/** The layout of every array without fields. It has no extensions, so it keeps nothing of any program. */
export const NO_FIELDS = new Layout([], { left: 0 });

/** Where one program's layouts start. They have a budget of their own, and end with the program. */
export function rootLayout(): Layout {
  return new Layout([], { left: MAX_LAYOUTS });
}

/** One place in the code that uses a constant key. It remembers where it last found the key. */
export class FieldSite {
  layout: Layout | undefined = undefined;
  slot = 0;

  constructor(
    readonly key: Bytes,
    readonly root: Layout,
  ) {}
}
