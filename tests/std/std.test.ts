import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generatedFiles } from "../../scripts/std-reference.ts";
import { build, createEngine } from "../../src/index.ts";
import { stdNames, stdSource } from "../../src/std/library.ts";
import { fromBytes } from "../../src/text/bytes.ts";
import { nmac } from "../cli/nmac.ts";
import { failure, printed } from "../engine/run-macro.ts";
import { built } from "../tools/build/running.ts";
import { printing, SAMPLES } from "./samples.ts";

const withStd = (code: string) => `include std\n${code}\n`;

test("the embedded copy and the reference page are current; npm run docs renews them", () => {
  for (const [path, text] of Object.entries(generatedFiles())) expect(readFileSync(path, "utf8"), path).toBe(text);
});

test("its source is formatted, and check finds nothing in it", () => {
  expect(nmac(["fmt", "--check", "src/std"])).toMatchObject({ status: 0, stdout: "" });
  expect(nmac(["check", "--strict", "src/std"])).toMatchObject({ status: 0, stdout: "" });
});

const examples = stdNames().flatMap((name) =>
  [...fromBytes(stdSource(name).text).matchAll(/^# {5}(.*) => (.*)$/gm)].map(([, code, result]) => [code, result]),
);

test.each(examples)("%s is %s", (code, result) => expect(printed(withStd(`t_print(inspect(${code}))`))).toBe(result));

test.each(Object.entries(SAMPLES))("%s agrees with JavaScript", (_, samples) => {
  const property = fc.property(samples, (sample) => {
    const { code, prints } = printing(...sample);
    expect(printed(withStd(code))).toBe(prints);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

describe("documents", () => {
  function inDocument(text: string, code: string) {
    const engine = createEngine();
    engine.open({ name: "one.txt", text });
    return engine.run(withStd(code));
  }

  test.each([
    [-5, "0 0 "],
    [0, "0 0 "],
    [1, "1 3 é"],
    [3, "1 3 é"],
    [4, "4 5 b"],
    [99, "4 5 b"],
  ])("the line at %i", (at, result) => {
    expect(inDocument("\né\nb", `return line_start(${at}) " " line_end(${at}) " " line_text(${at})`)).toBe(result);
  });

  test("selection_or_all gives the selection", () => {
    expect(inDocument("abc", "select(1, 2)\nreturn inspect(selection_or_all())")).toBe("{ .end = 2, .start = 1 }");
  });

  test("documents leaves the focus where it was", () => {
    const code = 'new()\nnames = documents()\nreturn names[] names[1] " " $file_name';
    expect(inDocument("a", code)).toBe("2one.txt one.txt");
  });

  test("$search_end stays", () => {
    expect(inDocument("a\nb", '$search_end = "mine"\nx = line_text(2) captures("a", "a")[]\nreturn $search_end')).toBe(
      "mine",
    );
  });
});

describe("errors", () => {
  test.each([
    ["trim({ 1 })", "trim: length called with unknown object"],
    ['trim("a", .side = "up")', 'trim takes "left", "right" or "both" for .side, not "up"'],
    ['pad("a")', "pad needs the argument size"],
    ['pad("a", 2, .with = "")', 'pad takes one character for .with, not ""'],
    ['sort({ "x" }, .numeric = 1)', "sort: string could not be converted to number"],
    ['sort({ { .a = 1 } }, .by = "b")', "sort: referenced array value not in array: b"],
    ['format("{} {}", 1)', "format has no argument for {} number 2"],
    ['format("{1}", 1)', "format has no argument for {1}"],
    ["character_of(55296)", "character_of takes a code point from 1 to 1114111 that is no surrogate, not 55296"],
    ['fail("no table")', "no table"],
    ["fail()", "fail needs the argument message"],
  ])("%s is the caller's", (code, message) => {
    const error = failure(withStd(`define f {\n    x = ${code}\n}\nf()`));
    expect(error.message).toBe(message);
    expect(error.macroStack.map(({ file, line }) => `${file}:${line}`)).toEqual(["m.nm:3", "m.nm:5"]);
  });

  test("hints lead to the library", () => {
    expect(failure('trim("a")').hint).toContain("include std");
    expect(failure("t_print({ 1 })").hint).toContain("inspect(array)");
    expect(nmac(["run", "-e", "exit(1)"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("fail(message)"),
    });
  });
});

describe("names", () => {
  test.each([
    ['lines = lines("a")\nt_print(lines[0], lines("b")[0])', "a b"],
    ['define trim { return "mine" }\nt_print(trim(1), words(" a ")[0])', "mine a"],
    ['define text { }\ndefine byte_count { return 0 }\nt_print(width("é"))', "1"],
  ])("%j means the same when built", (code, prints) => {
    expect([printed(withStd(code)), printed(built(withStd(code)))]).toEqual([prints, prints]);
  });

  test("its private functions and other files stay apart", () => {
    expect(failure(withStd('byte_count("a")')).message).toBe("byte_count is not a function or subroutine");
    const engine = createEngine();
    engine.run(withStd('x = trim("a")'));
    expect(engine.run("trim = 2\nreturn trim")).toBe(2);
    expect(() => engine.run('trim("a")')).toThrow("trim is not a function");
  });

  test("built code has only the functions that it reaches", () => {
    const names = built(withStd('x = extension_of("a.b")')).match(/(?<=^define nmac_std_)\w+(?=_)/gm);
    expect(names).toEqual(["extension_of", "name_of"]);
  });

  test("inspect and menu macros are refused by build", () => {
    expect(build(withStd("x = inspect(1)")).diagnostics).toMatchObject([
      { message: "inspect cannot be built", line: 2 },
    ]);
    expect(build(withStd("x = trim(1)"), { inline: true }).code).toBeUndefined();
  });
});

test("inspect reads back", () => {
  const value = '{ "a\\n\\x01\\xe9é", -1, { }, ["007"] = { .b = "7" }, [1, "x"] = 0, [-3] = 1, [""] = 2 }';
  const once = printed(withStd(`t_print(inspect(${value}))`));
  expect(once).toBe('{ [-3] = 1, [0] = "a\\n\\x01\\xe9é", -1, {}, [""] = 2, ["007"] = { .b = "7" }, [1, "x"] = 0 }');
  expect(printed(withStd(`t_print(inspect(${once}))`))).toBe(once);
});
