import { onFile } from "../core/files/file-error.ts";
import type { StoredText } from "../core/files/text-form.ts";
import { nameInDiff, unifiedDiff } from "../core/files/unified-diff.ts";
import { encodeText } from "../node/files/text-form.ts";
import { nodeSystem } from "../node/system.ts";
import type { Bytes } from "../text/bytes.ts";
import { printDiffLine } from "./run/terminal-output.ts";

/** Prints what writing `text` would change in a file. Throws a FileError. */
export function printDiff({ path, form, text: old }: StoredText, text: Bytes): void {
  const [before, after] = onFile("write", path, () => [encodeText(old, form), encodeText(text, form)] as const);
  for (const line of unifiedDiff(path === "-" ? "stdin" : nameInDiff(nodeSystem, path), before, after))
    printDiffLine(line);
}
