import { Source, type Span } from "./source.ts";
import type { Program } from "./tree.ts";

/** A source with the tree that an editor would get for it. The tree's spans are those of the author's text. */
export class BuiltSource extends Source {
  readonly program: Program;

  constructor(
    private readonly authors: Source,
    items: Program["items"],
    /** Whether it is what building adds. Errors and observers do not show it. */
    readonly isHidden = false,
  ) {
    const { name, text, path } = authors;
    super(name, text, path);
    const nothing = { comments: [], diagnostics: [], warnings: [], extensions: [] };
    this.program = { kind: "program", source: this, start: 0, end: text.length, items, ...nothing };
  }

  override lineAt(offset: number): number {
    return this.authors.lineAt(offset);
  }

  override lineSpan(line: number): Span {
    return this.authors.lineSpan(line);
  }
}

export function isHidden(source: Source): boolean {
  return source instanceof BuiltSource && source.isHidden;
}

/** Stands before each parameter, and each local of the library, in built code. No helper of any release may start so. */
export const LOCAL_PREFIX = "nmac__";

/** The name that a variable has in the author's text; undefined if building made it up. */
export function authorsName(name: string): string | undefined {
  return name.startsWith(LOCAL_PREFIX)
    ? name.slice(LOCAL_PREFIX.length)
    : /^\$?nmac_[a-z\d]+$/.test(name)
      ? undefined
      : name;
}
