import { expect, test } from "vitest";
import { rcWith } from "../builtins/actions/smart-indent-cases.ts";
import { folderWith } from "./nmac.ts";

test("the initialisation runs after all of autoload.nm, and before the macro", () => {
  const folder = folderWith({
    "home/nedit.rc": rcWith({ common: 't_print("common ")', init: 't_print("init ")' }),
    "home/autoload.nm": 'load_macro_file("library.nm")\nt_print("autoload ")\n',
    "library.nm": 't_print("library ")\n',
    "a.txt": "",
  });
  const { stdout } = folder.nmac(["run", "--config", "home", "-e", 't_print("macro")', "a.txt"]);
  expect(stdout).toBe("library autoload common init macro");
});

test("NEdit-ng's macros are those of indent.yaml", () => {
  const folder = folderWith({
    "ng/config.ini": "[General]\nnedit.autoIndent=2\nnedit.smartIndentInit=*\nnedit.smartIndentInitCommon=*\n",
    "ng/indent.yaml": "common: |\n  $step = 3\nlanguages:\n  C:\n    on_newline: |\n      return $step\n",
    "a.c": "x\n",
  });
  expect(folder.nmac(["run", "--config", "ng", "--print", "-e", "newline()", "a.c"]).stdout).toBe("\n   x\n");
});

test("check knows the functions of the smart-indent macros, and checks these too", () => {
  const folder = folderWith({
    "own/nedit.rc": rcWith({ init: "define depth {\nreturn 1\n}", newline: "return dept()" }),
    "stock/nedit.rc": rcWith({ common: "Default", newline: "return measureIndent($1)" }),
    "use.nm": "t_print(depth())\n",
  });
  expect(folder.nmac(["check", "--strict", "--config", "own", "use.nm"])).toMatchObject({ status: 0, stdout: "" });
  expect(folder.nmac(["check", "--strict", "--config", "stock"])).toMatchObject({ status: 0, stdout: "" });
  expect(folder.nmac(["check", "--config", "own"]).stdout).toMatch(/nedit.rc \(Notes newline macro\):1:8.*dept/);
});

test("the settings' tags file is read in any encoding, but not from within the sandbox", () => {
  const folder = folderWith({
    "home/nedit.rc": "nedit.tagFile: tags\n",
    tags: Buffer.from('\ufeffk\ta.txt\t/^café$/;"\r\n', "utf16le"),
    "a.txt": "tea\ncafé\n",
  });
  const args = ["run", "--config", "home", "-e", 'find_definition("k")\nt_print($line)', "a.txt"];
  expect(folder.nmac(args).stdout).toBe("2");
  expect(folder.nmac([...args, "--sandbox"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("may not use"),
  });
});
