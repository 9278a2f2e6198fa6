import type { Bytes } from "../text/bytes.ts";
import { TextBuffer } from "./buffer.ts";

export type FileFormat = "unix" | "dos" | "macintosh";

export class Document {
  readonly buffer: TextBuffer;
  name: Bytes = "Untitled";

  constructor(text: Bytes) {
    this.buffer = new TextBuffer(text);
  }
}
