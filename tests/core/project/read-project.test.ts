import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectJsonSchema, SCHEMA_FILE } from "../../../scripts/project-schema.ts";
import { readProject } from "../../../src/core/project/read-project.ts";
import { projectTemplate } from "../../../src/core/project/template.ts";
import { nodeSystem } from "../../../src/node/system.ts";
import { folderWith } from "../../cli/nmac.ts";

const read = (text: string | Buffer) => readProject(nodeSystem, folderWith({ "nmac.yaml": text }).path("nmac.yaml"));
const withItem = (...lines: string[]) => `name: p\nmenu:\n  - name: A\n    run: f()\n${lines.join("\n")}\n`;

test("the published JSON Schema is current; npm run schema writes it", () => {
  expect(JSON.parse(readFileSync(SCHEMA_FILE, "utf8"))).toEqual(projectJsonSchema());
});

test("what is left out has its default, and an empty key is left out", () => {
  expect(read(`${withItem("    key:")}ignore:\n`)).toMatchObject({
    main: undefined,
    editors: ["nedit"],
    ignore: [],
    menu: [{ name: "A", shortcut: undefined, needsSelection: false, menu: "macro", run: { text: "f()\n" } }],
  });
});

test.each([
  ["a byte-order mark and DOS line ends", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1 and Macintosh line ends", (text) => Buffer.from(text.replaceAll("\n", "\r"), "latin1")],
])("a file with %s means the same", (_, save) => {
  const [item] = read(save("name: p\nmenu:\n  - name: é\n    run: |\n      a()\n      b()\n")).menu;
  expect([item.name, item.run.text]).toEqual(["\xc3\xa9", "a()\nb()\n"]);
});

test.each(["2048", "null", "True", "1.0", "0x1F", "a.b"])("the template for the name %s can be read", (name) => {
  expect(read(projectTemplate(name)["nmac.yaml"]).name).toBe(name);
});

test.each([
  ["", ":1: a project needs a name"],
  ["just words", ":1: its content must be lines such as"],
  ["- name: p", ":1: its content must be lines such as"],
  ["# é\nnmae: p", ":2: unknown key nmae; did you mean name?"],
  ["name: ../p", ":1: name must be up to 64 ASCII letters"],
  ["name: 2048", ":1: name must be text, so put it in quotes"],
  ["name: p\nname: q", ":2: this key is given twice"],
  ["name: p\n---\nname: q", ":2: a second document"],
  ["name: p\nmenu:\n\t- name: A", ":3: YAML is indented with blanks"],
  ["name: p\neditors: nedit", ":2: editors must be a list"],
  ["name: p\neditors: []", ":2: editors must be a list of at least one"],
  [
    "name: p\neditors:\n  - nedit\n  - vim",
    ':4: each entry of editors must be one of nedit, xnedit, nedit-ng; it is "vim"',
  ],
  ["name: p\nencoding: klingon", ":2: unknown encoding klingon"],
  ["name: p\nignore: [unused-variabel]", ":2: unused-variabel is not a rule; did you mean unused-variable?"],
  ["name: p\nmenu:\n  - name: A", ":3: a menu item needs a run"],
  [
    'name: p\nmenu:\n  - name: A\n    run: t_print("a: b")',
    ":4: a key is indented too far, or text that holds a colon",
  ],
  ["name: p\nmain: *missing", ": Unresolved alias"],
  [withItem("    shortcut: F5"), ":5: unknown key shortcut; there are name, run, key, selection, in"],
  [withItem("    selection: yes"), ':5: selection must be true or false; it is "yes"'],
  [withItem("    in: shell"), ":5: in must be macro or background"],
  [withItem("    key: Ctrl+Retrun"), ':5: there is no key "Retrun"; did you mean Return?'],
  [withItem("    key: KP_Add", "editors: [nedit, nedit-ng]"), ":5: NEdit-ng cannot have KP_Add in a shortcut"],
  [withItem("  - name: A", "    run: g()"), ":5: an item above is also named A"],
  [withItem('  - name: "A: B"', "    run: g()"), ":5: the name of a menu item cannot hold a colon"],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(`nmac.yaml${message}`);
});

test.each([
  'é("é", here)',
  `'f(''é'', here)'`,
  String.raw`"f(\"é\")\n\there\n"`,
  "|  # a comment\n      f()\n\n        here",
  ">\n      f(1,\n      here)",
  "f(1,\n      2, here)",
])("a place in the code %j is found in the file", (run) => {
  const { source, menu } = read(`name: p\nmenu:\n  - name: é\n    run: ${run}\n`);
  const start = menu[0].run.text.indexOf("here");
  const found = menu[0].locate({ start, end: start + 4 });
  expect(source.text.slice(found.start, found.end)).toBe("here");
});
