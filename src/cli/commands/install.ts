import { findRivals, planInstall } from "../../core/install/plan.ts";
import { importCommand } from "../../core/install/settings-folder.ts";
import { buildProject } from "../../core/project/build-project.ts";
import { NO_PROJECT, projectAround } from "../../core/project/project.ts";
import { usualPath } from "../../core/settings/usual-path.ts";
import { EDITOR_TITLES } from "../../editor/editor-names.ts";
import { nodeSystem } from "../../node/system.ts";
import { printable, renderDiagnostic } from "../../syntax/diagnostic.ts";
import { counted } from "../check/report.ts";
import { type Command, FAILURE, TROUBLE, UsageError } from "../command.ts";
import { carryOut, inEachFolder } from "../install/carry-out.ts";
import { chosenFolders, OPTIONS, type Options } from "../install/folders.ts";
import { paletteOf, printLine, say, sayError, sayNotice } from "../terminal.ts";

export const command: Command<Options & { readonly debug?: boolean }> = {
  usage: "[options]",
  description:
    "Builds the project of nmac.yaml into the editor's settings folder, makes autoload.nm load it, and adds its menu items.\n" +
    "Everything else in your settings stays as it is.",
  options: [...OPTIONS, { flags: "--debug", help: "build as nmac build --debug does" }],
  examples: [
    ["nmac install", "install into each of the project's editors that has a settings folder"],
    ["nmac install --editor nedit-ng --dry-run", "see what would change for one editor"],
  ],
  async run(operands, options) {
    if (operands.length > 0) throw new UsageError("install takes no files; run it in the project's folder");
    const project = await projectAround(nodeSystem);
    if (project === undefined) throw new UsageError(`${NO_PROJECT}; nmac init makes one`);
    const { dryRun = false } = options;
    const { findings, notices, forEditor } = buildProject(nodeSystem, project, options.debug);
    for (const notice of notices) sayNotice(notice);
    for (const { source, diagnostic } of findings) say(renderDiagnostic(source, diagnostic, paletteOf("stderr")));
    if (forEditor === undefined) return FAILURE;
    const folders = chosenFolders(options, project.editors);
    if (folders.length === 0) {
      const paths = project.editors.map((editor) => usualPath(nodeSystem, editor)).join(" or ");
      sayError(`there is no ${paths}; start the editor once, or name it with --editor`);
      return TROUBLE;
    }
    return inEachFolder(folders, async (folder) => {
      const title = EDITOR_TITLES[folder.editor];
      const built = forEditor(folder.editor);
      const plan = planInstall(folder, built);
      const warnings = [...plan.warnings, ...(await findRivals(folder, built))];
      if (built.differences > 0)
        sayNotice(
          `${counted(built.differences, "place")} may behave differently in ${title}; nmac check --editor ${folder.editor} says where`,
        );
      carryOut({ ...plan, warnings }, folder, dryRun);
      if (plan.changes.length === 0) printLine(`${project.name} is up to date in ${title}.`);
      else if (!dryRun) printLine(`${project.name} is installed in ${title}.`);
      if (plan.needsImport) {
        printLine(`${title} has no saved menu to add to. Run this once, and choose Preferences > Save Defaults:`);
        printLine(`  ${printable(importCommand(folder, project.name))}`);
      }
      return !dryRun && plan.changes.length > 0;
    });
  },
};
