import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { lastPassing } from "../../../analysis/model/offsets.ts";
import type { Span } from "../../../syntax/source.ts";
import { type Fix, guessedFix, inserting, replacing } from "../fix.ts";
import { commentsIn, hasOwnLines, linesOf, wholeLines } from "../lines.ts";
import type { Rule } from "../rule.ts";

function fixFor(slip: Span, file: MacroFile): Fix | undefined {
  const { items } = file.program;
  const index = lastPassing(items.length, (at) => (items[at]?.start ?? 0) <= slip.start);
  const item = items[index];
  if (item?.kind !== "topLevel" || item.stray?.start !== slip.start)
    return file.source.text[slip.start] === '"'
      ? guessedFix("Close the string", inserting(linesOf(file, slip).end, '"'))
      : undefined;
  const isAlone = hasOwnLines(file, slip) && commentsIn(file, linesOf(file, slip)).length === 0;
  const separates = items[index + 1]?.kind === "topLevel";
  return { title: "Remove it", edits: [replacing(isAlone ? wholeLines(file, slip) : slip, "")], isSafe: !separates };
}

export const strayToken: Rule = {
  id: "stray-token",
  severity: "warning",
  text: {
    finds:
      "A slip that NEdit lets pass: a token such as a spare `}` at the top level, or a string without its closing quote.",
    wrong: "beep()\n}",
    right: "beep()",
    fix: "Removes the token. Closing a string needs `--unsafe`, and so does a token between two stretches of code, which separates their variables.",
  },
  appliesToDeadCode: true,
  *find({ file }) {
    for (const at of file.program.warnings)
      yield { at, message: at.message, hint: at.hint ?? "remove it", fix: fixFor(at, file) };
  },
};
