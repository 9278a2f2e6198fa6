// The worker that reads macros without running them.
import { build, check } from "../../../src/index.ts";
import { analyse, type Completion, complete } from "../../../src/tools/assist/index.ts";
import type { Analyses, AnalysisReply, AnalysisRequest, Suggestion } from "../protocol.ts";

const MAX_NOTES = 5;
const LIKELIEST: readonly Completion["kind"][] = ["named", "field", "local", "global"];

function suggestion({ label, kind, insert, description }: Completion): Suggestion {
  const usage = description?.usage ?? "";
  return {
    label,
    apply: insert,
    boost: LIKELIEST.includes(kind) ? 1 : 0,
    detail: usage.startsWith(`${label}(`) ? usage.slice(label.length) : undefined,
    info: description?.isMarkdown ? description.text.replaceAll("`", "") : description?.text,
  };
}

const analyses: Analyses = {
  problems: (macro) =>
    check(macro).map(({ from, to, severity, message, hint }) => ({
      from,
      to,
      severity,
      message: hint ? `${message} (${hint})` : message,
    })),

  suggestions(macro, offset) {
    const { from, items } = complete(analyse(macro), offset);
    return { from, options: items.map(suggestion) };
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
