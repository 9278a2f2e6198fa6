import type { Edit, Span } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { BuiltItem } from "../../tools/menus/menu-item.ts";
import type { UserFile } from "./user-file.ts";

/** An item in one of the user's files. Taking its span out leaves the file as if the item had never been added. */
export interface SavedItem extends Span {
  /** As the menu shows it, with its language modes. */
  readonly name: Bytes;
  /** As it is stored; "" for none. */
  readonly key: Bytes;
  readonly code: Bytes;
  /** What the editor cannot read of its head. */
  readonly fault?: string | undefined;
}

/** A menu in one of the user's files, whatever its format. */
export interface SavedMenu {
  readonly items: readonly SavedItem[];
  /** Where a new last item goes. */
  readonly end: number;
  /** The text of an item, which fits at `end` and at the end of any other item. */
  entry(item: BuiltItem): Bytes;
  withEdits(edits: readonly Edit[]): UserFile;
}
