import { basename, dirname, join } from "node:path";
import { FileError, onFile } from "../../core/files/file-error.ts";
import { PROJECT_FILE } from "../../core/project/project.ts";
import { projectTemplate } from "../../core/project/template.ts";
import { lstatSync, mkdirSync, resolve } from "../../node/files/file-system.ts";
import { fileHolds } from "../../node/files/read-file.ts";
import { writeFileAtomically } from "../../node/files/write-file.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { type Command, SUCCESS, UsageError } from "../command.ts";
import { printLine } from "../terminal.ts";

/** The nearest that a project's name can come to that of its folder. */
function projectName(folder: string): string {
  const plain = basename(resolve(folder)).normalize("NFD").replace(/\p{M}/gu, "");
  return (
    plain
      .replace(/[^\w.-]+/g, "-")
      .replace(/^[.-]+|-+$/g, "")
      .slice(0, 64) || "macros"
  );
}

export const command: Command<object> = {
  usage: "[FOLDER]",
  description:
    "Makes a small project with a function, its tests and a menu item, by default in the current folder.\n" +
    "If one of its files exists already, nothing is written.",
  options: [],
  examples: [["nmac init table-tools && cd table-tools && nmac test", "start a project, and run its tests"]],
  run([folder = ".", ...others]) {
    if (others.length > 0 || folder === "") throw new UsageError("init takes the name of one folder");
    const files = Object.entries(projectTemplate(projectName(folder))).map(([name, text]) => ({
      path: join(folder, name),
      text,
    }));
    const exists = (path: string): boolean =>
      onFile("write", path, () => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
    // The project file comes last. Until it is there, a file with our own text is left from an attempt that failed.
    const isLeftOver = ({ path, text }: (typeof files)[number]): boolean =>
      basename(path) !== PROJECT_FILE && onFile("read", path, () => lstatSync(path).isFile() && fileHolds(path, text));
    const obstacle = files.findLast((file) => exists(file.path) && !isLeftOver(file));
    if (obstacle) throw new FileError("write", obstacle.path, "it exists already, so nothing was written");
    for (const { path } of files) onFile("write", path, () => mkdirSync(dirname(path), { recursive: true }));
    for (const { path, text } of files) {
      if (!exists(path)) writeFileAtomically(path, text, { expected: undefined });
      printLine(`made ${printable(path)}`);
    }
    printLine(`Next${folder === "." ? "" : `, in ${printable(folder)}`}: nmac test, then nmac install.`);
    return SUCCESS;
  },
};
