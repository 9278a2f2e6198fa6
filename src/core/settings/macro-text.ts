import type { Bytes } from "../../text/bytes.ts";
/** A macro or a settings file as plain data. */
export interface MacroText {
  readonly name: string;
  readonly text: Bytes;
}
