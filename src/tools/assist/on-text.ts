// The help that needs only a macro's text. Offsets are in UTF-16 units.
import { analyse, type CheckOptions } from "../lint/index.ts";
import { type Completions, complete as completeIn } from "./completion.ts";
import { hover as hoverIn } from "./hover.ts";

export function complete(code: string, offset: number, options?: CheckOptions): Completions {
  return completeIn(analyse(code, options), offset);
}

export function hover(code: string, offset: number, options?: CheckOptions): ReturnType<typeof hoverIn> {
  return hoverIn(analyse(code, options), offset);
}
