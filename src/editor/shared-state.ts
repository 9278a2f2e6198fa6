import type { Bytes } from "../text/bytes.ts";
import type { Substitution } from "./commands/find.ts";
import type { Document } from "./document.ts";

/** What the documents of one workspace have in common. */
export class SharedState {
  clipboard: Bytes = "";
  /** What the "again" commands repeat. */
  lastSearch: Substitution | undefined = undefined;
  /** The one document that may have a selection. */
  selectionOwner: Document | undefined = undefined;

  /** `utf8` says whether a valid UTF-8 sequence counts as one character. */
  constructor(readonly utf8: boolean) {}
}
