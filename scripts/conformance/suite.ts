import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Case, parseCase } from "./case.ts";

export const SUITE = fileURLToPath(new URL("../../tests/conformance", import.meta.url));

export interface CaseFile extends Case {
  path: string;
  /** The path inside the suite, such as `language/powers.nm`. */
  name: string;
  /** Written in syntax that NEdit lacks, so only its built form can run there. */
  usesExtensions: boolean;
}

/** Reads the cases in the given files and folders: by default, the whole suite. */
export function readCases(paths: readonly string[] = [SUITE]): CaseFile[] {
  return paths.flatMap(macroFilesIn).map((path) => {
    const name = relative(SUITE, path).split(sep).join("/");
    try {
      return { ...parseCase(readFileSync(path, "latin1")), path, name, usesExtensions: name.startsWith("extensions/") };
    } catch (cause) {
      throw new Error(`${path} has a note that is not a JSON string`, { cause });
    }
  });
}

/** Whether the real NEdit is the judge of this case. */
export function isStock(testCase: CaseFile): boolean {
  return !testCase.usesExtensions && testCase.departs === undefined;
}

function macroFilesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [resolve(path)];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".nm"));
  return names.sort().map((name) => resolve(join(path, name)));
}
