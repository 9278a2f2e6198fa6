import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyChange } from "../../../src/node/files/apply-changes.ts";
import { loadsAtOnce } from "../../../src/tools/build/output/load-time.ts";
import { item, project, rcList, SLOW, settingsWith, snapshot, yamlList } from "./settings.ts";

const RC = rcList("macroCommands", "Mine:F2", "For C@C:F3") + rcList("bgMenuCommands", "Back:");
const NEDIT = { "nedit.rc": RC, "autoload.nm": "$mine = 1\n" };
const NEDIT_NG = { "macros.yaml": yamlList("Mine"), "context.yaml": yamlList("Back"), "autoload.nm": "$mine = 1\n" };
const BOTH = [
  ["nedit", NEDIT, "nedit.rc"],
  ["nedit-ng", NEDIT_NG, "macros.yaml"],
];
const names = async (settings) => (await settings.menus()).macro.map(({ name }) => name);
const loadLine = (settings, name: string) =>
  `load_macro_file("${settings.path(`nmac/${name}.nm`)}") # nmac install 1: ${name}\n`;

describe.each(BOTH)("in %s", (editor, files, menuFile) => {
  test("installing again replaces the project's items where they are, and drops the others", async () => {
    const settings = settingsWith(editor, files);
    settings.install(project("a", [item("One"), item("Two"), item("Three")]));
    settings.install(project("b", [item("Other")]));
    settings.install(project("a", [item("Four"), item("One")]));
    expect((await names(settings)).slice(-3)).toEqual(["Four", "One", "Other"]);
  });

  test("an item that it did not install is never replaced", () => {
    const settings = settingsWith(editor, files);
    settings.install(project("b", [item("Other")]));
    expect(() => settings.install(project("a", [item("Mine")]))).toThrow(
      `"Mine" already, which is in ${settings.path(menuFile)}`,
    );
    expect(() => settings.install(project("a", [item("Other")]))).toThrow("installed by the project b");
  });

  test("an item that the user has changed is theirs", async () => {
    const settings = settingsWith(editor, files);
    const built = project("a", [item("One", { code: "one()\n" }), item("Two")]);
    settings.install(built);
    settings.edit(menuFile, (text) => text.replace("one()", "better()"));
    const warnings = [expect.stringMatching(/:\d+: "One" has been changed since it was installed/)];
    expect(settings.install(built)).toMatchObject({ changes: [], warnings });
    expect(settings.uninstall("a")).toMatchObject({ warnings });
    expect((await settings.menus()).macro.at(-1)).toMatchObject({
      name: "One",
      command: expect.stringContaining("better()"),
    });
  });

  test("a shortcut that the user has chosen stays until the project changes its own", () => {
    const settings = settingsWith(editor, files);
    settings.install(project("a", [item("One", { key: "F7" })]));
    settings.edit(menuFile, (text) => text.replace("F7", "F8"));
    settings.install(project("a", [item("One", { key: "F7", code: "newer()\n" })]));
    expect(settings.read(menuFile)).toMatch(/F8.*newer/s);
    settings.install(project("a", [item("One", { key: "F9" })]));
    expect(settings.read(menuFile)).not.toContain("F8");
  });

  test("later edits stay, and there is one backup of each file", () => {
    const settings = settingsWith(editor, files);
    const later = (text: string) => text.replace("Mine", "Renamed").replace("$mine = 1", "$mine = 2");
    for (const name of ["One", "Two", "Three"]) settings.install(project("a", [item(name)]));
    expect(settings.read(`nmac/backup/${menuFile}`)).toBe(files[menuFile]);
    for (const name of [menuFile, "autoload.nm"]) settings.edit(name, later);
    const edited = settings.read(menuFile);
    settings.uninstall("a");
    for (const name of [menuFile, "autoload.nm"]) expect(settings.read(name)).toBe(later(files[name]));
    expect(settings.read(`nmac/backup/${menuFile}`)).toBe(edited);
    expect(readdirSync(settings.path("nmac"), { recursive: true })).toHaveLength(3);
  });

  test("after a kill between any two writes nothing dangles, and either command mends it", () => {
    const built = project("a", [item("One"), item("Two", { menu: "background" })]);
    const whole = settingsWith(editor, files);
    const installing = whole.install(built).changes.length;
    const uninstalling = whole.uninstall("a", 0).changes.length;
    const stops = [
      ...Array.from({ length: installing }, (_, count) => (settings) => settings.install(built, count)),
      ...Array.from({ length: uninstalling }, (_, count) => (settings) => {
        settings.install(built);
        settings.uninstall("a", count);
      }),
    ];
    for (const stop of stops)
      for (const isRerun of [true, false]) {
        const settings = settingsWith(editor, files);
        const before = settings.snapshot();
        stop(settings);
        const isLoaded = settings.read("autoload.nm").includes("a.nm");
        if (Object.keys(files).some((name) => /One|Two/.test(settings.read(name)))) expect(isLoaded).toBe(true);
        if (isLoaded) expect(settings.read("nmac/a.nm")).toContain("a_main");
        if (isRerun) settings.install(built);
        for (const name of isRerun ? Object.keys(files) : [])
          expect(settings.read(name)).toBe(whole.read(name).replace(whole.folder.path, settings.folder.path));
        settings.uninstall("a");
        expect(settings.snapshot()).toEqual(before);
      }
  });
});

