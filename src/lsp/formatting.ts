import { diffLines } from "diff";
import type { TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { MacroSyntaxError } from "../engine/errors.ts";
import { format } from "../tools/format/index.ts";

/** With more changed lines than this, comparing is slow and the whole text is replaced. */
const MOST_CHANGED_LINES = 1000;

function tryToFormat(text: string): string | undefined {
  try {
    return format(text);
  } catch (error) {
    if (error instanceof MacroSyntaxError) return undefined;
    throw error;
  }
}

/** Null if the text has a syntax error. */
export function formattingEdits(document: TextDocument): TextEdit[] | null {
  const formatted = tryToFormat(document.getText());
  return formatted === undefined ? null : editsBetween(document, formatted);
}

/** Edits only the lines that change, so that the cursor and marks stay put. */
export function editsBetween(document: TextDocument, after: string): TextEdit[] {
  const before = document.getText();
  const changes = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  const edits: TextEdit[] = [];
  let offset = 0;
  let edit: TextEdit | undefined;
  for (const { value, added, removed } of changes) {
    if (!added && !removed) edit = undefined;
    else if (edit === undefined) {
      edit = { range: { start: document.positionAt(offset), end: document.positionAt(offset) }, newText: "" };
      edits.push(edit);
    }
    if (!added) offset += value.length;
    if (edit !== undefined && added) edit.newText += value;
    if (edit !== undefined && removed) edit.range.end = document.positionAt(offset);
  }
  return edits;
}
