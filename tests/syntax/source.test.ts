import { expect, test } from "vitest";
import { Source } from "../../src/syntax/source.ts";
import { toBytes } from "../../src/text/bytes.ts";

test("a column counts each character once, however many bytes or UTF-16 units it has", () => {
  const text = toBytes("first\né😀x");
  expect(new Source("m", text).positionAt(text.indexOf("x"))).toEqual({ line: 2, column: 3 });
});
