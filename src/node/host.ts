import type { Host } from "../builtins/host/host.ts";
import { toBytes } from "../text/bytes.ts";
import { resolve } from "./files/file-system.ts";
import { readEnvironment } from "./files/process-strings.ts";
import { realFiles } from "./files/real-files.ts";
import { runShellCommand } from "./process/shell.ts";

/**
 * A host with real files, /bin/sh and the environment, which prints to standard output and warns on standard error.
 * Relative paths start at `directory`, by default the current one. Spread it to replace or drop a part.
 */
export function createNodeHost({ directory = "." }: { readonly directory?: string } = {}): Host {
  const warn = (message: string): void => void process.stderr.write(toBytes(`${message}\n`), "latin1");
  return {
    print: (text) => void process.stdout.write(text),
    warn,
    getenv: readEnvironment,
    shell: runShellCommand,
    files: realFiles({
      directory: resolve(directory),
      onRead: ({ path, notice }) => notice && warn(`${path} ${notice}`),
    }),
  };
}
