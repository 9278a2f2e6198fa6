import { createRequire } from "node:module";
import type { ProcessedFileConfig, Visited } from "editorconfig";
import { onFile } from "../../core/files/file-error.ts";
import type { FileFormat } from "../../editor/document.ts";
import { given } from "../../editor/settings/given.ts";
import { Preferences } from "../../editor/settings/preferences.ts";
import { resolve } from "./file-system.ts";

/** What XNEdit takes from the `.editorconfig` files above a document. */
export interface EditorConfig {
  readonly preferences: Partial<Preferences>;
  readonly format: FileFormat | undefined;
  /** Undefined for UTF-8, which is detected. */
  readonly encoding: string | undefined;
}

const FORMATS = new Map<unknown, FileFormat>([
  ["lf", "unix"],
  ["crlf", "dos"],
  ["cr", "macintosh"],
]);
const USES_TABS = new Map<unknown, boolean>([
  ["tab", true],
  ["space", false],
]);
const ENCODINGS = ["latin1", "utf-16le", "utf-16be"];

/** Each `.editorconfig` is read once, however many documents lie under it. */
const cache = new Map<string, ProcessedFileConfig>();

/** The properties as written. The library's own result fills in an `indent_size` from `tab_width`; XNEdit does not. */
function propertiesOf(path: string): Record<string, unknown> {
  const library: typeof import("editorconfig") = createRequire(import.meta.url)("editorconfig");
  const files: Visited[] = [];
  library.parseSync(path, { cache, files });
  const sections = files.flatMap(({ fileName, glob }) => cache.get(fileName)?.config.filter(([name]) => name === glob));
  return Object.assign({}, ...sections.map((section) => section?.[1]));
}

function width(value: unknown): number | undefined {
  return Number.isInteger(value) && Number(value) > 0 ? Number(value) | 0 : undefined;
}

/** Throws a FileError. */
export function editorConfigOf(path: string, usual: Partial<Preferences> = {}): EditorConfig {
  const properties = onFile("read", `the .editorconfig for ${path}`, () => propertiesOf(resolve(path)));
  const indentSize = width(properties.indent_size);
  const { emulatedTabDistance, tabDistance } = Object.assign(new Preferences(), usual);
  return {
    preferences: given<Preferences>({
      tabDistance: width(properties.tab_width) ?? indentSize,
      emulatedTabDistance:
        indentSize ?? (properties.indent_style === "space" ? emulatedTabDistance || tabDistance : undefined),
      useTabs: USES_TABS.get(properties.indent_style),
    }),
    format: FORMATS.get(properties.end_of_line),
    encoding: ENCODINGS.find((name) => name === properties.charset),
  };
}
