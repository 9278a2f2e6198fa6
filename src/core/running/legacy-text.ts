import { includedPath, includeLines } from "../../analysis/includes.ts";
import { compile } from "../../compiler/compile.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes, isAscii } from "../../text/bytes.ts";
import { firstWideCharacter } from "../files/macro-notice.ts";
import type { System } from "../files/system.ts";
import type { StoredText } from "../files/text-form.ts";

// NEdit takes macros and documents as bytes. Where neither is known to be Unicode, so does a run here.

/** A pipe cannot be read twice, so nothing is known of it. */
function textAt(system: System, path: string): StoredText | undefined {
  try {
    return path === "-" || system.kindOf(path) === "file" ? system.readText(path) : undefined;
  } catch {
    // Whoever reads it in earnest reports that.
    return undefined;
  }
}

function isLegacy({ form }: StoredText): boolean {
  return form.encoding === "windows-1252";
}

export function mayBeLegacy(system: System, path: string): boolean {
  const file = textAt(system, path);
  return file !== undefined && (isLegacy(file) || (isAscii(file.text) && file.form.mark === ""));
}

/** Whether one of these macro and settings files, or of those that they include, is not UTF-8, and none needs to be. */
export function areLegacyMacros(system: System, paths: readonly string[]): boolean {
  const files = new Map<string, StoredText | undefined>();
  const pending = [...paths];
  for (const path of pending) {
    const identity = system.identityOf(path);
    if (files.has(identity)) continue;
    const file = textAt(system, path);
    files.set(identity, file);
    for (const line of file?.text.includes("include") ? includeLines(compile(new Source(path, file.text)).program) : [])
      if (line.path) pending.push(includedPath(path, fromBytes(line.path.text)));
  }
  const texts = [...files.values()].filter((file) => file !== undefined);
  const needsUnicode = (file: StoredText): boolean =>
    file.form.mark !== "" || (!isLegacy(file) && !!firstWideCharacter(file.text));
  return texts.some(isLegacy) && !texts.some(needsUnicode);
}

/** The encoding of one run: the one that is `given`, or "bytes" for legacy macros on legacy documents. */
export function encodingOfRun(
  system: System,
  given: string | undefined,
  macros: readonly string[],
  documents: readonly string[],
): string | undefined {
  if (given !== undefined) return given;
  return areLegacyMacros(system, macros) && documents.every((path) => mayBeLegacy(system, path)) ? "bytes" : undefined;
}
