import { isMap, isNode, isScalar, isSeq, LineCounter, parseAllDocuments } from "yaml";
import type { LanguageMode } from "../../editor/settings/language-modes.ts";
import type { MacroMenuItem, ShellMenuItem } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import { namesOf } from "./rc-menus.ts";
import { modePreferences, withoutNamesakes } from "./rc-tables.ts";

/** One item of a list. A method throws an Error that says what the value should be. */
class Item {
  constructor(
    private readonly node: unknown,
    private readonly kind: string,
  ) {}

  text(key: string): Bytes | undefined {
    const value = this.get(key);
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return toBytes(value);
    throw new Error(`${key} must be text`);
  }

  required(key: string): Bytes {
    const value = this.text(key);
    if (value === undefined || (value === "" && key === "name")) throw new Error(`${this.kind} needs a ${key}`);
    return value;
  }

  texts(key: string): Bytes[] {
    const value = this.get(key);
    if (!value) return [];
    if (isSeq(value) && value.items.every(isScalar)) return value.items.map((item) => toBytes(String(item)));
    throw new Error(`${key} must be a list, such as [.c, .h]`);
  }

  choice<const Type>(key: string, choices: Readonly<Record<string, Type>>): Type | undefined {
    const word = this.text(key);
    if (word === undefined || Object.hasOwn(choices, word)) return word === undefined ? word : choices[word];
    throw new Error(`${key}: "${fromBytes(word)}" is not one of ${Object.keys(choices).join(", ")}`);
  }

  flag(key: string): boolean | undefined {
    const word = this.text(key);
    if (word === undefined) return undefined;
    if (/^(true|yes|y|on)$/i.test(word)) return true;
    if (/^(false|no|n|off)$/i.test(word)) return false;
    throw new Error(`${key}: "${fromBytes(word)}" is not true or false`);
  }

  private get(key: string): unknown {
    return isMap(this.node) ? this.node.get(key) : undefined;
  }
}

/** Reads one of NEdit-ng's lists: a YAML document for each item, or a list of items. */
function readItems<Type>(text: Bytes, file: string, kind: string, read: (item: Item) => Type): Type[] {
  const lineCounter = new LineCounter();
  const problemAt = (offset: number, reason: string): FileError =>
    new FileError("read", `${file}:${lineCounter.linePos(offset).line}`, reason);

  function readItem(node: unknown): Type {
    try {
      return read(new Item(node, kind));
    } catch (error) {
      throw problemAt((isNode(node) && node.range?.[0]) || 0, (error as Error).message);
    }
  }

  // The failsafe schema keeps every scalar as text, so that an item may be named 1.0 or null.
  const documents = parseAllDocuments(fromBytes(text), { lineCounter, schema: "failsafe", prettyErrors: false });
  return documents.flatMap(({ errors: [error], contents }) => {
    if (error !== undefined) throw problemAt(error.pos[0], error.message);
    if (contents === null || (isScalar(contents) && !contents.value)) return [];
    return isSeq(contents) ? contents.items.map(readItem) : [readItem(contents)];
  });
}

/** Reads `macros.yaml` or `context.yaml`. */
export function parseYamlMenu(text: Bytes, file: string): MacroMenuItem[] {
  return readItems(text, file, "a menu item", (item) => ({
    ...namesOf(item.required("name"), "nedit-ng"),
    command: `${item.required("command")}\n`,
    needsSelection: item.text("input") === "selection",
    file,
  }));
}

const INPUTS = { selection: "selection", window: "document", either: "either", none: "none" } as const;
const OUTPUTS = { same_window: "document", new_window: "new document", dialog: "dialog" } as const;

/** Reads `shell.yaml`. */
export function parseYamlShellMenu(text: Bytes, file: string): ShellMenuItem[] {
  return readItems(text, file, "a menu item", (item) => ({
    ...namesOf(item.required("name"), "nedit-ng"),
    command: item.required("command"),
    input: item.choice("input", INPUTS) ?? "none",
    output: item.choice("output", OUTPUTS) ?? "document",
    replacesInput: item.flag("replace_input") ?? false,
    savesFirst: item.flag("save_first") ?? false,
    reloadsAfter: item.flag("load_after") ?? false,
  }));
}

function languageMode(item: Item): LanguageMode {
  const useTabs = item.flag("insert_tabs");
  const preferences = modePreferences({
    indent: item.text("indent"),
    wrap: item.text("wrap"),
    tab: item.text("tab_distance"),
    emulatedTab: item.text("em_tab_distance"),
    delimiters: item.text("delimiters"),
  });
  return {
    name: item.required("name"),
    endings: item.texts("extensions"),
    recognition: item.text("regex") || undefined,
    tipsFiles: item.text("default_tips") || undefined,
    preferences: useTabs === undefined ? preferences : { ...preferences, useTabs },
  };
}

/** Reads `languages.yaml`. */
export function parseYamlLanguageModes(text: Bytes, file: string): LanguageMode[] {
  return withoutNamesakes(readItems(text, file, "a language mode", languageMode));
}