test("items for a menu that was never saved wait in an import file, and are known once they are saved", async () => {
  const settings = settingsWith("nedit", { "nedit.rc": rcList("bgMenuCommands", "Back:") });
  const built = project("a", [item("One"), item("Two", { menu: "background" })]);
  expect(settings.install(built).needsImport).toBe(true);
  expect(settings.read("nedit.rc")).not.toContain("macroCommands");
  expect(settings.read("nmac/a.import")).not.toContain("Two");
  expect(() => settings.install(project("b", [item("One")]))).toThrow("installed by the project a");
  expect(() => settings.install(project("b", [item("Complete Word")]))).toThrow("one of the editor's own");

  settings.edit("nedit.rc", (text) => text + settings.read("nmac/a.import"));
  expect(settings.install(project("a", [item("Three")])).needsImport).toBe(false);
  expect([await names(settings), settings.read("nmac/a.import")]).toEqual([["Three"], undefined]);
});

test.each([
  ["nedit", "F2", "New", 'the shortcut F2 of "New" is taken by "Mine"'],
  ["nedit", "F3", "New@C@Perl", 'is taken by "For C@C"'],
  ["nedit", "F3", "New@Perl", undefined],
  ["nedit", "ctrl+s", "New", 'Ctrl+S of "New" is taken by NEdit itself'],
  ["nedit", "Alt+B", "New", 'is taken by "spell"'],
  ["nedit", "Alt+D", "New", undefined],
  ["nedit", "Ctrl+Alt+U", "New", undefined],
  ["xnedit", "Ctrl+Alt+U", "New", "XNEdit itself"],
  ["nedit-ng", "Alt+D", "New", 'is taken by "Complete Word"'],
])("in %s, %s for %s gives the warning %s", (editor, key, name, warning) => {
  const { warnings } = settingsWith(editor, { "nedit.rc": RC }).install(project("a", [item(name, { key })]), 0);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each([
  ["nedit", { "autoload.nm": "\xef\xbb\xbf" }, "starts with a byte-order mark, which NEdit cannot read"],
  ["nedit", { "nedit.rc": RC.replace("beep()", "x = = 1") }, 'nedit.rc:2: "Mine" has a syntax error'],
  ["nedit-ng", {}, "no shortcuts in the background menu"],
])("in %s, %j gives a warning", (editor, files, warning) => {
  const built = project("a", [item("One"), item("Two", { menu: "background", key: "F7" })]);
  expect(settingsWith(editor, files).install(built, 0).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  [
    "nedit",
    { "nedit.rc": "\nnedit.macroCommands: Mine:::: {" },
    'nedit.rc:2: macroCommands: the macro of "Mine" lacks',
  ],
  [
    "nedit",
    { "nedit.rc": rcList("macroCommands", ...Array(400).fill("Mine:")) },
    "401 items, and NEdit takes only 400",
  ],
  ["nedit", { "autoload.nm": "x\0 \0=\0" }, "NUL bytes"],
  ["nedit", { "autoload.nm/file": "" }, "not an ordinary file"],
  ["nedit", { "nmac/a.nm": "mine" }, "nmac did not install it"],
  ["nedit", { "autoload.nm": "# nmac install 2: a\n" }, "a later release"],
  ["nedit-ng", { "macros.yaml": "- name: Mine\n" }, "macros.yaml:1: NEdit-ng wants each menu item in a document"],
  ["nedit-ng", { "macros.yaml": `${yamlList("Mine")}\r` }, "could not be undone exactly"],
  ["nedit-ng", { "config.ini": 'nedit.macroCommands="' }, "config.ini:1: macroCommands: its quote is never closed"],
])("in %s, case %# is refused before any write", (editor, files, message) => {
  expect(() => settingsWith(editor, files).install(project("a", [item("One")]), 0)).toThrow(message);
});

test("a file that the editor saves meanwhile is not overwritten", () => {
  const settings = settingsWith("nedit", NEDIT);
  const { changes } = settings.install(project("a", [item("One")]), 0);
  settings.write("nedit.rc", "saved");
  expect(() => changes.forEach(applyChange)).toThrow("has changed on disk");
  expect(settings.read("nedit.rc")).toBe("saved");
});

describe("autoload.nm", () => {
  test("one that nmac made stays if the user has added to it", () => {
    const settings = settingsWith("nedit");
    settings.install(project("a"));
    settings.edit("autoload.nm", (text) => `${text}$mine = 1`);
    settings.uninstall("a");
    expect(settings.read("autoload.nm")).toBe("$mine = 1");
  });

  test("a link that led nowhere does so again", () => {
    const settings = settingsWith("nedit");
    symlinkSync("elsewhere.nm", settings.path("autoload.nm"));
    const before = settings.snapshot();
    settings.install(project("a"));
    expect(settings.read("elsewhere.nm")).toContain("a.nm");
    settings.uninstall("a");
    expect(settings.snapshot()).toEqual(before);
  });

  test("a load that the user has put under a condition is theirs", () => {
    const settings = settingsWith("nedit", NEDIT);
    settings.install(project("a"));
    settings.edit("autoload.nm", (text) => text.replace("{\n", '{\nif (getenv("WORK") != "")\n'));
    expect(settings.install(project("a")).changes).toEqual([]);
    expect(() => settings.uninstall("a")).toThrow("autoload.nm:3 loads a as a part of your own code");
  });

  test.each([
    ["a statement in its block", (text) => text.replace("}", "    beep()\n}"), "{\n        beep()\n}\n$mine = 1\n"],
    [
      "a comment sign before it",
      (text) => text.replace("load_", "# load_"),
      expect.stringMatching(/# load_.*\n}\n\$mine/),
    ],
  ])("%s stays", (_, edit, left) => {
    const settings = settingsWith("nedit", NEDIT);
    settings.install(project("a"));
    settings.edit("autoload.nm", edit);
    settings.uninstall("a");
    expect(settings.read("autoload.nm")).toEqual(left);
  });

  test("in NEdit-ng a slow load joins the last block, and moves there before its code becomes slow", () => {
    const settings = settingsWith("nedit-ng", { "autoload.nm": "x = 1\ndefine f {\n}\ny = 1\ndefine g {\n}\n" });
    settings.install(project("a"));
    const { changes, warnings } = settings.install(project("a", [], SLOW));
    expect(settings.read("autoload.nm")).toBe(`x = 1\ndefine f {\n}\n${loadLine(settings, "a")}y = 1\ndefine g {\n}\n`);
    expect(changes.map(({ path }) => path)).toEqual(["autoload.nm", "nmac/a.nm"].map(settings.path));
    expect(warnings).toEqual([expect.stringContaining("-do")]);
  });

  test.each([
    ["define f {\nwhile (1)\nf()\n}\n$a = length(1)\n", true],
    ["define f {\n$a = 1\n}\nf()\n", true],
    ["$a = 1\ndefine f {\n}\n".repeat(48), false],
    ["define f {\nf()\n}\nf()\n", false],
    ["while ($a)\n$a--\n", false],
    ["unknown()\n", false],
    ['shell_command("true", "")\n', false],
  ])("case %# loads at once: %s", (code, expected) => {
    expect(loadsAtOnce(code)).toBe(expected);
  });
});

// These files are what format 1 wrote. Every later release must go on uninstalling them, so never regenerate them.
test.each(["nedit", "nedit-ng"])("%s's files of format 1 are written as ever, and can be uninstalled", (editor) => {
  const fixture = (state: string) => new URL(`format-1/${editor}/${state}`, import.meta.url).pathname;
  const contents = (root: string) =>
    Object.entries(snapshot(root)).flatMap(([name, kind]) =>
      kind === "folder" ? [] : [[name, readFileSync(`${root}/${name}`, "latin1").replaceAll(root, "/settings")]],
    );
  const items = [
    item("Tables>A&B", { key: "Ctrl+Alt+.", needsSelection: true }),
    item("Back", { menu: "background", code: 'f("\\n", 1)\n' }),
  ];
  const fresh = settingsWith(editor);
  cpSync(fixture("before"), fresh.folder.path, { recursive: true });
  fresh.install(project("tables", items));
  expect(contents(fresh.folder.path)).toEqual(contents(fixture("installed")));

  const old = settingsWith(editor);
  cpSync(fixture("installed"), old.folder.path, { recursive: true });
  old.uninstall("tables");
  expect(contents(old.folder.path)).toEqual(contents(fixture("before")));
});
