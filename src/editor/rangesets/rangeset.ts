import type { Bytes } from "../../text/bytes.ts";
import { PositionList } from "./position-list.ts";

export const RANGESET_MODES = ["maintain", "ins_del", "del_ins", "include", "exclude", "break"] as const;

export type RangesetMode = (typeof RANGESET_MODES)[number];

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Edges alternate: the first starts a range, the second ends it. */
function isEnd(edge: number): boolean {
  return (edge & 1) === 1;
}

/** Ranges of a text that stay with their characters. Ranges that touch become one. */
export class Rangeset {
  name: Bytes = "";
  color: Bytes = "";
  mode: RangesetMode = "maintain";
  private readonly edges = new PositionList();

  get count(): number {
    return this.edges.length >> 1;
  }

  /** The range with a number from 1. */
  range(number: number): Range | undefined {
    if (number < 1 || number > this.count) return undefined;
    return { start: this.edges.at(2 * number - 2) ?? 0, end: this.edges.at(2 * number - 1) ?? 0 };
  }

  ranges(): Range[] {
    return Array.from({ length: this.count }, (_, index) => this.range(index + 1)).filter((range) => !!range);
  }

  /** The number of the range that holds the byte at `position`, or 0. */
  numberAt(position: number): number {
    const next = this.edges.countBelow(position + 1);
    return isEnd(next) ? (next + 1) >> 1 : 0;
  }

  add({ start, end }: Range): void {
    this.paint(start, end, true);
  }

  subtract({ start, end }: Range): void {
    this.paint(start, end, false);
  }

  invert(textLength: number): void {
    const { edges } = this;
    const last = edges.length - 1;
    const reachesStart = edges.at(0) === 0;
    if (edges.at(last) === textLength) edges.splice(last, last + 1, []);
    else edges.splice(last + 1, last + 1, [textLength]);
    if (reachesStart) edges.splice(0, 1, []);
    else edges.splice(0, 0, [0]);
  }

  followEdit(position: number, deleted: number, inserted: number): void {
    const { edges, mode } = this;
    let first = edges.countBelow(position);
    if (first === edges.length) return;
    const onEdge = inserted > 0 && edges.at(first) === position;
    if (onEdge && (isEnd(first) ? mode === "exclude" || mode === "break" : mode === "include")) first++;
    // The edges from `first` up to `next` touch the old text. They cancel in pairs, and one may be left over.
    const next = Math.max(first, edges.countBelow(position + deleted + 1));
    const newEnd = position + inserted;
    const rangeTakesText = mode === "maintain" || mode === "ins_del" || mode === "include";
    let remaining: number[] = [];
    if (isEnd(first) !== isEnd(next)) remaining = [isEnd(first) && !rangeTakesText ? position : newEnd];
    else if (isEnd(first) && inserted > 0 && mode === "break") remaining = [position, newEnd];
    edges.splice(first, next, remaining, inserted - deleted);
  }

  private paint(start: number, end: number, inside: boolean): void {
    if (start === end) return;
    const first = this.edges.countBelow(start);
    const next = this.edges.countBelow(end + 1);
    const added: number[] = [];
    if (isEnd(first) !== inside) added.push(start);
    if (isEnd(next) !== inside) added.push(end);
    this.edges.splice(first, next, added);
  }
}
