import { takeAnswer } from "../../src/builtins/host/answers.ts";
import type { Host, HostFiles } from "../../src/builtins/host/host.ts";
import { openDocument } from "../../src/builtins/host/open-documents.ts";
import type { Settings } from "../../src/editor/settings/settings.ts";
import { engineFor } from "../../src/engine/engine.ts";
import { Machine } from "../../src/engine/machine.ts";

interface Setup {
  /** The text of /project/doc.txt, the open document. */
  text?: string;
  /** More files of /project. A name that starts with "ro" is read-only, and all outside /project is denied. */
  files?: Record<string, string>;
  answers?: string[];
  settings?: Settings;
  host?: Host;
}

export function memoryFiles(disk: Record<string, string>): HostFiles {
  function nameOf(path: string) {
    if (!path.startsWith("/project/")) throw Object.assign(new Error("it is outside /project"), { code: "DENIED" });
    return path.slice("/project/".length);
  }
  function read(path: string) {
    if (nameOf(path) in disk) return disk[nameOf(path)];
    throw Object.assign(new Error("no such file"), { code: "ENOENT" });
  }
  function write(path: string, content: string) {
    if (nameOf(path).startsWith("ro")) throw new Error("permission denied");
    disk[nameOf(path)] = content;
  }
  return {
    directory: "/project",
    read,
    write,
    append: (path, content) => write(path, (disk[nameOf(path)] ?? "") + content),
    readText: (path) => ({ text: read(path), format: "unix", writable: !nameOf(path).startsWith("ro") }),
    writeText: (path, { text }) => write(path, text),
  };
}

/** Runs a macro on files in memory, and tells all that came of it. */
export function runInMemory(macro: string, { text = "", files, answers = [], settings, host }: Setup = {}) {
  const disk: Record<string, string> = { "doc.txt": text, ...files };
  const hostFiles = memoryFiles(disk);
  const outcome = { printed: "", warnings: [] as string[], error: undefined as string | undefined, disk };
  const machine = new Machine({
    printBytes(bytes) {
      outcome.printed += bytes;
    },
    warn: (message) => outcome.warnings.push(message),
    dialog: (dialog) => takeAnswer(answers, dialog),
    files: hostFiles,
    ...host,
  });
  const engine = engineFor(machine);
  const { workspace } = machine;
  if (settings) workspace.configure(settings);
  const document = openDocument(workspace, hostFiles, "doc.txt");
  workspace.startIn(document);
  try {
    engine.run(macro);
  } catch (error) {
    outcome.error = (error as Error).message;
  }
  return { ...outcome, text: document.text, open: workspace.documents.map(({ name }) => name) };
}
