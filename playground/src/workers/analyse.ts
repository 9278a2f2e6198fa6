// The worker that reads macros without running them.
import {
  build,
  type Completion,
  check,
  complete,
  type Description,
  format,
  hover,
  MacroError,
} from "../../../src/index.ts";
import type { Analyses, AnalysisReply, AnalysisRequest, Suggestion } from "../protocol.ts";

const MAX_NOTES = 5;
const LIKELIEST: readonly Completion["kind"][] = ["named", "field", "local", "global"];

function plainText({ text, isMarkdown }: Description): string {
  return isMarkdown ? text.replaceAll("`", "") : text;
}

function suggestion({ label, kind, insert, description }: Completion): Suggestion {
  const usage = description?.usage ?? "";
  return {
    label,
    apply: insert,
    boost: LIKELIEST.includes(kind) ? 1 : 0,
    detail: usage.startsWith(`${label}(`) ? usage.slice(label.length) : undefined,
    info: description && plainText(description),
  };
}

const analyses: Analyses = {
  problems(macro) {
    return check(macro, { otherFileRemedy: "paste its definition here" }).map(
      ({ from, to, severity, message, hint }) => {
        return { from, to, severity, message: hint ? `${message} (${hint})` : message };
      },
    );
  },

  suggestions(macro, offset) {
    const { from, items } = complete(macro, offset);
    return { from, options: items.map(suggestion) };
  },

  help(macro, offset) {
    const found = hover(macro, offset);
    return found && { from: found.from, to: found.to, usage: found.usage, text: plainText(found) };
  },

  formatted(macro) {
    try {
      return format(macro);
    } catch (error) {
      if (error instanceof MacroError) return undefined;
      throw error;
    }
  },

  plainCode(macro) {
    const { code, diagnostics } = build(macro);
    return { code, notes: diagnostics.slice(0, MAX_NOTES).map(({ line, message }) => `Line ${line}: ${message}`) };
  },
};

addEventListener("message", ({ data: { id, name, args } }: MessageEvent<AnalysisRequest>) => {
  try {
    postMessage({ id, result: Reflect.apply(analyses[name], undefined, args) } satisfies AnalysisReply);
  } catch (error) {
    postMessage({ id, error: String(error) } satisfies AnalysisReply);
  }
});
