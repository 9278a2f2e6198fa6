import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { EditorName } from "../../src/editor/editor-names.ts";

const CACHE = fileURLToPath(new URL("../../node_modules/.cache/nedit-shim/", import.meta.url));

/** The path of the library that prints an editor's error dialogs. It is compiled on first use. */
export function shimLibrary(editor: EditorName): string {
  const isQt = editor === "nedit-ng";
  const source = fileURLToPath(new URL(isQt ? "shim-ng.cpp" : "shim.c", import.meta.url));
  const path = `${CACHE}${createHash("sha256").update(readFileSync(source)).digest("hex").slice(0, 16)}.so`;
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  const partial = `${path}.${process.pid}`;
  const flags = isQt ? execFileSync("pkg-config", ["--cflags", "--libs", "Qt5Widgets"], { encoding: "utf8" }) : "-ldl";
  execFileSync(isQt ? "c++" : "cc", ["-shared", "-fPIC", "-o", partial, source, ...flags.trim().split(/\s+/)]);
  renameSync(partial, path);
  return path;
}
