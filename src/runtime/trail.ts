// Where a macro is, for when it is stopped from outside. V8 then runs no `catch`, so the usual stack is never built.
//
// Each running function has one slot, chosen by its depth. It stores a place there as it starts a loop or a call that may
// take long, and clears the slot when it ends. So a loop's rounds, and functions with neither, cost nothing.
import type { Source } from "../syntax/source.ts";

/** No frame is estimated at fewer than 2 to this power bytes, so no two running functions share a slot. */
export const SLOT_SHIFT = 7;
/** It lies above the stack's budget. Of the functions that go on in steps, the innermost uses it. */
export const LAST_SLOT = 4095;
const SOURCE_STEP = 2 ** 32;

/** Shared, so that the main thread can read a worker's. */
export const trail = new Float64Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(8 * (LAST_SLOT + 1)));

/** The sources that the marks refer to. */
export const trailSources: Source[] = [];
let onSource: ((source: Source) => void) | undefined;

export function watchTrailSources(listener: (source: Source) => void): void {
  onSource = listener;
}

/** What to add to an offset in `source` to make it a mark. */
export function firstMarkOf(source: Source): number {
  onSource?.(source);
  return (trailSources.push(source) - 1) * SOURCE_STEP + 1;
}

/** The places of the running functions, innermost first. It clears them, for the next macro. */
export function takeTrail(
  marks: Float64Array<ArrayBufferLike> = trail,
  sources: readonly Source[] = trailSources,
): { source: Source; offset: number }[] {
  const places = [...marks.filter((mark) => mark !== 0).reverse()].flatMap((mark) => {
    const source = sources[Math.floor(mark / SOURCE_STEP)];
    return source === undefined ? [] : { source, offset: (mark % SOURCE_STEP) - 1 };
  });
  marks.fill(0);
  return places;
}
