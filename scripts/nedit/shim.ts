import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("shim.c", import.meta.url));
const CACHE = fileURLToPath(new URL("../../node_modules/.cache/nedit-shim/", import.meta.url));

let library: string | undefined;

/** The path of shim.c's compiled form, which is built on first use. */
export function shimLibrary(): string {
  library ??= compile();
  return library;
}

function compile(): string {
  const path = `${CACHE}${createHash("sha256").update(readFileSync(SOURCE)).digest("hex").slice(0, 16)}.so`;
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  const partial = `${path}.${process.pid}`;
  execFileSync("cc", ["-shared", "-fPIC", "-o", partial, SOURCE, "-ldl"]);
  renameSync(partial, path);
  return path;
}
