import { expect, test } from "vitest";
import { fromBytes, toBytes } from "../../src/text/bytes.ts";
import { upperCase } from "../../src/text/case.ts";

const upper = (text: string) => fromBytes(upperCase(toBytes(text), true));

test("a character whose capital is two characters stays as it is", () => {
  expect(upper("straße ﬁn")).toBe("STRAßE ﬁN");
});

test("a long text is converted whole, wherever its characters lie", () => {
  const text = `a${"é".repeat(70_000)}`;
  expect(upper(text) === text.toUpperCase()).toBe(true);
});
