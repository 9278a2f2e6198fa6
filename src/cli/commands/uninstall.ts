import { planUninstall } from "../../core/install/plan.ts";
import { NO_PROJECT, type Project, projectAround } from "../../core/project/project.ts";
import { PROJECT_NAME } from "../../core/project/project-name.ts";
import { EDITOR_NAMES, EDITOR_TITLES } from "../../editor/editor-names.ts";
import { removeEmptyFolders } from "../../node/files/apply-changes.ts";
import { nodeSystem } from "../../node/system.ts";
import { type Command, UsageError } from "../command.ts";
import { carryOut, inEachFolder } from "../install/carry-out.ts";
import { chosenFolders, OPTIONS, type Options } from "../install/folders.ts";
import { printLine } from "../terminal.ts";

async function chosenProject([name, ...others]: readonly string[]): Promise<Pick<Project, "name" | "editors">> {
  if (others.length > 0 || (name !== undefined && !PROJECT_NAME.test(name)))
    throw new UsageError("uninstall takes the name of one project, as its nmac.yaml gives it");
  const project = name === undefined ? await projectAround(nodeSystem) : { name, editors: EDITOR_NAMES };
  if (project === undefined) throw new UsageError(`${NO_PROJECT}; give the project's name`);
  return project;
}

export const command: Command<Options> = {
  usage: "[options] [NAME]",
  description: "Undoes nmac install, for the project of nmac.yaml or for the one of this NAME.",
  options: OPTIONS,
  examples: [
    ["nmac uninstall", "take this project out of each of its editors"],
    ["nmac uninstall table-tools", "take a project out of all three editors, even if its folder is gone"],
  ],
  async run(operands, options) {
    const { name, editors } = await chosenProject(operands);
    const { dryRun = false } = options;
    const folders = chosenFolders(options, editors);
    if (folders.length === 0) printLine(`${name} is not installed.`);
    return inEachFolder(folders, (folder) => {
      const title = EDITOR_TITLES[folder.editor];
      const plan = planUninstall(folder, name);
      carryOut(plan, folder, dryRun);
      if (!dryRun) removeEmptyFolders(folder);
      if (plan.changes.length === 0) printLine(`${name} is not installed in ${title}.`);
      else if (!dryRun) printLine(`${name} is removed from ${title}.`);
      return !dryRun && plan.changes.length > 0;
    });
  },
};
