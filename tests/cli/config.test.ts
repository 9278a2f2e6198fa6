import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

const RC = String.raw`nedit.fileVersion: 5.6
nedit.tabDistance: 3
nedit.languageModes: Notes:.txt:"^To:":::5:::
nedit.macroCommands: \
	Text>Shout@Notes:::R: {\n\
		replace_selection(loud(get_selection()))\n\
	}\n\
	Text>Sign:::: {\n\
		insert_string($args.name string_dialog("Title?") " ")\n\
	}\n\
	Broken:::: {\n\
		beep()\n\
		x = missing\n\
	}\n
nedit.shellCommands: \
	sort:::EX:\n\
		sort\n\
	count:::AW:\n\
		wc -l\n
`;

function project() {
  return folderWith({
    "home/nedit.rc": RC,
    "home/autoload.nm": "define loud {\n  return toupper($1)\n}\n",
    "ng/macros.yaml":
      '---\nname: Comments>&Add@C\ninput: selection\ncommand: |\n  replace_in_selection("^.", "// &", "regex")\n',
    "ng/context.yaml": '---\nname: Clear\ncommand: replace_range(0, $text_length, "")\n',
    "MENU.YML": 'name: Cafe\u0301\ncommand: t_print("hot ")\n',
    "a.txt": "b\na\n",
    mail: "To: you\n",
    "x.c": "int x;\n",
  });
}

test.each([
  [["--config", "home", "--command", "Text>Shout", "a.txt"], "B\nA\n"],
  [["--config", "home/nedit.rc", "--command", "Text>Shout@Notes", "x.c"], "INT X;\n"],
  [["--config", "home", "--command", "Text>Sign", "--arg", "name=A", "--answer", "!", "x.c"], "A! int x;\n"],
  [["--config", "home", "--command", "sort", "a.txt"], "a\nb\n"],
  [["--config", "home", "--command", "Text>Shout", "--jobs", "2", "a.txt", "mail"], "B\nA\nTO: YOU\n"],
  [["--config", "home", "-e", "replace_range(0, 99, $tab_dist loud($language_mode))", "x.c", "mail"], "3PLAIN5NOTES"],
  [["--config", "home", "--command", "count", "a.txt"], "2\nb\na\n"],
  [["--config", "ng", "--command", "Comments>Add", "x.c"], "// int x;\n"],
  [["--config", "ng/macros.yaml", "-e", 'bg_menu_command("Clear")', "x.c"], ""],
  [["--config", "MENU.YML", "--command", "Caf\u00e9"], "hot "],
])("nmac run --print %j", (args, stdout) => {
  expect(project().nmac(["run", "--print", ...args])).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  [["--command", "sort"], 2, "--command needs --config"],
  [["--config", "home", "--command", "sort", "-e", "beep()"], 2, "cannot be used together"],
  [["--config", "home", "--command", "Text>Shuot"], 2, 'near it: "Text>Shout", "Text>Sign"'],
  [["--config", "home", "--command", "Text>Shout", "x.c"], 1, "is for the language modes Notes, not Plain"],
  [["--config", "home", "--command", "Broken"], 1, "home/nedit.rc (Broken):2:5"],
  [["--config", "home", "--command", "sort", "--sandbox", "a.txt"], 1, "needs a shell"],
  [["--config", "none", "-e", "beep()"], 2, "cannot read none: no such file"],
  [["--config", ".", "-e", "beep()"], 2, "it holds none of nedit.rc"],
])("nmac run %j fails", (args, status, message) => {
  expect(project().nmac(["run", ...args])).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test.each([
  ["5.5", "Comments>Bar Uncomment", true],
  ["5.5", "Mine", false],
  ["5.6", "Comments>Bar Uncomment", false],
])("in format %s, running %s warns of a newer version: %s", (version, name, warns) => {
  const rc = `nedit.fileVersion: ${version}\nnedit.macroCommands: ${name}@C:::: {\\nt_print("ran")\\n}\\n\n`;
  const folder = folderWith({ "nedit.rc": rc, "x.c": "" });
  const warning = /^nmac: nedit.rc is older than format 5.6, so the editor may run a newer version .* Save Defaults/;
  const stderr = warns ? expect.stringMatching(warning) : "";
  for (const macro of [
    ["--command", name],
    ["-e", `macro_menu_command("${name}@C")`],
  ])
    expect(folder.nmac(["run", "--config", ".", ...macro, "x.c"])).toEqual({ status: 0, stdout: "ran", stderr });
});

test("an .editorconfig counts in a sandbox and in workers, and its line ends come only with a change", () => {
  const folder = folderWith({
    ".xnedit/nedit.rc": "",
    ".editorconfig": "root = true\n[*]\nindent_size = 3\nend_of_line = crlf\n",
    "a.txt": "a\n",
    "b.txt": "b\n",
  });
  const options = ["--config", ".xnedit", "--sandbox", "--jobs", "2", "-i"];
  expect(folder.nmac(["run", ...options, "-e", 'replace_all("a", $tab_dist)', "a.txt", "b.txt"]).status).toBe(0);
  expect([folder.read("a.txt"), folder.read("b.txt")]).toEqual(["3\r\n", "b\n"]);
});

test("a sandbox runs none of XNEdit's filters", () => {
  const folder = folderWith({ "a.txt": "a\n" });
  const macro = 'save_as("a.txt", "", "", "", 0, "", "gzip")';
  const stderr = expect.stringContaining("its filter needs a shell");
  expect(folder.nmac(["run", "--sandbox", "-e", macro, "a.txt"])).toMatchObject({ status: 1, stderr });
  expect(folder.read("a.txt")).toBe("a\n");
});

test("line ends that stay in the text are written back as they are", () => {
  const folder = folderWith({ "nedit.rc": "nedit.forceOSConversion: False\n", "a.txt": "a\r\nb\r\n" });
  expect(folder.nmac(["run", "--config", ".", "-i", "-e", 'replace_all("a\\r", "c")', "a.txt"]).status).toBe(0);
  expect(folder.read("a.txt")).toBe("c\nb\r\n");
});

test("a Latin-1 settings file says when that changes the strings of its macros", () => {
  const rc = 'nedit.macroCommands: A:::: {\\nt_print(length("\xe9"))\\n}\\n\n';
  const folder = folderWith({ "nedit.rc": Buffer.from(rc, "latin1"), "utf8.txt": "é" });
  const stderr = expect.stringMatching(/nedit.rc .* changes its strings: .*--encoding bytes/);
  expect(folder.nmac(["run", "--config", ".", "--command", "A", "utf8.txt"])).toMatchObject({ stdout: "2", stderr });
});

test("settings are never read unasked", () => {
  const folder = folderWith({ ".nedit/autoload.nm": 't_print("loaded")\n', ".nedit/nedit.rc": RC });
  const env = { HOME: folder.root, NEDIT_HOME: folder.path(".nedit") };
  expect(folder.nmac(["run", "-e", "t_print($tab_dist)"], { env }).stdout).toBe("8");
});
