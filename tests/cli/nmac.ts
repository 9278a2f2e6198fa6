import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const NMAC = fileURLToPath(new URL("../../dist/nmac.cjs", import.meta.url));

interface RunOptions {
  cwd?: string;
  input?: string | Buffer;
  env?: Record<string, string>;
  /** How the output is read; "latin1" gives exact bytes. */
  encoding?: "utf8" | "latin1";
}

/** Runs the built command. */
export function nmac(args: string[], { cwd, input = "", env, encoding = "utf8" }: RunOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [NMAC, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
    timeout: 100_000,
  });
  return { status, stdout: stdout.toString(encoding), stderr: stderr.toString() };
}

/** A temporary folder with these files, removed when the test ends. Strings are written as UTF-8. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "nmac-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name: string) => join(root, name),
    read: (name: string, encoding: BufferEncoding = "utf8") => readFileSync(join(root, name), encoding),
    write(name: string, content: string | Buffer) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    },
    list: () => readdirSync(root).sort(),
    /** Runs the command in this folder. */
    nmac: (args: string[], options: RunOptions = {}) => nmac(args, { cwd: root, ...options }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
