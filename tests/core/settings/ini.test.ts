import { expect, test } from "vitest";
import { parseIni } from "../../../src/core/settings/ini.ts";
import { toBytes } from "../../../src/text/bytes.ts";

test.each([
  ["  4 ; a comment", "4"],
  [String.raw`".,\\\"\t;\n"`, '.,\\"\t;\n'],
  [String.raw`\x2b\55`, "+-"],
  [String.raw`\xe9\x61 \xd83d\xde00`, toBytes("éa 😀")],
  [toBytes("é"), toBytes("é")],
  [String.raw`\?\q.`, "?."],
  [".\\\n-", ".-"],
  ['" a\nb "', " a\nb "],
  ["@@+", "@+"],
  ["@ByteArray(+)", "+"],
  ["a,b", ""],
])("the value %j", (raw, value) => {
  expect(parseIni(`[General]\nnedit.key=${raw}\nnedit.next=1\n`).get("key")?.value).toBe(value);
});

test("the later entry of [General] counts, and knows its place", () => {
  const text = 'nedit.a=1\r\n; it\'s "open\r\n#nedit.a=2\r\n[General]\r\n nedit.a = x, "y"\r\n[Other]\r\nnedit.a=4\r\n';
  const { parts, line, start, end } = parseIni(text).get("a");
  expect([parts, line, text.slice(start, end)]).toEqual([["x", "y"], 5, ' nedit.a = x, "y"']);
});
