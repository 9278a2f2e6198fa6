import { remembered } from "../analysis/remembered.ts";
import type { Type } from "../analysis/types.ts";
import type { Frame } from "../runtime/fault.ts";
import { type Layout, rootLayout } from "../runtime/layout.ts";
import { firstMarkOf } from "../runtime/trail.ts";
import type { Source, Span } from "../syntax/source.ts";

/** What the generated code depends on, other than its source. */
export interface CompileOptions {
  /** The type of a built-in variable, or undefined for any other name. */
  typeOfBuiltinVariable(name: string): Type | undefined;
  /** Whether top-level variables outlive the run. */
  readonly keepsLocals: boolean;
  /** Whether the code reports to an `Observer`, and keeps its locals where that can read and set them. */
  readonly isObserved: boolean;
  /** Whether the code leaves the marks of `runtime/trail.ts`. */
  readonly leavesTrail: boolean;
  /** Whether the code keeps an `EditorState`, and leaves each operation in which editors differ to its `support`. */
  readonly isAsEditor: boolean;
}

/** Macro text enters generated code only through this, or as a name that the compiler made up. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** All code that is generated from one source shares its layouts. */
const rootLayoutOf = remembered<Source, Layout>(rootLayout);

/** Collects what the functions of one file share: their links to the engine, their data and their places. */
export class ModuleWriter {
  readonly rootLayout: Layout;
  readonly data: unknown[] = [];
  /** Where each value of a function's `at` points. */
  readonly places: Frame[] = [];
  private readonly declarations: string[] = [];
  private readonly declared = new Map<unknown, string>();

  private firstMark: number | undefined;

  constructor(
    readonly source: Source,
    readonly options: CompileOptions,
    /** Whether the functions are generators that can pause. */
    readonly stepped: boolean,
  ) {
    this.rootLayout = rootLayoutOf(source);
  }

  get preamble(): string {
    return this.declarations.join("\n");
  }

  /** A constant that holds the result of a `Linker` method. */
  linked(method: "symbol" | "callee" | "keptLocal" | "reader", name: string): string {
    return this.declare(`${method} ${name}`, () => `link.${method}(${quote(name)})`);
  }

  /** A constant that holds an object made at compile time. */
  datum(value: object): string {
    return this.declare(value, () => `data[${this.data.push(value) - 1}]`);
  }

  place(name: string | undefined, span: Span): number {
    return this.places.push({ name, source: this.source, span: { start: span.start, end: span.end } }) - 1;
  }

  markOf({ start }: Span): number {
    this.firstMark ??= firstMarkOf(this.source);
    return this.firstMark + start;
  }

  private declare(key: unknown, initializer: () => string): string {
    let name = this.declared.get(key);
    if (name === undefined) {
      name = `k${this.declared.size}`;
      this.declared.set(key, name);
      this.declarations.push(`const ${name} = ${initializer()};`);
    }
    return name;
  }
}
