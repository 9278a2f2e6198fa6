import {
  type CompletionItem,
  CompletionItemKind,
  type MarkupContent,
  MarkupKind,
  type Range,
} from "vscode-languageserver";
import type { Completion, Description } from "../tools/assist/index.ts";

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

export function documentationOf({ text, isMarkdown }: Description): MarkupContent {
  return { kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: text };
}

/** An author's comment stays text, with its layout. */
export function hoverContents({ usage, text, isMarkdown }: Description): MarkupContent {
  const explanation = text === "" ? "" : `\n\n${isMarkdown ? text : fenced(text, "text")}`;
  return { kind: MarkupKind.Markdown, value: fenced(usage, "nedit-macro") + explanation };
}

export function completionItems(completions: readonly Completion[], range: Range): CompletionItem[] {
  return completions.map(({ label, kind, insert = label, description }, index) => ({
    label,
    kind: COMPLETION_KINDS[kind],
    detail: description?.usage,
    documentation: description?.text ? documentationOf(description) : undefined,
    sortText: String(index).padStart(6, "0"),
    textEdit: { range, newText: insert },
  }));
}
