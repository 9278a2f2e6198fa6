import { describe, expect, test } from "vitest";
import { Random } from "../../../scripts/fuzz/programs/random.ts";
import { MAX_TEXT_LENGTH, TextBuffer } from "../../../src/editor/buffer/buffer.ts";
import { LEAF_LENGTH } from "../../../src/editor/buffer/text-tree.ts";

function randomText(random, length, newlineChance) {
  const unit = random.several(97, 211, () => (random.chance(newlineChance) ? "\n" : random.pick([..."abcdefg\0\xe9"])));
  return unit
    .join("")
    .repeat(length / 97 + 1)
    .slice(0, length);
}

function viewAt(buffer, position, end) {
  const line = buffer.lineAt(position);
  return [
    buffer.length,
    buffer.charCodeAt(position),
    buffer.slice(position, end),
    buffer.lineStart(position),
    buffer.lineEnd(position),
    line,
    buffer.startOfLine(line),
    buffer.startOfLine(line + 1),
  ];
}

function expectedViewAt(text, position, end) {
  const before = text.slice(0, position);
  const start = before.lastIndexOf("\n") + 1;
  const newline = text.indexOf("\n", position);
  return [
    text.length,
    text.charCodeAt(position),
    text.slice(position, end),
    start,
    newline < 0 ? text.length : newline,
    before.split("\n").length,
    start,
    newline < 0 ? undefined : newline + 1,
  ];
}

describe("TextBuffer", () => {
  test.each([0, 10, 3000, 40_000, 700_000])("agrees with a plain string, starting from %i bytes", (size) => {
    for (let seed = 1; seed <= (size > 100_000 ? 2 : 8); seed++) {
      const random = new Random(seed + size);
      const newlines = () => (seed % 2 ? 0.05 : random.chance(0.05) ? 0.01 : 0);
      const amount = () =>
        random.between(0, random.pick([0, 1, 3, 3, 40, 40, LEAF_LENGTH, 5 * LEAF_LENGTH, size / 8]) | 0);
      let text = randomText(random, size, newlines());
      const buffer = new TextBuffer(text);
      let at = 0;
      const move = () => {
        const targets = [at + amount(), at - amount(), at, random.between(0, text.length), at - (at % LEAF_LENGTH)];
        at = Math.max(
          0,
          Math.min(random.chance(0.05) ? random.pick([0, Infinity]) : random.pick(targets), text.length),
        );
        return Math.min(at + amount(), text.length);
      };
      for (let step = 0; step < 300; step++) {
        const end = move();
        const inserted = randomText(random, amount(), newlines());
        buffer.replace(at, end, inserted);
        text = text.slice(0, at) + inserted + text.slice(end);
        if (random.chance(0.5)) continue;
        const to = move();
        expect(viewAt(buffer, at, to)).toEqual(expectedViewAt(text, at, to));
        if (random.chance(0.02)) expect(buffer.slice(0, buffer.length)).toBe(text);
      }
      expect(buffer.slice(0, buffer.length)).toBe(text);
    }
  });

  test.each([1, -1])("agrees with a plain string through runs of edits in the direction %i", (direction) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = new Random(seed);
      let text = randomText(random, 30_000, seed % 3 ? 0.05 : 0);
      const buffer = new TextBuffer(text);
      const clamp = (position) => Math.max(0, Math.min(position, text.length));
      let edge = direction > 0 ? 0 : text.length;
      for (let step = 0; step < 900; step++) {
        const near = clamp(edge + direction * random.between(0, 20));
        const [start, end] = [near, clamp(near + direction * random.between(0, 4))].sort((one, other) => one - other);
        const inserted = randomText(random, random.between(0, 5), 0.1);
        buffer.replace(start, end, inserted);
        text = text.slice(0, start) + inserted + text.slice(end);
        edge = direction > 0 ? start + inserted.length : start;
        // Half of the runs are read only ahead of the edits, so that they are never settled.
        const from = clamp(seed % 2 ? edge + random.between(-30, 30) : edge + direction * random.between(200, 400));
        const to = clamp(from + random.between(0, 40));
        const window = buffer.window(from, to);
        const { windowStart } = buffer;
        expect(windowStart <= from && windowStart + window.length >= to).toBe(true);
        expect(text.startsWith(window, windowStart)).toBe(true);
        const seen = [buffer.charCodeAt(from), buffer.slice(from, to), buffer.lineStart(from), buffer.lineEnd(from)];
        const newline = text.indexOf("\n", from);
        const lineStart = text.slice(0, from).lastIndexOf("\n") + 1;
        expect(seen).toEqual([
          text.charCodeAt(from),
          text.slice(from, to),
          lineStart,
          newline < 0 ? text.length : newline,
        ]);
      }
      expect(buffer.slice(0, buffer.length)).toBe(text);
    }
  });

  test("grows by typing and shrinks to nothing", () => {
    const buffer = new TextBuffer();
    for (let line = 0; line < 20_000; line++) buffer.replace(buffer.length, buffer.length, "line\n");
    expect([buffer.length, buffer.lineAt(buffer.length), buffer.startOfLine(10_001)]).toEqual([
      100_000, 20_001, 50_000,
    ]);
    while (buffer.length > 0) buffer.replace(0, 5, "");
    expect(viewAt(buffer, 0, 0)).toEqual(expectedViewAt("", 0, 0));
  });

  test("has no bytes outside the text", () => {
    const buffer = new TextBuffer("abc");
    buffer.replace(1, 2, "X");
    expect([buffer.charCodeAt(-1), buffer.charCodeAt(3), buffer.slice(-5, 9)]).toEqual([Number.NaN, Number.NaN, "aXc"]);
  });

  test("refuses to grow past its limit, and stays as it was", () => {
    const buffer = new TextBuffer("ab");
    expect(() => buffer.replace(1, 1, "x".repeat(MAX_TEXT_LENGTH - 1))).toThrow(
      new RangeError("document too large: the limit is 500 MB"),
    );
    expect(buffer.slice(0, buffer.length)).toBe("ab");
  });
});
