// Built code as trees whose spans are the author's, so that running it needs no map back to the source.

import type { Body } from "../../analysis/names.ts";
import { BuiltSource } from "../../syntax/built-source.ts";
import { parse } from "../../syntax/parser.ts";
import type { Span } from "../../syntax/source.ts";
import { Source } from "../../syntax/source.ts";
import type { Block, Definition, Node, NumberLiteral, Program, Statement, StringLiteral } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { escapeName } from "./convention.ts";
import type { BuiltFile } from "./file.ts";
import { header } from "./output/assemble.ts";
import { isFromSource, treeOf } from "./plain/rewrite.ts";
import type { Part, PlainCall } from "./plain/tree.ts";
import { NOWHERE } from "./plain/tree.ts";
import type { BuildSettings, PlacedDiagnostic } from "./sources.ts";
import { buildFiles } from "./sources.ts";

/** Gives the value that an editor reads from a literal's spelling. */
export type ReadLiteral = (node: NumberLiteral | StringLiteral, spelling: Bytes) => number | Bytes;

/** Makes a tree in which no node is used twice, and each has a place in the author's text. */
class Placer {
  readonly origins = new Map<Node, Span>();
  partNames: ReadonlyMap<Part, string> = new Map();
  readonly parts = new Map<string, Definition>();

  constructor(
    private readonly text: Bytes,
    private readonly toAuthors: (offset: number) => number,
    private readonly read: ReadLiteral,
  ) {}

  /** A node that building made stands where its first operand of the author's does, or else its statement. */
  place<Placed>(given: Placed, outer: Span): Placed {
    if (Array.isArray(given)) return given.map((each) => this.place(each, outer)) as Placed;
    if (typeof given !== "object" || given === null || !("start" in given)) return given;
    const node = given as Placed &
      Node &
      Partial<Pick<PlainCall, "gaps" | "part">> & { source?: unknown; spelling?: Bytes };
    const { gaps, part, source: _source, spelling, ...fields } = node;
    const kept =
      gaps?.length && isFromSource(gaps.at(-1) as Span)
        ? { start: (gaps[0] as Span).start, end: (gaps.at(-1) as Span).end }
        : undefined;
    const operand = Object.values(fields)
      .flat()
      .find(
        (each): each is Span =>
          typeof each === "object" && each !== null && "kind" in each && isFromSource(each as Span),
      );
    const span = isFromSource(node) ? node : (kept ?? this.origins.get(node) ?? operand ?? outer);
    const copy = Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, this.place(value, span)]));
    if (node.kind === "number" || node.kind === "string")
      copy.value = this.read(
        node,
        spelling ?? (isFromSource(node) ? this.text.slice(node.start, node.end) : `${node.value}`),
      );
    if (part !== undefined) copy.name = { ...(copy.name as Span), text: this.define(part, span) };
    return { ...copy, start: this.toAuthors(span.start), end: this.toAuthors(span.end) } as Placed;
  }

  private define(part: Part, span: Span): string {
    const text = this.partNames.get(part) ?? "";
    const body: Block = { ...treeOf(part, this.origins), kind: "block" };
    const definition = {
      kind: "definition",
      name: { text, ...NOWHERE },
      parameters: undefined,
      body,
      ...NOWHERE,
    } as const;
    if (!this.parts.has(text)) this.parts.set(text, this.place<Definition>(definition, span));
    return text;
  }
}

/** A file as the editor reads it, with nothing built. */
export function asItIs(source: Source, { items }: Program, read: ReadLiteral, isHidden = false): BuiltSource {
  const placer = new Placer(source.text, (offset) => offset, read);
  return new BuiltSource(source, placer.place(items, NOWHERE), isHidden);
}

function itemsOf(source: Source, { program, built }: BuiltFile, read: ReadLiteral): Body[] {
  // Building has turned each include into a comment, and so moved what follows it.
  const hasMoved = program.source.text !== source.text;
  const toAuthors = (offset: number): number => {
    if (!hasMoved) return offset;
    const line = program.source.lineAt(offset);
    return Math.min(source.lineSpan(line).start + offset - program.source.lineSpan(line).start, source.text.length);
  };
  const placer = new Placer(program.source.text, toAuthors, read);
  return program.items.flatMap((item): Body[] => {
    const printed = built.get(item);
    if (printed === undefined) return [placer.place(item, item)];
    placer.partNames = printed.partNames;
    const { statements } = treeOf(printed.statements, placer.origins);
    const body: Body =
      item.kind === "topLevel"
        ? { ...item, statements }
        : {
            ...item,
            parameters: undefined,
            name: { ...item.name, text: escapeName(item.name.text) },
            body: { ...item.body, statements: statements.map((each) => withOrigin(each, item.name, placer)) },
          };
    const placed = placer.place(body, item);
    const parts = [...placer.parts.values()];
    placer.parts.clear();
    return [...parts, placed];
  });
}

/** What a function does on entry stands at its name. */
function withOrigin(statement: Statement, name: Span, { origins }: Placer): Statement {
  if (!origins.has(statement)) origins.set(statement, name);
  return statement;
}

export interface Runnable {
  /** The helpers and library functions, and then each file. */
  readonly header: BuiltSource;
  readonly files: ReadonlyMap<Source, BuiltSource>;
}

/** What `nmac build` makes of a source and its includes, or else its first error. */
export function buildRunnable(root: Source, settings: BuildSettings, read: ReadLiteral): Runnable | PlacedDiagnostic {
  const { bundled, routines, files, std } = buildFiles([root], settings);
  const sources = bundled.map(({ source }) => source);
  for (const { program, diagnostics } of files) {
    const diagnostic = diagnostics.find(({ severity }) => severity === "error");
    if (diagnostic !== undefined) return { source: program.source, diagnostic };
  }
  const helpers = new Source("nmac", header(files, std, routines));
  const built = (source: Source, at: number) => new BuiltSource(source, itemsOf(source, files[at] as BuiltFile, read));
  return {
    header: asItIs(helpers, parse(helpers), read, true),
    files: new Map(sources.map((source, at) => [source, built(source, at)])),
  };
}
