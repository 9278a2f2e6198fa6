import type { Bytes } from "../text/bytes.ts";
import { announceAllocation, flatten } from "../text/memory.ts";
import { characterLength } from "../text/utf8.ts";
import type { Captures, NativeForm, Scanner } from "./scanner.ts";
import type { Template } from "./substitution.ts";

/** `text` is what stands in for everything from the start of the first match to the end of the last. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}

/** Joining now and then keeps millions of small strings from piling up. */
const MATCHES_PER_JOIN = 1024;

/** Where to look for the match after the one from `start` to `end`; -1 if that reached the end of the text. */
export function resumeAt(text: Bytes, start: number, end: number, utf8: boolean): number {
  if (end === text.length) return -1;
  return end > start ? end : end + (utf8 ? characterLength(text, end) : 1);
}

class Output {
  /** Where the first match starts, and where the last one ends. */
  private start = -1;
  private end = 0;
  private count = 0;
  private done: Bytes = "";
  private recent: Bytes = "";

  constructor(private readonly text: Bytes) {}

  replace(start: number, end: number, replacement: Bytes): void {
    if (this.start < 0) this.start = this.end = start;
    this.recent += this.text.slice(this.end, start) + replacement;
    this.end = end;
    if (++this.count % MATCHES_PER_JOIN !== 0) return;
    this.done += flatten(this.recent);
    this.recent = "";
  }

  result(): Replacement | undefined {
    return this.start < 0 ? undefined : { start: this.start, end: this.end, text: this.done + this.recent };
  }
}

/** V8 lists all the pieces of a native replacement before it joins them, and dies if the list outgrows its limit. */
const MOST_NATIVE_PIECES = 2 ** 26;
const BYTES_PER_PIECE = 16;
/** A replacement that cannot need more than this is not worth a look at the memory. */
const SMALL_BYTES = 2 ** 22;

function replaceInOneCall(regExp: RegExp, text: Bytes, replacement: string): Replacement | undefined {
  const start = text.search(regExp);
  if (start < 0) return undefined;
  const result = text.replace(regExp, replacement);
  // Nothing else tells where the last match ended.
  const rest = RegExp["$'"].length;
  return { start, end: text.length - rest, text: result.slice(start, result.length - rest) };
}

function replaceNatively(form: NativeForm, text: Bytes, template: Template, utf8: boolean): Replacement | undefined {
  const { regExp, groups, emptyAtTimes } = form;
  // JavaScript would add an empty match after one that reaches the end of the text.
  const fits = !emptyAtTimes && text.length * (template.parts + 1) <= MOST_NATIVE_PIECES;
  const replacement = fits ? template.native(groups) : undefined;
  if (replacement !== undefined) {
    // One call cannot be stopped halfway, so there must be room for a match at every byte.
    const mostBytes = text.length * (replacement.length + BYTES_PER_PIECE * (template.parts + 1));
    if (mostBytes > SMALL_BYTES) announceAllocation(mostBytes);
    return replaceInOneCall(regExp, text, replacement);
  }
  const output = new Output(text);
  regExp.lastIndex = 0;
  for (let match = regExp.exec(text); match !== null; match = regExp.exec(text)) {
    const end = regExp.lastIndex;
    output.replace(match.index, end, template.expand(match));
    const next = resumeAt(text, match.index, end, utf8);
    if (next < 0) break;
    regExp.lastIndex = next;
  }
  return output.result();
}

const NO_CAPTURES: Captures = [];

export function replaceAll(scanner: Scanner, text: Bytes, template: Template, utf8: boolean): Replacement | undefined {
  try {
    const form = scanner.nativeForm?.(text);
    if (form !== undefined) return replaceNatively(form, text, template, utf8);
  } catch {
    // The scanner copes with what a RegExp refuses, and in less memory. A result that is too long fails again below.
  }
  const { usesGroups, isPlain } = template;
  const output = new Output(text);
  for (let from = 0; from >= 0; ) {
    const start = scanner.forward(text, from, false);
    if (start < 0) break;
    const { end } = scanner;
    const captures = isPlain ? NO_CAPTURES : usesGroups ? scanner.captures(text, start) : [text.slice(start, end)];
    output.replace(start, end, template.expand(captures));
    from = resumeAt(text, start, end, utf8);
  }
  return output.result();
}
