import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folderWith, NMAC, nmac } from "./nmac.ts";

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

test(":help explains a built-in, the library and the user's own function", () => {
  const { status, stdout, stderr } = repl(
    "define twice(n) {",
    "# Doubles.",
    "return n * 2 }",
    ":help split",
    ":help cursor",
    ":help trim",
    ":help twice",
    ":help splt",
  );
  expect(stdout).toMatch(
    /^split\(string, separator.*- "regex".*\n {4}fields = split.*\$cursor.*trim\(text.*twice\(n\)\n\nDoubles\.\n$/s,
  );
  expect([status, stderr]).toEqual([
    1,
    "nmac: error: there is no function or built-in variable splt; did you mean split?\n",
  ]);
});

test(":load loads a file, and without a name the same one again", () => {
  const folder = folderWith({ "my lib.nm": "define one { return 1 }\n" });
  const rewrite = 'done = write_file("define one { return 2 }\\n", "my lib.nm")';
  const input = [":load", ":load gone.nm", ":load my lib.nm", "one()", rewrite, ":load", "one()"].join("\n");
  const stderr = "nmac: error: :load needs a file\nnmac: error: cannot read gone.nm: no such file or folder\n";
  expect(folder.nmac(["repl"], { input })).toEqual({ status: 1, stdout: "1\n2\n", stderr });
});

test("on a terminal, Up recalls a line of an earlier session, from a private file", async () => {
  const folder = folderWith();
  async function type(keys: string) {
    const env = {
      ...process.env,
      NMAC_HISTORY: undefined,
      XDG_STATE_HOME: folder.root,
      TERM: "xterm",
      NODE: process.execPath,
      NMAC,
    };
    const terminal = spawn("script", ["-qc", '"$NODE" "$NMAC" repl', "/dev/null"], { env });
    let screen = "";
    terminal.stdout.on("data", (data) => {
      screen += data;
    });
    await vi.waitFor(() => expect(screen).toContain("> "), 30_000);
    terminal.stdin.write(`${keys}\r\x04`);
    await once(terminal, "close");
    return screen;
  }
  await type("6 * 7");
  expect(await type("\x1b[A")).toContain("42");
  expect([folder.read("nmac/history"), statSync(folder.path("nmac/history")).mode & 0o777]).toEqual(["6 * 7\n", 0o600]);
});
