import { expect, test } from "vitest";
import { folderWith, nmac } from "./nmac.ts";

const repl = (...lines: string[]) => nmac(["repl"], { input: lines.join("\n") });

test("keeps variables and functions, and shows the values of expressions", () => {
  expect(
    repl(
      "x = 2",
      "define twice",
      "{",
      "  return $1 * 2",
      "}",
      "x++",
      "{ twice(x),",
      '  .name = "é" }',
      't_print("no end")',
      '"a" \\',
      '  "b\\',
      'c" # comment',
      'insert_string("text")',
      ":text",
      ":vars",
    ),
  ).toEqual({ status: 0, stderr: "", stdout: '{ 6, .name = "é" }\nno end\n"abc"\ntext\nx = 3\n' });
});

test("waits for a body and for an else", () => {
  const lines = ["if (0)", '  t_print("a")', "", "# or", "else if (1) {", 't_print("b")', "}", "if (1) t_print(2)"];
  expect(repl(...lines)).toEqual({ status: 0, stderr: "", stdout: "b2" });
});

test("goes on after errors, points into the line as typed, and fails at the end", () => {
  const { status, stdout, stderr } = repl("1 + nothing", 't_print("open)', "x = )", "t_print(beep())", "7", "f(");
  expect([status, stdout]).toEqual([1, "7\n"]);
  expect(stderr).toContain("<input 1>:1:5: error: variable not set: nothing\n 1 | 1 + nothing\n   |     ^^^^^^^\n");
  expect(stderr).toMatch(/no closing quote.*<input 3>:1:5.*beep does not return a value.*<input 6>.*syntax error/s);
});

test.each([":quit", "quit", "exit()"])("%s ends the session", (line) => {
  expect(repl("1", line, "2")).toEqual({ status: 0, stderr: "", stdout: "1\n" });
});

test("works on a file with a library, and says that edits were not saved", () => {
  const folder = folderWith({ "a.txt": "one\n", "lib.nm": "define first { return get_range(0, 3) }" });
  const input = '\ufefffirst()\r\ninsert_string(string_dialog("?"))\r\nfirst()\r\n';
  expect(folder.nmac(["repl", "-l", "lib.nm", "--answer", "x", "a.txt"], { input })).toEqual({
    status: 0,
    stdout: '"one"\n"xon"\n',
    stderr: "nmac: the edits to a.txt were not saved\n",
  });
  expect(folder.read("a.txt")).toBe("one\n");
  folder.nmac(["repl", "a.txt"], { input: 'insert_string("x")\nsave()' });
  expect(folder.read("a.txt")).toBe("xone\n");
  expect(folder.nmac(["repl", "gone.txt"])).toMatchObject({ status: 2, stderr: expect.stringContaining("gone.txt") });
});
