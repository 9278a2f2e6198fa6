import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { build, check, createEngine } from "../../src/index.ts";
import { createNodeHost } from "../../src/node/index.ts";
import { folderWith } from "./nmac.ts";

const say = (word: string) => `t_print("${word} ")\n`;

describe("a program does the same when it is built", () => {
  test.each([
    [
      "paths start at each file",
      { "m.nm": 'include "a/b.nm"\n', "a/b.nm": 'include "../c.nm"\n', "c.nm": say("c") },
      "c ",
    ],
    [
      "each file runs once, before the first that names it",
      {
        "m.nm": `${say("m")}include "a.nm"\ninclude "./b.nm"\n`,
        "a.nm": `include "b.nm"\n${say("a")}`,
        "b.nm": say("b"),
      },
      "b a m ",
    ],
    ["a cycle is harmless", { "m.nm": `include "a.nm"\n${say("m")}`, "a.nm": `include "m.nm"\n${say("a")}` }, "a m "],
    [
      "locals and return stay in their file",
      { "m.nm": 'include "a.nm"\nx[1] = 1\nt_print(x[])', "a.nm": "x[0] = 1\nreturn" },
      "1",
    ],
    [
      "an included definition wins over the library, but not the includer's",
      {
        "m.nm": 'include std\ninclude "a.nm"\ndefine repeat { return "m" }\nt_print(trim(1), repeat(), twice())',
        "a.nm": 'include std\ndefine trim { return "a" }\ndefine twice { return repeat("x", 2) }',
      },
      "a m xx",
    ],
    [
      "slow blocks keep their order",
      { "m.nm": `include "a.nm"\n${say("m")}`, "a.nm": "for (i = 0; i < 2; i++) t_print(i) # c" },
      "01m ",
    ],
  ])("%s", (_, files, stdout) => {
    const folder = folderWith(files);
    expect(folder.nmac(["run", "m.nm"])).toEqual({ status: 0, stdout, stderr: "" });
    expect(folder.nmac(["build", "m.nm", "-o", "out.nm"])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(folder.nmac(["check", "--target", "nedit", "out.nm"]).status).toBe(0);
    expect(folder.nmac(["run", "out.nm"]).stdout).toBe(stdout);
    expect(folder.nmac(["build", "out.nm"]).stdout).toBe(folder.read("out.nm"));
  });
});

test("a link and a library lead to the same file, which gets no arguments", () => {
  const folder = folderWith({
    "m.nm": 'include "a.nm"\ninclude "link.nm"\nt_print($1)',
    "l.nm": 'include "a.nm"',
    "a.nm": "t_print($n_args)",
  });
  symlinkSync("a.nm", folder.path("link.nm"));
  expect(folder.nmac(["run", "-l", "l.nm", "m.nm", "--", "x"]).stdout).toBe("0x");
});

test.each(["run", "build", "check"])("%s names the line of a file that is missing, and nothing runs", (command) => {
  const folder = folderWith({ "m.nm": `${say("m")}include "no.nm"\ninclude "."\n` });
  const { status, stdout, stderr } = folder.nmac([command, "m.nm"]);
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(
    /^m.nm:2:9: error: cannot include no.nm: no such file.*cannot include \.: it is not a regular file/s,
  );
});

test("errors and coverage name the included file", () => {
  const folder = folderWith({
    "t/a.test.nm": 'include "../lib/f.nm"\ndefine test_f {\nf()\n}\n',
    "lib/f.nm": "define f {\nx = 1 / 0\nx++\n}\n",
  });
  expect(folder.nmac(["test", "--coverage"]).stdout).toMatch(
    / lib\/f.nm:2:5: error: division by zero.*lib\/f.nm +50%/s,
  );
});

test("check knows what is included, and reports a file that does not parse", () => {
  const folder = folderWith({
    "m.nm": 'include "a.nm"\ninclude "b.nm"\ninclude std\nf()\ntrim()\n',
    "a.nm": "define f(x) {}",
    "b.nm": "(",
  });
  const { stdout } = folder.nmac(["check", "m.nm"]);
  expect(stdout.match(/(?<=error: ).*/g)).toEqual([
    "b.nm has a syntax error on line 1 [include]",
    "f needs the argument x [argument-count]",
    "trim needs the argument text [argument-count]",
  ]);
});

test("the sandbox lets in only what lies below the macro's folder", () => {
  const folder = folderWith({ "m/in/a.nm": say("a"), "secret.nm": say("secret") });
  symlinkSync("../secret.nm", folder.path("m/link.nm"));
  const run = (code: string) => {
    folder.write("m/m.nm", code);
    return folder.nmac(["run", "--sandbox", "m/m.nm"]);
  };
  expect(run('include "in/a.nm"').stdout).toBe("a ");
  for (const path of ["../secret.nm", "../absent.nm", "link.nm", folder.path("secret.nm")])
    expect(run(`include "${path}"`)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("below the macro's own folder"),
    });
  expect(run('include "in/a.nm"\nread_file("m/in/a.nm")').stderr).toContain(
    "allows only the files of the command line",
  );
});

