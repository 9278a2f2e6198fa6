import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;

/** Every colour is a variable of style.css, which knows light from dark. */
export const theme: Extension = [
  EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { font: "var(--code)" },
    ".cm-content": { caretColor: "var(--text)", padding: "8px 0" },
    ".cm-cursor": { borderColor: "var(--text)" },
    ".cm-gutters": { background: "var(--pane)", color: "var(--faint)", border: "none" },
    ".cm-lineNumbers .cm-gutterElement": { minWidth: "36px", padding: "0 8px" },
    ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
      background: "var(--selected)",
    },
    ".cm-tooltip, .cm-panels": { background: "var(--raised)", color: "var(--text)", border: "1px solid var(--line)" },
    ".cm-button, .cm-textfield": { background: "var(--pane)", border: "1px solid var(--line)" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { font: "var(--code)" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
    ".cm-completionDetail": { fontStyle: "normal", opacity: "0.75" },
    ".cm-lintRange-error": { background: tint("error", 14), textDecoration: "underline wavy var(--error)" },
    "&.cm-merge-b .cm-changedLine, & .cm-inlineChangedLine": { background: tint("added", 9) },
    "&.cm-merge-b .cm-changedText": { background: tint("added", 30), borderRadius: "2px" },
    ".cm-deletedChunk": { background: tint("error", 9) },
    "&.cm-merge-b .cm-deletedText, & .cm-deletedChunk .cm-deletedText": {
      background: tint("error", 22),
      borderRadius: "2px",
      textDecoration: "line-through",
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--faint)" },
      { tag: tags.keyword, color: "var(--keyword)" },
      { tag: tags.string, color: "var(--string)" },
      { tag: tags.number, color: "var(--number)" },
      { tag: tags.special(tags.variableName), color: "var(--global)" },
      { tag: tags.function(tags.variableName), color: "var(--accent)" },
      { tag: tags.propertyName, color: "var(--field)" },
    ]),
  ),
];
