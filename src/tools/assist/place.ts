import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { Span } from "../../syntax/source.ts";

/** A stretch of a file, in UTF-16 units. Every offset that goes into or out of this folder is in those units. */
export interface Place {
  readonly file: MacroFile;
  readonly from: number;
  readonly to: number;
}

export function placeOf(file: MacroFile, { start, end }: Span): Place {
  return { file, from: file.offsets.toUnits(start), to: file.offsets.toUnits(end) };
}

/** A cursor at either edge of a span counts as in it. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}
