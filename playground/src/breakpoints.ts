// The marks of debugging in the macro's editor: breakpoints in the gutter, and the line at which the macro has stopped.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";
import { create } from "./elements.ts";

class Dot extends GutterMarker {
  override toDOM(): Node {
    return create("span", "breakpoint", "●");
  }
}

const DOT = new Dot();
const replaceLines = StateEffect.define<readonly number[]>();
const markLine = StateEffect.define<number | undefined>();

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, { changes, effects, state }) {
    const lines = effects.findLast((effect) => effect.is(replaceLines))?.value as readonly number[] | undefined;
    return lines
      ? RangeSet.of(
          lines.map((line) => DOT.range(state.doc.line(line).from)),
          true,
        )
      : old.map(changes);
  },
});

const stoppedLine = StateField.define({
  create: () => Decoration.none,
  update(old, { changes, effects, state }) {
    const effect = effects.findLast((each) => each.is(markLine));
    if (effect === undefined) return old.map(changes);
    const line = effect.value as number | undefined;
    return Decoration.set(line ? Decoration.line({ class: "stopped" }).range(state.doc.line(line).from) : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function breakpointsIn(state: EditorState): number[] {
  const lines = new Set<number>();
  state.field(dots).between(0, state.doc.length, (from) => void lines.add(state.doc.lineAt(from).number));
  return [...lines];
}

export function clearBreakpoints(view: EditorView): void {
  view.dispatch({ effects: replaceLines.of([]) });
}

export function showStoppedLine(view: EditorView, wanted: number | undefined): void {
  const line = wanted && view.state.doc.line(Math.min(wanted, view.state.doc.lines));
  view.dispatch({
    effects: line ? [markLine.of(line.number), EditorView.scrollIntoView(line.from)] : markLine.of(undefined),
  });
}

/** A click beside a line, or F9, sets a breakpoint or takes it away. */
export function breakpoints(onChange: (lines: number[]) => void): Extension {
  const toggle = (view: EditorView, { from }: { from: number }): boolean => {
    const [old, line] = [breakpointsIn(view.state), view.state.doc.lineAt(from).number];
    const lines = old.includes(line) ? old.filter((other) => other !== line) : [...old, line];
    view.dispatch({ effects: replaceLines.of(lines) });
    onChange(lines);
    return true;
  };
  const domEventHandlers = { mousedown: toggle };
  return [
    dots,
    stoppedLine,
    gutter({
      class: "breakpoints",
      markers: (view) => view.state.field(dots),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.selection.main) }]),
  ];
}
