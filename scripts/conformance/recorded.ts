// The results of the conformance cases in each editor, where they are not those that the case itself has.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EditorName } from "../../src/editor/editor-names.ts";
import type { EditorOutcome } from "./as-editor.ts";
import { SUITE } from "./suite.ts";

export type Recorded = Record<string, EditorOutcome>;

const fileOf = (editor: EditorName): string => join(SUITE, `in-${editor}.jsonl`);

/** Each line is the name of a case and its outcome, with one character for each byte. */
export function readRecorded(editor: EditorName): Recorded {
  const lines = existsSync(fileOf(editor)) ? readFileSync(fileOf(editor), "utf8").split("\n") : [];
  return Object.fromEntries(lines.filter(Boolean).map((line) => JSON.parse(line)));
}

export function writeRecorded(editor: EditorName, recorded: Recorded): void {
  const lines = Object.entries(recorded).map((entry) => `${JSON.stringify(entry)}\n`);
  writeFileSync(fileOf(editor), lines.sort().join(""));
}
