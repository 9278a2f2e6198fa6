import type { MacroFile, MacroFunction } from "../../analysis/model/macro-file.ts";
import { usageOf } from "../../analysis/model/parameters.ts";
import { declaredParameter } from "../../analysis/usage.ts";
import type { Builtin } from "../../builtins/declare/builtin.ts";
import { titlesOf } from "../../editor/editor-names.ts";
import type { Span } from "../../syntax/source.ts";
import type { Parameter } from "../../syntax/tree.ts";
import { fromBytes } from "../../text/bytes.ts";
import { guideTo } from "./builtin-guide.ts";

export interface Description {
  /** A line of macro code, such as `length(text)`. */
  readonly usage: string;
  /** Markdown for a built-in or the standard library; for any other function, its comment as it was typed. */
  readonly text: string;
  readonly isMarkdown: boolean;
}

/** The comment lines right above a `define`, or else those that open its body. */
export function commentOf({ file, definition }: MacroFunction): string {
  const { source } = file;
  const run = (first: number, step: number): string[] => {
    const lines: string[] = [];
    for (let line = first; line >= 1; line += step) {
      const text = /^[ \t]*#+ ?(.*)/s.exec(file.textOf(source.lineSpan(line)))?.[1];
      if (text === undefined) break;
      if (!/^[-=#*~_ ]{4,}$|^nmac-ignore/.test(text)) lines.push(fromBytes(text).trimEnd());
    }
    return lines;
  };
  const above = run(source.lineAt(definition.start) - 1, -1).reverse();
  const opening = source.lineAt(definition.body.start);
  const inside = above.length === 0 && opening < source.lineAt(definition.end) ? run(opening + 1, 1) : [];
  return [...above, ...inside].join("\n").trim();
}

/** The comment that follows an entry of a list on its line. */
export function commentAfter({ source }: MacroFile, { end }: Span): string | undefined {
  const restOfLine = source.text.slice(end, source.lineSpan(source.lineAt(end)).end);
  const comment = /^[ \t,]*#+ ?(?! *nmac-ignore)(.+)/.exec(restOfLine)?.[1];
  return comment && fromBytes(comment).trimEnd();
}

export function describeParameter(parameter: Parameter, { name, file }: MacroFunction): Description {
  const { source } = file;
  const comment = commentAfter(file, parameter);
  const what = `A ${parameter.named ? "named " : ""}parameter of ${name}.`;
  const text = comment === undefined ? what : `${what}\n${comment}`;
  return { usage: declaredParameter(parameter, source).label, text, isMarkdown: false };
}

const SUPPORT_NOTES = {
  full: "",
  harmless: " Without a screen it has no visible effect.",
  refused: " It needs a screen, so `nmac run` refuses it.",
};

export function describe(subject: Builtin | MacroFunction): Description {
  if (subject.kind === "macro")
    return { usage: usageOf(subject), text: commentOf(subject), isMarkdown: subject.file.isStd };
  const usage = subject.kind === "function" || subject.kind === "action" ? usageOf(subject) : subject.name;
  const result =
    "returns" in subject && subject.returns !== "value" && subject.returns !== undefined ? subject.returns : undefined;
  const guide = guideTo(subject.name);
  const note = subject.kind === "action" ? "action" : result;
  return {
    usage: note === undefined ? usage : `${usage}  # ${note}`,
    text:
      subject.summary +
      SUPPORT_NOTES[subject.support ?? "full"] +
      (subject.editors ? ` It exists only in ${titlesOf(subject.editors)}.` : "") +
      (guide === undefined ? "" : `\n\n${guide}`),
    isMarkdown: true,
  };
}

/** The text for a reader who cannot show Markdown. */
export function plainTextOf({ text, isMarkdown }: Description): string {
  if (!isMarkdown) return text;
  const indented = (code: string): string => code.replace(/^(?=.)/gm, "    ");
  return text
    .split(/^```(?:nm|output)?\n?/m)
    .map((piece, index) => (index % 2 === 1 ? indented(piece) : piece.replaceAll("`", "")))
    .join("")
    .trimEnd();
}
