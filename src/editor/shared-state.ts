import type { SearchType } from "../regex/search.ts";
import type { Bytes } from "../text/bytes.ts";

export interface Query {
  readonly pattern: Bytes;
  readonly type: SearchType;
}

export interface Substitution extends Query {
  readonly replacement: Bytes;
}

/** What the documents of one workspace have in common. */
export class SharedState<Document> {
  clipboard: Bytes = "";
  /** What the "again" commands repeat. */
  lastSearch: Substitution | undefined = undefined;
  /** The one document that may have a selection. */
  selectionOwner: Document | undefined = undefined;

  /** `utf8` says whether a valid UTF-8 sequence counts as one character. */
  constructor(readonly utf8: boolean) {}
}
