import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { planInstall, planUninstall } from "../../../src/core/install/plan.ts";
import { settingsFolder } from "../../../src/core/install/settings-folder.ts";
import { readConfiguration } from "../../../src/core/settings/configuration.ts";
import { applyChange, removeEmptyFolders } from "../../../src/node/files/apply-changes.ts";
import { nodeSystem } from "../../../src/node/system.ts";
import { readShortcut } from "../../../src/tools/menus/shortcut.ts";
import { folderWith } from "../../cli/nmac.ts";

export const item = (name: string, { key = "", code = "beep()\n", ...rest } = {}) => ({
  name,
  shortcut: key ? readShortcut(key) : undefined,
  needsSelection: false,
  menu: "macro",
  code,
  ...rest,
});

export const project = (name: string, items = [], code = `define ${name}_main {\n}\n`) => ({
  name,
  items,
  code,
  format: "unix",
});

export const SLOW = "for (i = 0; i < 300; i++)\n    $count = i\n";

/** A list of nedit.rc as Save Defaults writes it. Each head is `name:key`. */
export const rcList = (resource: string, ...heads: string[]) =>
  `nedit.${resource}: ${heads.map((head) => `\\\n\t${head}::: {\\n\\\n\t\tbeep()\\n\\\n\t}\\n`).join("")}\n`;

export const yamlList = (...names: string[]) =>
  names.map((name) => `---\nname: ${name}\ncommand: |\n  beep()\n`).join("");

/** Everything under a folder: each file's mode and bytes, and where each link leads. */
export function snapshot(root: string): Record<string, string> {
  const describe = (path: string) => {
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) return `-> ${readlinkSync(path)}`;
    return stats.isFile() ? `${stats.mode.toString(8)} ${stats.nlink} ${readFileSync(path, "latin1")}` : "folder";
  };
  return Object.fromEntries(readdirSync(root, { recursive: true }).map((name) => [name, describe(join(root, name))]));
}

/** A scratch settings folder. The contents of files are byte strings. */
export function settingsWith(editor, files: Record<string, string> = {}) {
  const scratch = folderWith();
  const folder = settingsFolder(nodeSystem, editor, scratch.root);
  const write = (name: string, text: string) => scratch.write(name, Buffer.from(text, "latin1"));
  const read = (name: string) => (existsSync(scratch.path(name)) ? scratch.read(name, "latin1") : undefined);
  for (const [name, text] of Object.entries(files)) write(name, text);
  /** With a count, it stops after that many changes, as if it had been killed. */
  function apply(plan, count = Infinity) {
    plan.changes.slice(0, count).forEach(applyChange);
    return plan;
  }
  return {
    folder,
    path: scratch.path,
    read,
    write,
    edit: (name: string, change: (text: string) => string) => write(name, change(read(name))),
    snapshot: () => snapshot(scratch.root),
    install: (built, count?: number) => apply(planInstall(folder, built), count),
    uninstall(name: string, count?: number) {
      const plan = apply(planUninstall(folder, name), count);
      if (count === undefined) removeEmptyFolders(folder);
      return plan;
    },
    /** The menus as `--config` reads them. */
    menus: async (file = "") =>
      (await readConfiguration(nodeSystem, scratch.path(file), "bytes", () => {})).settings.menus,
  };
}
