import { diffArrays } from "diff";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { relative } from "./paths.ts";
import type { System } from "./system.ts";

/** Old lines `from` to `to` give way to new lines `start` to `end`. */
interface Change {
  from: number;
  to: number;
  start: number;
  end: number;
}

const CONTEXT = 3;
/** Finding the shortest diff takes time in the square of its length, so a longer one is found greedily. */
const LONGEST_EXACT = 400;

/** Each with its newline, if it has one. */
function linesOf(content: Bytes): Bytes[] {
  const lines: Bytes[] = [];
  for (let start = 0; start < content.length; ) {
    const end = content.indexOf("\n", start) + 1 || content.length;
    lines.push(content.slice(start, end));
    start = end;
  }
  return lines;
}

function shortestChanges(old: Bytes[], fresh: Bytes[]): Change[] | undefined {
  const parts = diffArrays(old, fresh, { maxEditLength: LONGEST_EXACT });
  if (parts === undefined) return undefined;
  const changes: Change[] = [];
  let [to, end] = [0, 0];
  for (const { added, removed, count } of parts) {
    const [from, start] = [to, end];
    if (!added) to += count;
    if (!removed) end += count;
    if (!added && !removed) continue;
    const last = changes.at(-1);
    if (last?.to === from && last.end === start) Object.assign(last, { to, end });
    else changes.push({ from, to, start, end });
  }
  return changes;
}

/** The change that starts at two differing lines, and ends at the nearest pair of equal ones. */
function changeAt(old: Bytes[], fresh: Bytes[], from: number, start: number): Change {
  const [seenOld, seenFresh] = [new Map<Bytes, number>(), new Map<Bytes, number>()];
  for (let to = from, end = start; to < old.length || end < fresh.length; to++, end++) {
    const [oldLine, freshLine] = [old[to], fresh[end]];
    if (oldLine === freshLine) return { from, to, start, end };
    if (oldLine !== undefined) {
      const match = seenFresh.get(oldLine);
      if (match !== undefined) return { from, to, start, end: match };
      if (!seenOld.has(oldLine)) seenOld.set(oldLine, to);
    }
    if (freshLine !== undefined) {
      const match = seenOld.get(freshLine);
      if (match !== undefined) return { from, to: match, start, end };
      if (!seenFresh.has(freshLine)) seenFresh.set(freshLine, end);
    }
  }
  return { from, to: old.length, start, end: fresh.length };
}

function greedyChanges(old: Bytes[], fresh: Bytes[]): Change[] {
  const changes: Change[] = [];
  for (let from = 0, start = 0; from < old.length || start < fresh.length; ) {
    if (old[from] === fresh[start]) [from, start] = [from + 1, start + 1];
    else {
      const change = changeAt(old, fresh, from, start);
      changes.push(change);
      [from, start] = [change.to, change.end];
    }
  }
  return changes;
}

/** Groups the changes whose context would touch. */
function hunksOf(changes: Change[]): Change[][] {
  const hunks: Change[][] = [];
  for (const change of changes) {
    const hunk = hunks.at(-1);
    if (hunk && change.from - (hunk.at(-1) as Change).to <= 2 * CONTEXT) hunk.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

function range(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
}

/** As git writes it: in C quotes if need be, and ended by a tab if it holds a space. */
function headerName(name: string): Bytes {
  const bytes = toBytes(name);
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = bytes.replace(/[\x00-\x1f\x7f"\\]| $/g, octal);
  if (escaped !== bytes) return `"${escaped}"`;
  return bytes.includes(" ") ? `${bytes}\t` : bytes;
}

/** The lines of a diff between a file's exact bytes before and after, each with its newline. */
export function* unifiedDiff(name: string, before: Bytes, after: Bytes): Generator<Bytes> {
  if (before === after) return;
  const [old, fresh] = [linesOf(before), linesOf(after)];
  function* marked(mark: string, lines: Bytes[], start: number, end: number): Generator<Bytes> {
    for (const line of lines.slice(start, end))
      yield line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`;
  }
  yield `--- ${headerName(`a/${name}`)}\n`;
  yield `+++ ${headerName(`b/${name}`)}\n`;
  for (const hunk of hunksOf(shortestChanges(old, fresh) ?? greedyChanges(old, fresh))) {
    const [first, last] = [hunk[0] as Change, hunk.at(-1) as Change];
    const [lead, trail] = [Math.min(CONTEXT, first.from), Math.min(CONTEXT, old.length - last.to)];
    yield `@@ -${range(first.from - lead, last.to + trail)} +${range(first.start - lead, last.end + trail)} @@\n`;
    let shown = first.from - lead;
    for (const { from, to, start, end } of hunk) {
      yield* marked(" ", old, shown, from);
      yield* marked("-", old, from, to);
      yield* marked("+", fresh, start, end);
      shown = to;
    }
    yield* marked(" ", old, shown, shown + trail);
  }
}

/** `git apply` and `patch` take no link, `./` or `..` in a name, so it leads from the current folder or else from the root. */
export function nameInDiff(system: System, path: string): string {
  const real = system.identityOf(path);
  const fromHere = relative(system.directory, real);
  return fromHere.startsWith("../") ? real.slice(1) : fromHere;
}
