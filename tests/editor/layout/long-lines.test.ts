import fc from "fast-check";
import { expect, test } from "vitest";
import { Document } from "../../../src/editor/document.ts";
import { SharedState } from "../../../src/editor/shared-state.ts";

// Halves of characters are among the pieces, so that edits complete and break sequences.
const piece = fc.constantFrom("a", "word", " ", " ", "\t", "\x01", "\xc3\xa9", "\xe2\x82", "\xac", "x".repeat(30));
const text = (maxLength: number) => fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
const step = fc.record({
  at: fc.nat(),
  deleted: fc.nat(12),
  inserted: fc.oneof({ weight: 9, arbitrary: text(2) }, { weight: 1, arbitrary: fc.constant("\n") }),
  probe: fc.nat(),
  tabDistance: fc.constantFrom(8, 8, 8, 8, 3),
});

function documentOf(content: string, tabDistance: number): Document {
  const document = new Document(content, new SharedState(true));
  Object.assign(document.preferences, { wrapMargin: 11, tabDistance });
  return document;
}

function layoutAt({ buffer, columns, rows }: Document, position: number): number[] {
  return [columns.at(position), columns.positionOf(buffer.lineStart(position), position), rows.start(position)];
}

test("remembered columns and rows are, after any edits, those that a fresh document works out", () => {
  const property = fc.property(text(120), fc.array(step, { minLength: 20, maxLength: 30 }), (content, steps) => {
    const document = documentOf(content, 8);
    for (const { at, deleted, inserted, probe, tabDistance } of steps) {
      const start = at % (document.length + 1);
      document.replace(start, document.clamp(start + deleted), inserted);
      document.preferences.tabDistance = tabDistance;
      for (const position of [start, probe % (document.length + 1)]) {
        const layout = layoutAt(document, position);
        expect(layout).toEqual(layoutAt(documentOf(document.text, tabDistance), position));
        expect(layout[0]).toBe(document.ruler.measure(document.text, document.buffer.lineStart(position), position, 0));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
