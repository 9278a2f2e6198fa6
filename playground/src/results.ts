import { getChunks, unifiedMergeView } from "@codemirror/merge";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { analyse } from "./analyser.ts";
import { createEditor, editorState, replaceText } from "./editors.ts";
import { element } from "./elements.ts";
import { macroLanguage } from "./language.ts";

const READ_ONLY = EditorState.readOnly.of(true);
/** A macro can make a document that is larger than a page can usefully compare. */
const MAX_SHOWN = 2_000_000;

const after = createEditor("after", "Document after", READ_ONLY);
const plain = createEditor("plain", "Plain NEdit code", [READ_ONLY, macroLanguage]);

export function clearResults(note: string): void {
  showNoDocument(note);
  element("output").textContent = "";
  element("error").textContent = "";
  element("output-tab").classList.remove("filled");
}

export function showNoDocument(note: string): void {
  element("after-note").textContent = note;
  element("after").hidden = true;
}

export function appendOutput(id: "output" | "error", text: string): void {
  element(id).append(text);
  element("output-tab").classList.add("filled");
}

export function showDocument(before: string, text: string): void {
  const changes = unifiedMergeView({
    original: before,
    mergeControls: false,
    allowInlineDiffs: true,
    diffConfig: { scanLimit: 5000, timeout: 300 },
  });
  after.setState(
    editorState("Document after", text.slice(0, MAX_SHOWN), [READ_ONLY, EditorView.lineWrapping, changes]),
  );
  const chunks = getChunks(after.state)?.chunks ?? [];
  const count = chunks.reduce((sum, chunk) => sum + chunk.changes.length, 0);
  const places = `Changed in ${count} place${count === 1 ? "" : "s"}.`;
  const cut = text.length > MAX_SHOWN ? ` Only the first ${MAX_SHOWN.toLocaleString("en")} characters are shown.` : "";
  element("after-note").textContent = (text === before ? "Unchanged." : places) + cut;
  element("after").hidden = false;
  const firstChange = Math.min(chunks[0]?.fromB ?? 0, after.state.doc.length);
  after.dispatch({ effects: EditorView.scrollIntoView(firstChange) });
}

export async function showPlainCode(macro: string): Promise<void> {
  const { code, notes } = await analyse("plainCode", macro);
  const heading = code === undefined ? "This macro cannot be built." : "For NEdit, XNEdit and NEdit-ng.";
  replaceText(plain, code ?? "");
  element("plain-note").textContent = [heading, ...notes].join("\n");
  element("copy-plain").hidden = element("plain").hidden = code === undefined;
}

export function plainCode(): string {
  return plain.state.doc.toString();
}
