import { compile } from "../../compiler/compile.ts";
import type { Activation, Observer } from "../../runtime/observer.ts";
import type { Source } from "../../syntax/source.ts";
import { walk } from "../../syntax/walk.ts";

export interface FileCoverage {
  readonly name: string;
  /** For each line on which statements start, in order, how often the rarest of them ran. */
  readonly lines: ReadonlyMap<number, number>;
}

/** Counts the statements that run, over all tests. */
export class Coverage implements Observer {
  private readonly files = new Map<string, { readonly source: Source; readonly counts: Float64Array }>();

  /** Makes a file count even if none of it runs. */
  include(source: Source): Float64Array {
    let file = this.files.get(source.name);
    if (file === undefined) {
      file = { source, counts: new Float64Array(source.text.length) };
      this.files.set(source.name, file);
    }
    return file.counts;
  }

  reach({ source, offset }: Activation, isLaterRound: boolean): undefined {
    const counts = this.include(source);
    if (!isLaterRound) counts[offset] = (counts[offset] ?? 0) + 1;
  }

  /** The files that have statements, by name. */
  results(): FileCoverage[] {
    return [...this.files.values()]
      .map(({ source, counts }) => ({ name: source.name, lines: countLines(source, counts) }))
      .filter(({ lines }) => lines.size > 0)
      .sort((left, right) => (left.name < right.name ? -1 : 1));
  }
}

function countLines(source: Source, counts: Float64Array): Map<number, number> {
  const lines = new Map<number, number>();
  walk(compile(source).program, (node, parent) => {
    if (parent?.kind !== "block" && parent?.kind !== "topLevel") return;
    // An include has done its work before the file starts.
    if (node.kind === "include") return;
    const line = source.lineAt(node.start);
    lines.set(line, Math.min(lines.get(line) ?? Infinity, counts[node.start] ?? 0));
  });
  return lines;
}

function countReached({ lines }: FileCoverage): number {
  return [...lines.values()].filter((count) => count > 0).length;
}

/** Such as "3, 7-12". A range runs on over lines that have no statement. */
function describeMissed({ lines }: FileCoverage): string {
  const ranges: { first: number; last: number }[] = [];
  let open: (typeof ranges)[number] | undefined;
  for (const [line, count] of lines)
    if (count > 0) open = undefined;
    else if (open !== undefined) open.last = line;
    else {
      open = { first: line, last: line };
      ranges.push(open);
    }
  return ranges.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`)).join(", ");
}

/** A table with a row for each file, and one for all. Shares are rounded down, so 100% means every line. */
export function renderCoverage(files: readonly FileCoverage[]): string {
  if (files.length === 0) return "Line coverage: the tests loaded no other macro file";
  const width = Math.max(...files.map(({ name }) => name.length), "total".length);
  const row = (name: string, counted: readonly FileCoverage[], missed: string): string => {
    const reached = counted.reduce((sum, file) => sum + countReached(file), 0);
    const all = counted.reduce((sum, { lines }) => sum + lines.size, 0);
    const share = `${Math.floor((100 * reached) / all)}%`.padStart(4);
    return `  ${name.padEnd(width)}  ${share}  ${`${reached}/${all}`.padStart(9)}${missed && `  not run: ${missed}`}`;
  };
  const rows = files.map((file) => row(file.name, [file], describeMissed(file)));
  return ["Line coverage", ...rows, row("total", files, "")].join("\n");
}

/** The tracefile format of LCOV, which coverage services and editors read. */
export function renderLcov(files: readonly FileCoverage[]): string {
  const records = files.map((file) => [
    `SF:${file.name.replaceAll("\n", " ")}`,
    [...file.lines].map(([line, count]) => `DA:${line},${count}`).join("\n"),
    `LF:${file.lines.size}`,
    `LH:${countReached(file)}`,
    "end_of_record\n",
  ]);
  return records.map((record) => record.join("\n")).join("");
}

/** Matches a text that has only such lines as `renderLcov` writes. */
export const LCOV_FORM = /^(?!.*(?:^|\n)(?!SF:|(?:DA|LF|LH):[\d,]+\n|end_of_record\n|\n|$))/s;
