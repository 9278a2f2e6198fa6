import { autocompletion, type CompletionSource, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import {
  type Diagnostic,
  forEachDiagnostic,
  linter,
  lintKeymap,
  setDiagnostics,
  setDiagnosticsEffect,
} from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { analyse } from "./analyser.ts";
import { createEditor } from "./editors.ts";
import { create, element } from "./elements.ts";
import { macroLanguage } from "./language.ts";

const MAX_LISTED_PROBLEMS = 100;
const RUN = "run";

const complete: CompletionSource = (context) => {
  if (!context.explicit && !context.matchBefore(/[$.a-z]\w*/i)) return null;
  return analyse("suggestions", context.state.doc.toString(), context.pos);
};

const hoverHelp = hoverTooltip(async (view, offset) => {
  const help = await analyse("help", view.state.doc.toString(), offset);
  if (help === undefined) return null;
  const dom = create("div", "help", create("code", "", help.usage), help.text);
  return { pos: help.from, end: help.to, above: true, create: () => ({ dom }) };
});

export function createMacroEditor(extensions: Extension): EditorView {
  return createEditor("macro", "Macro", [
    macroLanguage,
    hoverHelp,
    bracketMatching(),
    closeBrackets(),
    indentOnInput(),
    keymap.of([...closeBracketsKeymap, ...lintKeymap]),
    autocompletion({ override: [complete], icons: false }),
    linter(async (view) => [...(await analyse("problems", view.state.doc.toString())), ...runErrors(view)], {
      delay: 250,
    }),
    EditorView.updateListener.of(({ view, transactions }) => {
      if (transactions.some(({ effects }) => effects.some((effect) => effect.is(setDiagnosticsEffect))))
        listProblems(view);
    }),
    extensions,
  ]);
}

// The error of the last run stays marked until the macro changes or runs again.
let lastError: { macro: EditorState["doc"]; diagnostic: Diagnostic } | undefined;

function runErrors(view: EditorView): Diagnostic[] {
  return lastError?.macro === view.state.doc ? [lastError.diagnostic] : [];
}

export function clearRunError(view: EditorView): void {
  lastError = undefined;
  view.dispatch(
    setDiagnostics(
      view.state,
      problemsOf(view.state).filter(({ source }) => source !== RUN),
    ),
  );
}

export function markRunError(view: EditorView, message: string, lineNumber: number, column: number): void {
  const line = view.state.doc.line(Math.min(lineNumber, view.state.doc.lines));
  const from = line.from + [...line.text].slice(0, column - 1).join("").length;
  const diagnostic: Diagnostic = { from, to: line.to, severity: "error", message, source: RUN };
  const known = problemsOf(view.state);
  view.dispatch({ selection: { anchor: from }, scrollIntoView: true });
  if (known.some((problem) => problem.from === from && problem.severity === "error")) return;
  lastError = { macro: view.state.doc, diagnostic };
  view.dispatch(setDiagnostics(view.state, [...known, diagnostic]));
}

function problemsOf(state: EditorState): Diagnostic[] {
  const problems: Diagnostic[] = [];
  forEachDiagnostic(state, (problem, from, to) => problems.push({ ...problem, from, to }));
  return problems;
}

function listProblems(view: EditorView): void {
  const problems = problemsOf(view.state);
  element("problem-count").textContent = `${problems.length || "No"} problem${problems.length === 1 ? "" : "s"}`;
  const items = problems.slice(0, MAX_LISTED_PROBLEMS).map(({ from, severity, message }) => {
    const place = create("span", "place", `Line ${view.state.doc.lineAt(from).number}`);
    const button = create("button", `problem ${severity}`, place, " ", message);
    button.addEventListener("click", () => {
      view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    });
    return create("li", "", button);
  });
  const cursorShowed = isCursorInSight(view);
  element("problems").replaceChildren(...items);
  // The list takes its room from the editor, and must not cover the line being typed.
  if (cursorShowed && !isCursorInSight(view))
    requestAnimationFrame(() => view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) }));
}

function isCursorInSight(view: EditorView): boolean {
  const line = view.lineBlockAt(view.state.selection.main.head);
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  return view.documentTop + line.bottom > top && view.documentTop + line.top + line.height / 2 < bottom;
}
