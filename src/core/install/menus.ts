// Puts a project's items into an editor's menus, or takes them out.

import { EDITOR_TITLES } from "../../editor/editor-names.ts";
import { sameName } from "../../editor/settings/menu-names.ts";
import { type BuiltItem, MENU_KINDS, type MenuKind } from "../../tools/menus/menu-item.ts";
import { type NamedKey, STOCK_ITEMS } from "../../tools/menus/stock-menus.ts";
import { FileError } from "../files/file-error.ts";
import { describeFault } from "../settings/rc-menus.ts";
import { InstallConflict } from "./changes.ts";
import { quoted, shortcutWarnings, unreadableItem } from "./conflicts.ts";
import { markedItem, markOfItem, mayHoldMarks, refuseLaterFormat } from "./marks.ts";
import { type MenuPlace, menuPlaces } from "./menu-places.ts";
import { isAdopted, isInstalled, mergeEdits, withChosenShortcut } from "./merge.ts";
import type { SavedItem, SavedMenu } from "./saved-menu.ts";
import type { SettingsFolder } from "./settings-folder.ts";
import { UserFile } from "./user-file.ts";

/** NEdit and XNEdit crash when they start with more items in one menu. */
const MOST_ITEMS = 400;

/** An item that is not the project's to replace. */
interface OtherItem extends NamedKey {
  /** Completes "it is …". */
  readonly origin: string;
}

/** Works on copies of the files. Its methods throw a FileError or a InstallConflict. */
export class MenuUpdate {
  /** Each file that was read, as it is and as it should become. */
  readonly files = new Map<string, { readonly old: UserFile; edited: UserFile }>();
  readonly warnings: string[] = [];
  /** The items for menus that have never been saved. */
  readonly toImport: BuiltItem[] = [];

  constructor(
    private readonly folder: SettingsFolder,
    private readonly project: string,
    /** The import files of other projects, whose items may join a menu at any time. */
    private readonly waiting: readonly UserFile[] = [],
  ) {}

  /** Makes these the project's items. */
  update(items: readonly BuiltItem[]): void {
    const placed = MENU_KINDS.flatMap((kind) =>
      this.updateMenu(
        kind,
        items.filter(({ menu }) => menu === kind),
      ),
    );
    if (placed.every(({ shortcut }) => shortcut === undefined)) return;
    const others = [...MENU_KINDS, "shell" as const].flatMap((kind) => {
      try {
        return this.otherItems(kind);
      } catch (error) {
        // A fault in a menu that we leave alone is no reason to stop.
        if (error instanceof FileError) return [];
        throw error;
      }
    });
    this.warnings.push(...shortcutWarnings(placed, others, this.folder.editor));
  }

  private file(path: string): { readonly old: UserFile; edited: UserFile } {
    let known = this.files.get(path);
    if (known === undefined) {
      const old = UserFile.read(this.folder.system, path);
      refuseLaterFormat(path, old.text, this.project);
      known = { old, edited: old };
      this.files.set(path, known);
    }
    return known;
  }

  /** The place that the editor takes a menu from, unless it has never been saved. */
  private saved(kind: MenuKind | "shell"): { place: MenuPlace; menu: SavedMenu } | undefined {
    for (const place of menuPlaces(this.folder, kind)) {
      const menu = place.read(this.file(place.path).edited);
      if (menu !== undefined) return { place, menu };
    }
    return undefined;
  }

  private otherItems(kind: MenuKind | "shell"): OtherItem[] {
    const describe = (item: SavedItem, path: string): OtherItem => {
      const owner = markOfItem(item.name, item.code)?.project;
      return { ...item, origin: owner === undefined ? `in ${path}` : `installed by the project ${owner}` };
    };
    const saved = this.saved(kind);
    const present = saved
      ? saved.menu.items
          .filter((item) => !isInstalled(item, this.project))
          .map((item) => describe(item, saved.place.path))
      : STOCK_ITEMS[kind].map((item) => ({ ...item, origin: "one of the editor's own" }));
    const [list] = menuPlaces(this.folder, kind);
    const coming = this.waiting.flatMap(
      (file) => list?.read(file)?.items.map((item) => describe(item, file.path)) ?? [],
    );
    return [...present, ...coming];
  }

  /** Returns the items as they will be in the menu. */
  private updateMenu(kind: MenuKind, wanted: readonly BuiltItem[]): BuiltItem[] {
    const saved = wanted.length > 0 ? this.saved(kind) : undefined;
    const adopted = saved?.menu.items.filter((item) => isAdopted(item, this.project)) ?? [];
    const installed = saved?.menu.items.filter((item) => isInstalled(item, this.project)) ?? [];
    const items = wanted
      .filter((item) => !adopted.some(({ name }) => sameName(name, item.name)))
      .map((item) => withChosenShortcut(markedItem(item, this.project), installed));
    if (items.length > 0) this.confirmRoom(kind, items);
    if (saved === undefined) this.toImport.push(...items);
    for (const place of menuPlaces(this.folder, kind)) this.merge(place, place.path === saved?.place.path ? items : []);
    return items;
  }

  private confirmRoom(kind: MenuKind, items: readonly BuiltItem[]): void {
    const { editor } = this.folder;
    const others = this.otherItems(kind);
    const namesake = others.find((other) => items.some(({ name }) => sameName(name, other.name)));
    if (namesake !== undefined)
      throw new InstallConflict(
        `the menu has an item ${quoted(namesake.name)} already, which is ${namesake.origin}; rename one of the two`,
      );
    const count = others.length + items.length;
    if (editor !== "nedit-ng" && count > MOST_ITEMS)
      throw new InstallConflict(
        `the ${kind} menu would have ${count} items, and ${EDITOR_TITLES[editor]} takes only ${MOST_ITEMS}`,
      );
  }

  private merge(place: MenuPlace, items: readonly BuiltItem[]): void {
    const file = this.file(place.path);
    const menu = items.length > 0 || mayHoldMarks(file.edited.text) ? place.read(file.edited) : undefined;
    if (menu === undefined) return;
    // An item's span may start with the continuation at the end of the line above.
    const describe = ({ name, start }: SavedItem): string => `${file.edited.placeOf(start + 2)}: ${quoted(name)}`;
    for (const item of menu.items.filter((saved) => isAdopted(saved, this.project)))
      this.warnings.push(`${describe(item)} has been changed since it was installed, so it is left as it is`);
    const installed = menu.items.filter((item) => isInstalled(item, this.project));
    const end = installed.at(-1)?.end ?? menu.end;
    const broken = items.length > 0 ? unreadableItem(menu.items.filter((item) => item.end <= end)) : undefined;
    if (broken !== undefined)
      this.warnings.push(
        broken.fault === undefined
          ? `${describe(broken)} has a syntax error, so the editor may drop the items after it`
          : `${file.edited.placeOf(broken.start + 2)}: ${describeFault({ ...broken, fault: broken.fault })}, this project's too`,
      );
    file.edited = menu.withEdits(mergeEdits(menu, installed, items));
  }
}
