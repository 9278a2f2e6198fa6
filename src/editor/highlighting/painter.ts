// Gives each byte of a text its highlight pattern.
import { Backtracker } from "../../regex/backtracker.ts";
import { bytesOf } from "../../regex/byte-set.ts";
import { PatternProblem, parsePattern } from "../../regex/parser.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { HighlightPattern } from "./pattern-set.ts";

export const PLAIN = 0;

/** A pattern, ready to match. Its `color` is its place in the set, from 1. */
interface Region {
  readonly color: number;
  readonly start: Backtracker | undefined;
  readonly end: Backtracker | undefined;
  readonly error: Backtracker | undefined;
  readonly inner: readonly Region[];
  /** The groups of its start and end that other patterns colour. */
  readonly groups: Readonly<Record<"start" | "end", readonly (readonly [group: number, color: number])[]>>;
}

export class Painter {
  private readonly first: Region;
  private readonly deferred: Region;
  private text: Bytes = "";
  private colors = new Uint16Array(0);

  constructor(
    private readonly patterns: readonly HighlightPattern[],
    private readonly delimiters: Bytes,
  ) {
    const topLevel = (isDeferred: boolean): Region => ({
      color: PLAIN,
      start: undefined,
      end: undefined,
      error: undefined,
      inner: patterns
        .filter((each) => each.parent === "" && each.isDeferred === isDeferred)
        .map((each) => this.regionOf(each)),
      groups: { start: [], end: [] },
    });
    this.first = topLevel(false);
    this.deferred = topLevel(true);
  }

  paint(text: Bytes): Uint16Array {
    const colors = new Uint16Array(text.length);
    [this.text, this.colors] = [text, colors];
    this.paintInside(this.first, 0, text.length);
    for (let start = 0, end = 0; this.deferred.inner.length > 0 && start < text.length; start = end + 1) {
      for (end = start; colors[end] === PLAIN; ) end++;
      this.text = text.slice(0, end);
      if (end > start) this.paintInside(this.deferred, start, end);
    }
    return colors;
  }

  private regionOf(pattern: HighlightPattern): Region {
    const { patterns } = this;
    const children = patterns.filter(
      ({ parent }) => parent !== "" && patterns.find(({ name }) => name === parent) === pattern,
    );
    const groupsIn = (part: "start" | "end") =>
      children
        .filter(({ onlyColors }) => onlyColors)
        .flatMap((each) =>
          (each[part].match(/&|(?<=\\)\d/g) ?? []).map(
            (group) => [Number(group) || 0, patterns.indexOf(each) + 1] as const,
          ),
        );
    return {
      color: patterns.indexOf(pattern) + 1,
      start: this.matcherOf(pattern.start),
      end: this.matcherOf(pattern.end),
      error: this.matcherOf(pattern.error),
      inner: children.filter(({ onlyColors }) => !onlyColors).map((each) => this.regionOf(each)),
      groups: { start: groupsIn("start"), end: groupsIn("end") },
    };
  }

  private matcherOf(source: Bytes): Backtracker | undefined {
    const delimiters = bytesOf(`${this.delimiters} \t\n`);
    const tree = source === "" ? undefined : parsePattern(source, { ignoreCase: false, delimiters, utf8: false });
    return tree === undefined || tree instanceof PatternProblem ? undefined : new Backtracker(tree, delimiters);
  }

  /** Paints from `from` until the region ends, at `limit` at the latest, and returns where that is. */
  private paintInside(region: Region, from: number, limit: number): number {
    const { text, colors } = this;
    for (let at = from; at <= limit; ) {
      const end = region.end?.matchAt(text, at, limit);
      if (end) {
        colors.fill(region.color, at, end[1]);
        this.paintGroups(region.groups.end, end);
        return end[1] as number;
      }
      if (region.error?.matchAt(text, at, limit)) return at;
      const reached = this.paintInner(region, at, limit);
      if (reached === at && at < limit) colors[at] = region.color;
      at = Math.max(reached, at + 1);
    }
    return limit;
  }

  /** Paints the first inner region that starts at `at`, if any, and returns where it ends. */
  private paintInner({ inner }: Region, at: number, limit: number): number {
    for (const region of inner) {
      const match = region.start?.matchAt(this.text, at, limit);
      if (match === undefined) continue;
      let end = match[1] as number;
      this.colors.fill(region.color, at, end);
      if (region.end) end = this.paintInside(region, end, limit);
      else if (region.inner.length > 0 || region.error) end = this.paintInside(region, at, end);
      this.paintGroups(region.groups.start, match);
      return end;
    }
    return at;
  }

  private paintGroups(groups: Region["groups"]["start"], match: Int32Array): void {
    for (const [group, color] of groups) {
      const start = match[2 * group] ?? -1;
      if (start >= 0) this.colors.fill(color, start, match[2 * group + 1]);
    }
  }
}
