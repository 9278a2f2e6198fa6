import type { EditorName } from "../../editor/editor-names.ts";
import { given } from "../../editor/settings/given.ts";
import { hasScrollBar, Preferences } from "../../editor/settings/preferences.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { Bytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import type { System } from "../files/system.ts";
import { readCommonSettings } from "./common-settings.ts";
import { parseMacroMenu, parseShellMenu } from "./rc-menus.ts";
import { parseHighlightPatterns } from "./rc-patterns.ts";
import { parseLanguageModes, parseStyles } from "./rc-tables.ts";
import { type Application, NEDIT, parseResources, RESOURCE_SPELLING, type Resource, resourcesOf } from "./resources.ts";
import { type Notify, SettingsFile } from "./settings-file.ts";
import { readSmartIndent } from "./smart-indent.ts";
import { formatNumber, upgraded } from "./upgrades.ts";
import { withXneditSettings } from "./xnedit.ts";

const XNEDIT_CLASS = "XNEdit";
const FIRST_XNEDIT_FORMAT = 6000;

/** What is known about a `nedit.rc` from outside it. */
export interface RcOrigin {
  /** Whether it lies in XNEdit's folder. */
  readonly isXnedit?: boolean | undefined;
  /** The value of `XNEDIT_APPNAME`. */
  readonly appName?: string | undefined;
  readonly system?: System;
}

/** The editor that a file is for, and the names that it answers to there. */
export function readerOf(
  resources: readonly Resource[],
  { isXnedit, appName }: RcOrigin,
): { editor: "nedit" | "xnedit"; application: Application } {
  const uses = (name: string | undefined): boolean => resources.some(({ prefix }) => prefix === name);
  const xnedit = (name: string) => ({ editor: "xnedit", application: { name, className: XNEDIT_CLASS } }) as const;
  const versions = resources.filter(({ name }) => name === "fileVersion");
  const savedByXnedit = versions.some(({ value }) => formatNumber(value) >= FIRST_XNEDIT_FORMAT);
  if (appName && (isXnedit || savedByXnedit || uses(appName))) return xnedit(appName);
  if (!uses(NEDIT.name) && !uses(NEDIT.className)) {
    // Only XNEdit saves under another name. The variable may be set just by the script that starts it.
    const other = versions[0]?.prefix ?? ["xnedit", XNEDIT_CLASS].find(uses);
    if (other !== undefined) return xnedit(other);
  }
  return isXnedit || savedByXnedit ? xnedit(NEDIT.name) : { editor: "nedit", application: NEDIT };
}

/** A window that starts with a scroll bar has its rows above that. The figures are those of the editors' own fonts. */
function withWindowHeight(editor: EditorName, preferences: Partial<Preferences> = {}): Partial<Preferences> {
  const atStart = Object.assign(new Preferences(), preferences);
  if (editor === "xnedit") return { ...preferences, scrollBarRows: hasScrollBar(atStart) ? 0 : 1 };
  return hasScrollBar(atStart) ? { ...preferences, rows: atStart.rows + 1, scrollBarRows: 1 } : preferences;
}

/** Reads the `nedit.rc` of NEdit or XNEdit. A list that makes no sense is a FileError that names its line. */
export function parseNeditRc(text: Bytes, path: string, notify: Notify = () => {}, origin: RcOrigin = {}): Settings {
  const resources = parseResources(text);
  const { editor, application } = readerOf(resources, origin);
  const entries = resourcesOf(resources, application);
  if (entries.size === 0 && /^[ \t]*[^\s!#]/m.test(text)) {
    const reason = `it holds no NEdit settings, such as ${application.name}.macroCommands`;
    throw new FileError("read", path, reason + (application.name === origin.appName ? " (by XNEDIT_APPNAME)" : ""));
  }

  const file = new SettingsFile(path, entries, RESOURCE_SPELLING, notify);
  const format = formatNumber(file.text("fileVersion"));
  // Format 5.4 added the field for a calltips file.
  const modeFields = format < 5004 ? 8 : 9;
  const macroMenu = (name: string) =>
    file.list(name, (menu, complain) => parseMacroMenu(menu, path, "nedit", complain)) ?? [];
  const common = readCommonSettings(file, origin.system?.loginShell);
  const settings: Settings = {
    editor,
    ...common,
    preferences: withWindowHeight(editor, common.preferences),
    ...given<Settings>({
      languageModes: file.list("languageModes", (table, complain) => parseLanguageModes(table, modeFields, complain)),
      smartIndent: readSmartIndent(file),
      styles: file.list("styles", parseStyles),
      highlightPatterns: file.list("highlightPatterns", parseHighlightPatterns),
    }),
    menus: {
      macro: macroMenu("macroCommands"),
      background: macroMenu("bgMenuCommands"),
      shell: file.list("shellCommands", (menu, complain) => parseShellMenu(menu, "nedit", complain)) ?? [],
    },
  };
  return upgraded(editor === "xnedit" ? withXneditSettings(settings, file, origin.system) : settings, format, path);
}
