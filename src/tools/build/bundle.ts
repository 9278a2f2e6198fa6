// The first stage: the sources, the files that they include and the library functions that they call become programs.
import { type IncludeReader, Includes, includeLines, includesStd } from "../../analysis/includes.ts";
import { bareNamesOf, functionNamedBy } from "../../analysis/names.ts";
import { remembered } from "../../analysis/remembered.ts";
import { isInStd, stdSource } from "../../std/library.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import type { Name, Program } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import { stdName } from "./convention.ts";
import { buildFinding } from "./findings.ts";

export type FindInclude = IncludeReader<Source>["find"];

export interface BundledFile {
  readonly source: Source;
  /** Without its includes, and with the built names of the library's functions. */
  readonly program: Program;
  readonly hadIncludes: boolean;
  readonly problems: readonly Diagnostic[];
}

export interface Bundle {
  /** In the order of loading. */
  readonly files: readonly BundledFile[];
  readonly std: readonly Program[];
}

const INLINE_HINT = "a menu macro can hold no function; put this code into a function of a built file, and call that";

function parseOwn({ name }: Source, text: string): Program {
  // NEdit takes DOS line ends only if there are no others, and building adds lines.
  return parse(new Source(name, text.replaceAll("\r\n", "\n")));
}

/** Each include becomes a comment, so the lines keep their numbers. */
function withoutIncludes(program: Program): Program {
  const { text } = program.source;
  let end = 0;
  const pieces = includeLines(program).map((line) => {
    const before = text.slice(end, line.start);
    end = line.end;
    const endsLine = /[ \t]*(?:\n|#|$)/y;
    endsLine.lastIndex = end;
    return (
      before + (endsLine.test(text) ? text.slice(line.start, end).replace(/\\\n/g, "\n").replace(/^/gm, "# ") : "")
    );
  });
  return pieces.length === 0 ? program : parseOwn(program.source, pieces.join("") + text.slice(end));
}

/** The comment above a function is left out, since the output's encoding may lack its characters. */
function parseStd(name: string): Program {
  const { text } = stdSource(name);
  return parse(new Source("std", text.slice(text.search(/^define /m))));
}

const stdCallees = remembered((source: Source) =>
  parse(source).items.flatMap((item) => [...bareNamesOf(item).called].filter(isInStd)),
);

function closureOf(names: Iterable<string>): Set<string> {
  const reached = new Set(names);
  for (const name of reached) for (const callee of stdCallees(stdSource(name))) reached.add(callee);
  return reached;
}

/** Gives the library's functions their built names, in the tree only. Returns the places, under their old names. */
function renameStd(program: Program, meansStd: (name: string) => boolean): Name[] {
  const renamed: Name[] = [];
  walk(program, (node) => {
    const name = functionNamedBy(node);
    if (name === undefined || !meansStd(name.text)) return;
    renamed.push({ ...name });
    const texts = [...closureOf([name.text])].map((each) => stdSource(each).text);
    Object.assign(name, { text: stdName(name.text, texts) });
  });
  return renamed;
}

function refusalOfStd(call: Name, inline: boolean): Diagnostic[] {
  if (call.text === "inspect")
    return [buildFinding("error", call, "inspect cannot be built", "no editor can tell an array from a text")];
  return inline ? [buildFinding("error", call, "a menu macro cannot use the standard library", INLINE_HINT)] : [];
}

export function bundle(
  roots: readonly Source[],
  inline: boolean,
  find: FindInclude,
  hasStd?: (name: string) => boolean,
): Bundle {
  const programOf = remembered((source: Source) => parseOwn(source, source.text));
  const includes = new Includes({ programOf, find });
  const taken = new Set<Source>();
  const called = new Set<string>();
  const files = (inline ? roots : roots.flatMap((root) => includes.order(root, taken))).map((source): BundledFile => {
    const original = programOf(source);
    const lines = includeLines(original);
    const missing = inline
      ? lines.flatMap(({ path }) =>
          path ? buildFinding("error", path, "a menu macro cannot include", INLINE_HINT) : [],
        )
      : includes.of(source).flatMap(({ problem }) => problem ?? []);
    if (missing.length + original.diagnostics.length > 0)
      return { source, program: original, hadIncludes: true, problems: missing };
    const program = withoutIncludes(original);
    const asks = includesStd(original) ? () => true : roots.includes(source) && hasStd;
    const calls = asks ? renameStd(program, (name) => asks(name) && includes.meansStd(source, name)) : [];
    for (const { text } of calls) called.add(text);
    return {
      source,
      program,
      hadIncludes: lines.length > 0,
      problems: calls.flatMap((call) => refusalOfStd(call, inline)),
    };
  });
  const std = [...closureOf(called)].sort().map(parseStd);
  for (const program of std) renameStd(program, isInStd);
  return { files, std };
}
