import type { HostFiles } from "../../builtins/host/host.ts";
import { Source } from "../../syntax/source.ts";
import type { Coverage } from "../../tools/testing/coverage.ts";
import type { TestEnvironment } from "../../tools/testing/test-run.ts";
import { existsSync, relative, resolve } from "../files/file-system.ts";
import { realFiles } from "../files/real-files.ts";
import { readEnvironment } from "../host.ts";
import { runShellCommand } from "../process/shell.ts";

/** One name for a file in all reports: from the current folder if it lies under it. */
export function shownPath(path: string): string {
  const short = relative(".", path);
  return short.startsWith("..") ? resolve(path) : short;
}

/**
 * The real files and shell, with relative paths starting at `folder`. A macro file that is not there is sought from the
 * current folder, as `nmac run` would. Saving the document `fixture` writes nothing.
 */
export function createEnvironment(folder: string, coverage: Coverage | undefined, fixture?: string): TestEnvironment {
  const real = realFiles({ directory: resolve(folder) });
  let justRead: string | undefined;
  const files: HostFiles = {
    ...real,
    readText(path, use) {
      if (use !== "macro") return real.readText(path, use);
      const found = [path, resolve(relative(folder, path))].find((each) => existsSync(each)) ?? path;
      const file = real.readText(found, use);
      justRead = found;
      return file;
    },
    writeText: (path, file) =>
      fixture !== undefined && resolve(path) === resolve(fixture) ? file.origin : real.writeText(path, file),
  };
  return {
    host: { files, shell: runShellCommand, getenv: readEnvironment },
    coverage,
    rename(source) {
      const named = justRead === undefined ? source : new Source(shownPath(justRead), source.text);
      justRead = undefined;
      coverage?.include(named);
      return named;
    },
  };
}
