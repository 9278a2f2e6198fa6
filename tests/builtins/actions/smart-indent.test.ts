import { describe, expect, test } from "vitest";
import type { Host } from "../../../src/builtins/host/host.ts";
import { openDocument } from "../../../src/builtins/host/open-documents.ts";
import { parseNeditRc } from "../../../src/core/settings/nedit-rc.ts";
import { engineFor } from "../../../src/engine/engine.ts";
import { Machine } from "../../../src/engine/machine.ts";
import { memoryFiles } from "../memory-host.ts";
import { CASES, FILES, rcWith } from "./smart-indent-cases.ts";

function editorWith(rc: string, { name = "doc.txt", input = "", host = {} as Host } = {}) {
  const files = memoryFiles({ ...FILES, [name]: input });
  const seen = { printed: "", warnings: [] as string[] };
  const machine = new Machine({
    files,
    print: (text) => (seen.printed += text),
    warn: (message) => seen.warnings.push(message),
    ...host,
  });
  machine.workspace.configure(parseNeditRc(rc, "nedit.rc"));
  const document = openDocument(machine.workspace, files, name);
  machine.workspace.startIn(document);
  return { engine: engineFor(machine), machine, document, seen };
}

describe.each(["run", "runAsync"] as const)("through %s", (run) => {
  test.each(CASES)("$name", async ({ macro, input = "", prints = "", text = input, ...macros }) => {
    const { engine, document, seen } = editorWith(rcWith(macros), { input });
    await engine[run](macro);
    expect({ ...seen, text: document.text }).toEqual({ printed: prints, warnings: [], text });
  });
});

describe("errors", () => {
  test.each([
    ["return -2", "-2"],
    ["return 1001", "1001"],
    ['return "4"', "a string"],
    ["return $empty_array", "an array"],
    ["x = 1", "nothing"],
  ])("%s is no indentation", (newline, shown) => {
    const { engine } = editorWith(rcWith({ newline }));
    const hint = `nedit.rc (Notes newline macro) returned ${shown}, not a number from -1 to 1000`;
    expect(() => engine.run("newline()")).toThrow(expect.objectContaining({ hint }));
  });

  test.each([
    ["common", "common smart indent initialization"],
    ["init", "Notes smart indent initialization"],
    ["newline", "Notes newline macro"],
    ["typeIn", "Notes type-in macro"],
  ])("one in %s names its place in the settings", (part, title) => {
    for (const slip of ["x = 1 / 0", "x = = 0"]) {
      const { engine } = editorWith(rcWith({ [part]: `beep()\n${slip}` }));
      const position = expect.objectContaining({ file: `nedit.rc (${title})`, line: 2 });
      expect(() => engine.run('insert_string("a")\nnewline()')).toThrow(expect.objectContaining({ position }));
    }
  });

  test.each(['dialog("x")', 'shell_command("true", "")'])("%s is refused while typing, and only then", (call) => {
    const host = { shell: () => ({ output: "", errors: "", status: 0 }) };
    const { engine } = editorWith(rcWith({ init: call, typeIn: call }), { host });
    engine.run(call);
    expect(() => engine.run('insert_string("a")')).toThrow("dialogs and shell commands not permitted");
    engine.run(call);
  });

  test("the newline macro runs again after it has failed", () => {
    const { engine, document } = editorWith(rcWith({ newline: "return $depth" }));
    expect(() => engine.run("newline()")).toThrow("variable not set: $depth");
    engine.run("$depth = 2\nnewline()");
    expect(document.text).toBe("\n  ");
  });
});

test("the newline macro can wait for the host, and can be stopped", async () => {
  const { engine, document } = editorWith(rcWith({ newline: "while ($1 > 0)\nbeep()\nreturn depth()" }));
  engine.define("depth", async () => 2);
  await engine.runAsync("newline()");
  expect(document.text).toBe("\n  ");
  await expect(engine.runAsync("newline()", { signal: AbortSignal.timeout(1) })).rejects.toThrow();
});

test("a newline macro that shortens the text or turns smart indent off does no harm", () => {
  const newline = 'replace_range(0, $text_length, " ")\nset_auto_indent("on")\nreturn -1';
  const { engine, document } = editorWith(rcWith({ newline }), { input: "one\n  two" });
  engine.run("end_of_file()\nnewline()");
  expect(document.text).toBe(" \n");
});

test("typing takes steps only where the settings have macros for it", () => {
  const takesSteps = (rc: string) => editorWith(rc).machine.globals.symbol("insert_string").steps !== undefined;
  expect([takesSteps("nedit.autoIndent: Smart\n"), takesSteps(rcWith({}))]).toEqual([false, true]);
});

describe("NEdit's own macros", () => {
  const NOTICE = expect.stringContaining("Default smart indent macros are not run");

  test("give one warning, when a newline would have used them", () => {
    const { engine, seen } = editorWith("nedit.autoIndent: Smart\n", { name: "main.c" });
    engine.run('insert_string("{")');
    expect(seen.warnings).toEqual([]);
    engine.run("newline()\nnewline()");
    expect(seen.warnings).toEqual([NOTICE]);
  });

  test.each(["return cFindSmartIndentDist($1)", "return $cIndentDist"])("give way to auto-indent in %s", (newline) => {
    const { engine, document, seen } = editorWith(rcWith({ common: "Default", newline }), { input: " a" });
    engine.run("end_of_file()\nnewline()\nnewline()");
    expect([document.text, seen.warnings]).toEqual([" a\n \n ", [NOTICE]]);
  });

  test("do not excuse another unknown name, nor one that the user's own common code lacks", () => {
    const fails = (common: string, newline: string) => () =>
      editorWith(rcWith({ common, newline })).engine.run("newline()");
    expect(fails("Default", "return depthOf($1)")).toThrow("depthOf is not a function");
    expect(fails("beep()", "return measureIndent($1)")).toThrow("measureIndent is not a function");
  });

  test("are named when a macro calls one of their functions", () => {
    const { engine } = editorWith("nedit.autoIndent: Smart\n", { name: "main.c" });
    expect(() => engine.run("startOfLine(0)")).toThrow(
      expect.objectContaining({ hint: expect.stringContaining("Default") }),
    );
  });

  test("leave the user's own common code to run", () => {
    const rc = 'nedit.autoIndent: Smart\nnedit.smartIndentInitCommon: $mine = "set"\\n\n';
    expect(editorWith(rc, { name: "main.c" }).engine.run("return $mine")).toBe("set");
  });
});
