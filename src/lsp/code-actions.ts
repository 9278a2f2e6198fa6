import { type CodeAction, CodeActionKind, type CodeActionParams, type TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { fromBytes } from "../text/bytes.ts";
import { placeOf } from "../tools/assist/place.ts";
import { type Fix, mend, rules } from "../tools/lint/index.ts";
import type { Abilities } from "./abilities.ts";
import { findingsIn, present } from "./diagnostics.ts";
import { editsBetween } from "./formatting.ts";
import type { OpenFiles } from "./open-files.ts";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.nmac`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

/** The fixes of what lies in the range. Mending the whole file takes several passes, so it is offered only on request. */
export function codeActions(
  openFiles: OpenFiles,
  document: TextDocument,
  { range, context }: CodeActionParams,
  abilities: Abilities,
): CodeAction[] {
  const { uri } = document;
  const scope = openFiles.scopeOf(uri);
  if (scope === undefined) return [];
  const { file } = scope;
  const isWanted = (kind: string): boolean =>
    context.only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? kind !== FIX_ALL;
  const inDocument = (bytes: string): string =>
    fromBytes(bytes).replaceAll("\n", file.framing.dosLineEnds ? "\r\n" : "\n");
  const editsOf = ({ edits }: Fix): TextEdit[] =>
    edits.map((edit) => ({ range: openFiles.locate(placeOf(file, edit)).range, newText: inDocument(edit.text) }));
  const modernize = openFiles.settings.target === undefined && isWanted(CodeActionKind.RefactorRewrite);

  const actions = findingsIn(openFiles, uri, scope, modernize).flatMap((found): CodeAction[] => {
    const { fix } = found;
    const diagnostic = fix && present(openFiles, file, found, abilities);
    if (
      !fix ||
      !diagnostic ||
      diagnostic.range.start.line > range.end.line ||
      diagnostic.range.end.line < range.start.line
    )
      return [];
    const edit = { changes: { [uri]: editsOf(fix) } };
    if (rules.some(({ id, modernizes }) => modernizes && id === found.rule))
      return [{ title: `${fix.title} (needs nmac build)`, kind: CodeActionKind.RefactorRewrite, edit }];
    const preference = abilities.preferredActions && { isPreferred: fix.isSafe };
    return isWanted(CodeActionKind.QuickFix)
      ? [{ title: fix.title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], edit, ...preference }]
      : [];
  });
  const mended = isWanted(FIX_ALL) ? mend(scope, (each) => findingsIn(openFiles, uri, each)) : undefined;
  if (mended === undefined || mended.fixes === 0) return actions;
  const text = (file.framing.byteOrderMark ? "\ufeff" : "") + inDocument(mended.scope.file.source.text);
  return [
    ...actions,
    { title: "Apply all safe fixes", kind: FIX_ALL, edit: { changes: { [uri]: editsBetween(document, text) } } },
  ];
}
