// An install that would not work says why.
import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { rcList, snapshot } from "../core/install/settings.ts";
import { folderWith } from "./nmac.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const INSTALL = ["install", "--editor", "nedit", "--config", "c"];
const rcWith = (head: string, resource = "macroCommands") =>
  `nedit.fileVersion: 5.6\nnedit.${resource}: ${["First:::", head, "Last:::"].map((each) => `\\\n\t${each}: {\\n\\\n\t\tt_print(1)\\n\\\n\t}\\n`).join("")}\n`;
const withItem = (name: string, key = "F7") =>
  `name: p\nmenu:\n  - name: ${name}\n    key: "${key}"\n    run: beep()\n`;

test.each([
  ["a Latin-1 include", 'include "old.nm"\nx = "é"\n', latin1('y = "\xe9"\n')],
  ["a UTF-8 include", latin1('include "old.nm"\nx = "\xe9"\n'), 'y = "→"\n'],
  ["DOS line ends", 'include "old.nm"\r\n', "y = { 1 }\r\n"],
])("install writes the bytes of build for %s", (_, main, old) => {
  const folder = folderWith({ "nmac.yaml": "name: p\nmain: main.nm\n", "main.nm": main, "old.nm": old });
  for (const editor of ["nedit", "nedit-ng"]) {
    expect(folder.nmac(["install", "--editor", editor, "--config", editor]).status).toBe(0);
    const { stdout } = folder.nmac(["build", "--editor", editor], { encoding: "latin1" });
    expect(folder.read(`${editor}/nmac/p.nm`, "latin1").replace(/^(.*\r?\n){3}/, "")).toBe(stdout);
  }
});

describe("a function that a loaded file defines too", () => {
  const project = {
    "nmac.yaml": "name: p\nmain: m.nm\n",
    "m.nm": "define greet {\n}\n",
    "old.nm": "define greet {\n}\n",
  };
  const load = 'load_macro_file(getenv("HOME") "/old.nm")\n';
  test.each([
    ["in autoload.nm", "define greet {\n}\n"],
    ["by a computed path", load],
    ["through another file", 'load_macro_file(getenv("HOME") "/loader.nm")\n'],
    [
      "after a missing file, an error and a dialog",
      `{\nx = y\n}\n{\nload_macro_file("/none")\ndialog("a", "b", "c")\n${load}}\n`,
    ],
    ["before an endless loop", `${load}while (1)\n    x = 1\n`],
    ["among writes and commands", `write_file("x", "made")\nshell_command("touch made", "")\n${load}`],
  ])("is found %s", (_, autoload) => {
    const folder = folderWith({ ...project, "loader.nm": load, "c/autoload.nm": autoload });
    expect(folder.nmac(INSTALL, { env: { HOME: folder.root } })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("also defines greet"),
    });
    expect(folder.list()).not.toContain("made");
  });

  test("is not the project's own installed file", () => {
    const folder = folderWith(project);
    folder.nmac(INSTALL);
    expect(folder.nmac(INSTALL).stderr).toBe("");
  });
});

test.each([
  "Plum:::H",
  "Plum::ab:",
  "Plum:Ctrl+Nope::",
  "Plum:ctrl+A::",
  "Plum:Ctrl+?::",
  "Plum:Meta+A::",
  "Plum:f5::",
])("the item %s, at which NEdit stops reading, is named", (head) => {
  const folder = folderWith({ "nmac.yaml": withItem("Pear"), "c/nedit.rc": rcWith(head) });
  for (const line of [INSTALL, ["check", "--config", "c"], ["run", "--config", "c", "--command", "First"]])
    expect(folder.nmac(line).stderr).toMatch(/cannot read .* of "Plum", and drops that item and all after it/);
  expect(folder.nmac(["run", "--config", "c", "--command", "Last"]).status).toBe(2);
});

test.each(["Plum:::RR", "Plum:: :", "Plum:Ctrl+a::", "Plum:Ctrl+Space::", "Plum:Mod4+XF86Copy::", "Plum:Alt+scaron::"])(
  "the item %s is read",
  (head) => {
    const folder = folderWith({ "c/nedit.rc": rcWith(head, "bgMenuCommands") });
    expect(folder.nmac(["run", "--config", "c", "--command", "Last"])).toMatchObject({ stdout: "1", stderr: "" });
  },
);

test.each([
  ["nedit", withItem("Jump@Build Log@C"), 'no language mode "Build Log"'],
  ["nedit", withItem("Jump@python"), "did you mean Python?"],
  ["nedit", withItem("Jump@C@*"), ""],
  ["nedit", withItem("Up", "Ctrl+Alt+?"), "Shift+Ctrl+Alt+/ works in every editor"],
  ["nedit", withItem("Up", "Shift+Ctrl+Alt+!"), ""],
  ["nedit-ng", withItem("Up", "Ctrl+Alt+?"), ""],
  ["nedit-ng", withItem("Up", "Shift+Ctrl+Alt+!"), "never fires in NEdit-ng"],
])("in %s, %j warns %j", (editor, yaml, warning) => {
  const folder = folderWith({
    "nmac.yaml": yaml,
    ...(editor === "nedit" && { "c/nedit.rc": rcList("macroCommands", "A:") }),
  });
  const { stderr } = folder.nmac(["install", "--editor", editor, "--config", "c"]);
  expect(stderr).toEqual(warning === "" ? "" : expect.stringContaining(warning));
});

test("the differences of the editor at hand get one line, and those of another none", () => {
  const folder = folderWith({
    "nmac.yaml": "name: p\nmain: m.nm\neditors: [nedit, nedit-ng]\n",
    "m.nm": "define f {\n    end-of-line()\n    end-of-file()\n}\n",
  });
  expect(folder.nmac(INSTALL).stderr).toBe("");
  expect(folder.nmac(["install", "--editor", "nedit-ng", "--config", "g"]).stderr).toBe(
    "nmac: 2 places may behave differently in NEdit-ng; nmac check --editor nedit-ng says where\n",
  );
});

test.each(["nedit", "nedit-ng"])("what the second release installed in %s is replaced and removed", (editor) => {
  const fixtures = new URL("../core/install/", import.meta.url).pathname;
  for (const lines of [["uninstall"], ["install", "uninstall"]]) {
    const folder = folderWith();
    cpSync(`${fixtures}release-2/project`, folder.root, { recursive: true });
    cpSync(`${fixtures}release-2/${editor}`, folder.path("c"), { recursive: true });
    cpSync(`${fixtures}format-1/${editor}/before`, folder.path("before"), { recursive: true });
    folder.write("c/autoload.nm", folder.read("c/autoload.nm").replace("SETTINGS", folder.path("c")));
    for (const line of lines) expect(folder.nmac([line, "--editor", editor, "--config", "c"]).status).toBe(0);
    expect(snapshot(folder.path("c"))).toEqual(snapshot(folder.path("before")));
  }
});
