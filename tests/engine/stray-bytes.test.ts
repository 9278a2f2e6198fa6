import { expect, test } from "vitest";
import { createEngine, parse } from "../../src/index.ts";
import { createNodeHost } from "../../src/node/index.ts";
import { folderWith } from "../cli/nmac.ts";

test("a host gets valid Unicode, which it can pass back", () => {
  const seen: unknown[] = [];
  const engine = createEngine({
    print: (text) => seen.push(text),
    warn: (message) => seen.push(message),
    dialog: ({ message, buttons }) => void seen.push(message, buttons[0]),
  });
  const document = engine.open({ name: "d", text: "" });
  const result = engine.run('s = "\\xe9."\ninsert_string(s)\nt_print(s)\ndialog(s, s)\nreturn { [s] = s }');
  expect([...seen, document.text]).toEqual(Array(5).fill("\ufffd."));
  expect(result).toEqual(new Map([["\ufffd.", "\ufffd."]]));
  expect(engine.run("return $1", { args: [result] })).toEqual(result);
  expect(() => engine.run('x = { 1 }["\\xe9"]')).toThrow("\ufffd");
  expect(JSON.stringify(parse('x = "\\xe9"'))).toContain('"\ufffd"');
});

test("the Node host reaches a Latin-1 name, and its notice names no flag", () => {
  const warnings: string[] = [];
  const write = process.stderr.write;
  process.stderr.write = (text) => warnings.push(String(text)) > 0;
  try {
    const engine = createEngine(createNodeHost({ directory: folderWith().root }));
    engine.run('write_file("$s = \\"\\xe9\\"", "\\xe9.nm")\nload_macro_file("\\xe9.nm")');
    expect(engine.run("return $s")).toBe("é");
  } finally {
    process.stderr.write = write;
  }
  expect(warnings).toEqual([expect.stringMatching(/\/\xe9\.nm is not UTF-8.*is 2 here and 1 in NEdit\n$/)]);
});
