import type { Declaration } from "../analysis/declaration.ts";
import type { MacroArray } from "../runtime/array.ts";
import { Fault } from "../runtime/fault.ts";
import type { Layout } from "../runtime/layout.ts";
import type { Value } from "../runtime/value.ts";
import { readable } from "../runtime/versions.ts";
import { type Bytes, toBytes } from "../text/bytes.ts";
import type { FunctionWriter } from "./function-writer.ts";

/** How many different sets of names a function remembers. */
const MOST_LAYOUTS = 12;

/** Finds the named arguments that a function reads. It remembers the layouts that it has seen, and so hashes no name. */
class Binder {
  /** For each name, its place in the row that `bind` gave last, or -1. */
  slots: readonly number[] = [];
  private readonly seen: { readonly layout: Layout; readonly slots: readonly number[] }[] = [];

  constructor(
    private readonly names: readonly Bytes[],
    private readonly declaration: Declaration | undefined,
  ) {}

  /** The values of the call's names. It throws if the function refuses a name. */
  bind(named: MacroArray, count: number): readonly (Value | undefined)[] {
    const { layout, table, fields } = named.store;
    for (let index = 0; table === undefined && index < this.seen.length; index++) {
      const known = this.seen[index] as Binder["seen"][number];
      if (known.layout !== layout) continue;
      this.slots = known.slots;
      return fields;
    }
    return this.bindAnew(named, count);
  }

  refuse(named: MacroArray | undefined, count: number): void {
    const refusal = this.declaration?.refusalOf(count, named?.entries().map(([name]) => name) ?? []);
    if (refusal !== undefined) throw new Fault(toBytes(refusal.message), toBytes(refusal.hint));
  }

  private bindAnew(named: MacroArray, count: number): readonly (Value | undefined)[] {
    const { layout, table, fields } = readable(named.store);
    const declared = this.declaration && [...this.declaration.named.keys()].filter((name) => named.has(name));
    if (declared !== undefined && declared.length < named.size) this.refuse(named, count);
    if (table === undefined && fields.length > 0 && this.seen.length < MOST_LAYOUTS)
      this.seen.push({ layout, slots: this.names.map((name) => layout.slots.get(name) ?? -1) });
    this.slots = this.names.map((_, slot) => slot);
    return this.names.map((name) => named.get(name));
  }
}

/**
 * How one function gets at its named arguments. Those that it reads by constant names go into variables as it starts.
 * If it reads no others, it only borrows their array, and a caller can pass the same one every time.
 */
export class NamedArguments {
  declaration: Declaration | undefined = undefined;
  /** Conditions under which the declaration refuses the call. */
  readonly faults: string[] = [];
  private readonly variables = new Map<Bytes, string>();
  private keepsArray = false;

  constructor(private readonly out: FunctionWriter) {}

  get areBorrowed(): boolean {
    return !this.keepsArray && this.out.plan.hasPrivateArguments;
  }

  /** The variable that holds the argument, or undefined. */
  variable(name: Bytes): string {
    if (!this.variables.has(name)) this.variables.set(name, this.out.hidden(`argument ${name}`));
    return this.variables.get(name) as string;
  }

  /** The array, for code that reads its values later. Its keys can always be read, as `named`. */
  whole(): string {
    this.keepsArray = true;
    return "named";
  }

  /** What runs before the function has a frame, so that a refusal is the caller's, and before it can pause. */
  entryLines(): string[] {
    const { out, declaration, variables } = this;
    if (declaration === undefined && variables.size === 0) return [];
    const binder = out.module.datum(new Binder([...variables.keys()], declaration));
    const count = declaration === undefined ? "0" : out.argumentCount();
    const reads = [...variables.values()].map((each, at) => `if (slots[${at}] >= 0) ${each} = row[slots[${at}]];`);
    return [
      `if (named !== undefined) { const row = ${binder}.bind(named, ${count}), slots = ${binder}.slots; ${reads.join(" ")} }`,
      ...this.faults.map((fault) => `if (${fault}) ${binder}.refuse(named, ${count});`),
    ];
  }
}
