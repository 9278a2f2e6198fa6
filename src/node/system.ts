import { homedir, userInfo } from "node:os";
import { onFile } from "../core/files/file-error.ts";
import type { System } from "../core/files/system.ts";
import { ENCODING_REMEDY } from "../core/remedies.ts";
import { encodingNamed } from "./files/encodings.ts";
import { currentFolder, identityOf, readFolder, statSync } from "./files/file-system.ts";
import { writeGenerated } from "./files/generated-file.ts";
import { readEnvironment } from "./files/process-strings.ts";
import { readFileContent, stampOf } from "./files/read-file.ts";
import { realFiles } from "./files/real-files.ts";
import { readTextFile } from "./files/text-file.ts";
import { decodeText, encodeText } from "./files/text-form.ts";
import { announceRead } from "./files/watched-reads.ts";
import { runShellCommand } from "./process/shell.ts";
import { finishesInTime } from "./process/time-limit.ts";

/** The real files, shell and environment of this process. */
export const nodeSystem: System = {
  get directory() {
    return currentFolder();
  },
  get isMac() {
    return process.platform === "darwin";
  },
  get home() {
    return readEnvironment("HOME") || homedir();
  },
  get loginShell() {
    try {
      return userInfo().shell ?? undefined;
    } catch {
      // In a container, the user may have no entry in the password file.
      return undefined;
    }
  },
  getenv: readEnvironment,
  kindOf(path) {
    announceRead(path);
    const stats = onFile("read", path, () => statSync(path, { throwIfNoEntry: false }));
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
  },
  list: (folder) => onFile("read", folder, () => readFolder(folder)),
  read: (path) => readFileContent(path).toString("latin1"),
  readText: readTextFile,
  identityOf,
  stampOf(path) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? stampOf(stats) : undefined;
    } catch {
      return undefined;
    }
  },
  writeGenerated,
  encodingNamed,
  decode: (content, encoding) => decodeText(Buffer.from(content, "latin1"), encoding),
  encode: encodeText,
  host: (options) => ({
    files: realFiles({ ...options, encodingRemedy: ENCODING_REMEDY, shell: runShellCommand }),
    shell: runShellCommand,
    getenv: readEnvironment,
  }),
  finishesInTime,
};
