import { resolve } from "node:path";
import type { Host } from "../builtins/host/host.ts";
import { realFiles } from "./files/real-files.ts";
import { runShellCommand } from "./process/shell.ts";

export function readEnvironment(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/**
 * A host with real files, /bin/sh and the environment, which prints to standard output and warns on standard error.
 * Relative paths start at `directory`, by default the current one. Spread it to replace or drop a part.
 */
export function createNodeHost({ directory = "." }: { readonly directory?: string } = {}): Host {
  const warn = (message: string): void => void process.stderr.write(`${message}\n`);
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
