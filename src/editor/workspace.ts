import type { Bytes } from "../text/bytes.ts";
import { Document } from "./document.ts";
import { SharedState } from "./shared-state.ts";

/** The open documents, and what they share. */
export class Workspace {
  readonly shared: SharedState;
  /** The document that the running macro works on. */
  focused: Document;

  /** `utf8` says whether a valid UTF-8 sequence counts as one character. */
  constructor(readonly utf8: boolean) {
    this.shared = new SharedState(utf8);
    this.focused = new Document("", this.shared);
  }

  /** Adds a document that is not read from a file. */
  add(name: Bytes, text: Bytes): Document {
    const document = new Document(text, this.shared);
    document.name = name;
    return document;
  }

  /** Makes `document` the one that a macro starts in, and gives it the focus. */
  startIn(document: Document): void {
    this.focused = document;
  }
}
