import type { Bytes } from "../text/bytes.ts";
import { Document } from "./document.ts";

/** The open documents, and what they share. */
export class Workspace {
  /** The document that the running macro works on. */
  focused = new Document("");

  /** `utf8` says whether a valid UTF-8 sequence counts as one character. */
  constructor(readonly utf8: boolean) {}

  /** Adds a document that is not read from a file. */
  add(name: Bytes, text: Bytes): Document {
    const document = new Document(text);
    document.name = name;
    return document;
  }

  /** Makes `document` the one that a macro starts in, and gives it the focus. */
  startIn(document: Document): void {
    this.focused = document;
  }
}
