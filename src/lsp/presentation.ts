import {
  type CompletionItem,
  CompletionItemKind,
  type MarkupContent,
  MarkupKind,
  type Range,
} from "vscode-languageserver";
import { type Completion, type Description, plainTextOf } from "../tools/assist/index.ts";
import type { Abilities } from "./abilities.ts";

const COMPLETION_KINDS: Readonly<Record<Completion["kind"], CompletionItemKind>> = {
  named: CompletionItemKind.Property,
  field: CompletionItemKind.Field,
  local: CompletionItemKind.Variable,
  global: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  action: CompletionItemKind.Function,
  variable: CompletionItemKind.Constant,
  keyword: CompletionItemKind.Keyword,
  option: CompletionItemKind.EnumMember,
};

/** A code block that nothing in `text` can close. */
function fenced(text: string, language: string): string {
  const longestRun = text.match(/`+/g)?.reduce((longest, run) => Math.max(longest, run.length), 2) ?? 2;
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function documentationOf(description: Description, takesMarkdown: boolean): MarkupContent | string {
  const { text, isMarkdown } = description;
  return takesMarkdown && isMarkdown ? { kind: MarkupKind.Markdown, value: text } : plainTextOf(description);
}

/** An author's comment stays text, with its layout. */
export function hoverContents(description: Description, { markdownHover }: Abilities): MarkupContent {
  const { usage, text, isMarkdown } = description;
  if (!markdownHover) return { kind: MarkupKind.PlainText, value: `${usage}\n\n${plainTextOf(description)}`.trimEnd() };
  const explanation = text === "" ? "" : `\n\n${isMarkdown ? text : fenced(text, "text")}`;
  return { kind: MarkupKind.Markdown, value: fenced(usage, "nedit-macro") + explanation };
}

/** A client that lists no kinds knows only those of the protocol's first version. */
function knownKind(kind: CompletionItemKind, { completionKinds }: Abilities): CompletionItemKind {
  return (completionKinds?.includes(kind) ?? kind <= CompletionItemKind.Reference) ? kind : CompletionItemKind.Value;
}

export function completionItems(
  completions: readonly Completion[],
  range: Range,
  abilities: Abilities,
): CompletionItem[] {
  return completions.map(({ label, kind, insert = label, description }, index) => ({
    label,
    kind: knownKind(COMPLETION_KINDS[kind], abilities),
    detail: description?.usage,
    documentation: description?.text ? documentationOf(description, abilities.markdownCompletion) : undefined,
    sortText: String(index).padStart(6, "0"),
    textEdit: { range, newText: insert },
  }));
}
