import { isStdName, StdSource } from "../../std/library.ts";
import { parse } from "../../syntax/parser.ts";
import { Source, type Span } from "../../syntax/source.ts";
import type { Definition, Program } from "../../syntax/tree.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { passesNames } from "../arguments.ts";
import { includesStd } from "../includes.ts";
import { isBare, Locals } from "../names.ts";
import { append, type CallSite, type IndexedBody, indexBody, type Use } from "./indexed-body.ts";
import { type Framing, Offsets } from "./offsets.ts";

export interface MacroFunction {
  readonly kind: "macro";
  readonly name: string;
  readonly definition: Definition;
  readonly body: IndexedBody;
  readonly file: MacroFile;
}

/** A parsed file, with what it defines and uses. It never changes, so it can be kept between checks. */
export class MacroFile {
  readonly program: Program;
  readonly offsets: Offsets;
  readonly bodies: readonly IndexedBody[];
  readonly calls: CallSite[] = [];
  /** The calls that have named arguments or a spread. */
  readonly namedCalls: CallSite[] = [];
  readonly loadCalls: CallSite[] = [];
  readonly functions = new Map<string, MacroFunction[]>();
  /** The uses of each name that starts with `$`. */
  readonly globals = new Map<string, Use[]>();
  readonly locals = new Locals();

  constructor(
    readonly source: Source,
    readonly framing: Framing = {},
    /** An earlier version, whose unchanged beginning need not be worked out again. */
    earlier?: MacroFile,
  ) {
    this.program = parse(source, earlier?.program);
    this.offsets = new Offsets(source, framing);
    this.bodies = indexBodies(this.program, earlier?.bodies ?? []);
    for (const body of this.bodies) {
      for (const site of body.calls) this.addCall(site);
      const { node } = body;
      const called = body.callees.map(({ text }) => text);
      this.locals.add(node, includesStd(this.program) ? called.filter((name) => !isStdName(name)) : called);
      if (node.kind === "definition") {
        const name = node.name.text;
        append(this.functions, name, { kind: "macro", name, definition: node, body, file: this });
      }
      for (const [name, uses] of body.variables)
        if (!isBare(name)) for (const use of uses) append(this.globals, name, use);
    }
  }

  private addCall(site: CallSite): void {
    const { name } = site.node;
    this.calls.push(site);
    if (passesNames(site.node)) this.namedCalls.push(site);
    if (name.text === "load_macro_file" || name.text === "load-macro-file") this.loadCalls.push(site);
  }

  /** Reads ordinary text as a macro file is read: without a byte-order mark, and with `\n` for uniform line ends. */
  static fromText(name: string, code: string, earlier?: MacroFile): MacroFile {
    const { text, mark, lineEnd } = unframe(code);
    const framing = { byteOrderMark: mark !== "", dosLineEnds: lineEnd === "\r\n" };
    return new MacroFile(new Source(name, toBytes(text)), framing, earlier);
  }

  get name(): string {
    return this.source.name;
  }

  get isStd(): boolean {
    return this.source instanceof StdSource;
  }

  get isTest(): boolean {
    return /\.(test|setup)\.nm$/.test(this.name);
  }

  /** Undefined for top-level code. */
  functionOf(body: IndexedBody): MacroFunction | undefined {
    const { node } = body;
    return node.kind === "definition"
      ? this.functions.get(node.name.text)?.find((each) => each.body === body)
      : undefined;
  }

  /** An error at the very end counts, since that is where a bracket goes missing. */
  hasSyntaxErrorIn({ start, end }: Span): boolean {
    return this.program.diagnostics.some((error) => error.start >= start && error.start <= end + 1);
  }

  textOf({ start, end }: Span): Bytes {
    return this.source.text.slice(start, end);
  }
}

function indexBodies({ items, diagnostics }: Program, earlier: readonly IndexedBody[]): IndexedBody[] {
  const errors = diagnostics.map(({ start }) => start).sort((left, right) => left - right);
  let next = 0;
  let previousBroken = false;
  return items.map((item, index) => {
    const first = next;
    while ((errors[next] ?? Infinity) <= (items[index + 1]?.start ?? Number.MAX_VALUE)) next++;
    // A lost or stray brace spills the rest of a function into the top-level code after it.
    const broken = next > first || (previousBroken && item.kind === "topLevel");
    previousBroken = broken;
    const known = earlier[index];
    return known?.node === item && known.broken === broken ? known : indexBody(item, broken);
  });
}
