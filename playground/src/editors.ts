import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { element } from "./elements.ts";
import { theme } from "./theme.ts";

// Ctrl+Enter runs the macro, and Tab is left to move the focus.
const KEYS = [...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...searchKeymap];

export function editorState(label: string, text: string, extensions: Extension): EditorState {
  const named = EditorView.contentAttributes.of({ "aria-label": label });
  const common = [lineNumbers(), history(), drawSelection(), highlightSpecialChars(), keymap.of(KEYS), theme, named];
  return EditorState.create({ doc: text, extensions: [extensions, common] });
}

export function createEditor(id: string, label: string, extensions: Extension = []): EditorView {
  return new EditorView({ parent: element(id), state: editorState(label, "", extensions) });
}

/** One step of undo brings the old text back. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  });
}