test("-e has the library, unless a loaded file defines the name", () => {
  const folder = folderWith({ "l.nm": 'define trim { return "mine" }\n' });
  const code = 't_print(trim(" a "))';
  expect(folder.nmac(["run", "-e", code, "-e", 'load_macro_file("l.nm")', "-e", code]).stdout).toBe("amine");
  expect(folder.nmac(["run", "-l", "l.nm", "-e", code]).stdout).toBe("mine");
  expect(folder.nmac(["repl"], { input: 'words = words("a b")\njoin(words)\n' }).stdout).toContain('"ab"');
});

test("fail leaves the file as it was", () => {
  const folder = folderWith({ "a.txt": "old" });
  expect(folder.nmac(["run", "-i", "-e", 'insert_string("x")', "-e", 'fail("stop")', "a.txt"]).status).toBe(1);
  expect(folder.read("a.txt")).toBe("old");
});

test("build never writes over an included file", () => {
  const folder = folderWith({ "m.nm": 'include "a.nm"\n', "a.nm": say("a") });
  expect(folder.nmac(["build", "m.nm", "-o", "a.nm"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it is the input a.nm"),
  });
});

test("build warns of a definition that would come too early", () => {
  const folder = folderWith({
    "m.nm": 'include "a.nm"\ndefine f {}\n',
    "a.nm": "define f {}\ndefine g { f() }\ng()\n",
  });
  expect(folder.nmac(["build", "m.nm"]).stderr).toContain(
    "m.nm:2:8: warning: the top-level code of a.nm calls an earlier f",
  );
});

test("a loaded file that needs building is warned of", () => {
  const folder = folderWith({
    "m.nm": 'load_macro_file("a.nm")\nload_macro_file("b.nm")\n',
    "a.nm": "$x = {}\n",
    "b.nm": "$y = 1\n",
  });
  const warnings = ["m.nm:1:17: warning: the editor cannot load a.nm, which uses the new syntax [unbuilt-file]"];
  const said = (...args: string[]) => {
    const { stdout, stderr } = folder.nmac([...args, "m.nm"]);
    return (stdout + stderr).replaceAll(`${folder.root}/`, "").match(/.*warning: .*/g);
  };
  expect([said("build"), said("check", "--target", "nedit"), said("check")]).toEqual([warnings, warnings, null]);
});

test("the library gets includes through its host", () => {
  const { root } = folderWith({ "lib/a.nm": "define f { return 7 }\n" });
  const [code, name] = ['include "a.nm"\nreturn f()\n', "lib/m.nm"];
  expect(createEngine(createNodeHost({ directory: root })).run(code, { name })).toBe(7);
  expect(() => createEngine().run(code)).toThrow("cannot include a.nm: this macro may not use files");
  const include = (path: string) => (path === "lib/a.nm" ? "define f { return 8 }\n" : undefined);
  expect(createEngine().run(build(code, { name, include }).code ?? "")).toBe(8);
  expect(check(`${code}g()`.replace("return ", ""), { name, include })).toMatchObject([
    { message: "unknown function g" },
  ]);
  expect(check(code)).toEqual([]);
});
