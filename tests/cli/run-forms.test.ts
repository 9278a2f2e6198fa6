import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryFile } from "../node/files/arbitrary-file.ts";
import { FORMS } from "../node/files/forms.ts";
import { folderWith } from "./nmac.ts";

const TEXT = "café\tà 5 €\nnaïve\nend";
const MACRO = `# Déjà vu
replace_all("caf.", "thé", "regex")
set_cursor_pos(search("à", 0))
forward_character()
insert_string("«" $column "»")
t_print($text_length, $file_format "\\n")
`;
const RESULT = "thé\tà«9» 5 €\nnaïve\nend";

test("for arbitrary bytes, inserting a marker and removing it gives the same bytes back", () => {
  const contents = fc.sample(arbitraryFile, { seed: 4, numRuns: 300 });
  const names = contents.map((_, index) => `${index}`);
  const folder = folderWith(Object.fromEntries(contents.entries()));
  const read = () => names.map((name) => folder.read(name, "latin1"));
  const before = read();
  const insert =
    'for (i = $file_name % 7; i > 0; i--) forward_character()\nreplace_range($cursor, $cursor, "<<MARK>>")';
  expect(folder.nmac(["run", "-i", "-e", insert, ...names]).status).toBe(0);
  expect(read().filter((content) => !content.replaceAll("\0", "").includes("<<MARK>>"))).toEqual([]);
  expect(folder.nmac(["run", "-i", "-e", 'replace_all("<<MARK>>", "", "case")', ...names]).status).toBe(0);
  expect(read()).toEqual(before);
});

test("the same text gives the same result in each form, and keeps its form", () => {
  const folder = folderWith({
    "m.nm": MACRO,
    ...Object.fromEntries(FORMS.map(({ name, store }) => [name, store(TEXT)])),
  });
  const { status, stdout, stderr } = folder.nmac(["run", "-i", "m.nm", ...FORMS.map(({ name }) => name)]);
  expect([status, stdout]).toEqual([0, FORMS.map(({ format }) => `${Buffer.byteLength(RESULT)} ${format}\n`).join("")]);
  for (const { name, store } of FORMS) expect(folder.read(name, "latin1"), name).toBe(store(RESULT).toString("latin1"));
  expect(stderr.match(/^nmac: Windows-1252, \w+ is not UTF-8, so it is read as Windows-1252$/gm)).toHaveLength(3);
});

test("the same macro gives the same result in each form, named or loaded", () => {
  const line = 't_print("é€" \\\n  length("é") "\\n") # à\n';
  const folder = folderWith(Object.fromEntries(FORMS.map(({ name, store }) => [name, store(line)])));
  const named = FORMS.flatMap(({ name }) => ["-l", name]);
  const loaded = FORMS.flatMap(({ name }) => ["-e", `load_macro_file("${name}")`]);
  const { stdout } = folder.nmac(["run", "--encoding", "koi8-r", ...named, ...loaded]);
  expect(stdout).toBe("é€2\n".repeat(2 * FORMS.length));
});

test("UTF-8 has whole characters in columns and motion, and bytes in lengths and classes", () => {
  const macro = `end_of_line()
t_print($column, $cursor, search("\\xc3\\xa9", 0), search("[\\\\x80-\\\\xff]", 0, "regex"), $search_end, "")
select_rectangle(0, $text_length, 1, 2)
t_print(length(get_selection()), length(replace_in_string(get_range(0, 3), ".", "x", "regex")))`;
  const folder = folderWith({ a: "aé€" });
  expect(folder.nmac(["run", "-e", macro, "a"]).stdout).toBe("3 6 1 1 2 2 2");
  expect(folder.nmac(["run", "--encoding", "bytes", "-e", macro, "a"]).stdout).toBe("6 6 1 1 2 1 3");
});

test("a character that the encoding cannot hold is named, and the file stays", () => {
  const folder = folderWith({ a: Buffer.from("caf\xe9\n", "latin1") });
  const { status, stderr } = folder.nmac(["run", "-i", "-e", 'insert_string("→")', "a"]);
  expect([status, folder.read("a", "latin1")]).toEqual([1, "caf\xe9\n"]);
  expect(stderr).toContain('cannot write a: windows-1252 cannot hold "→" (U+2192) in line 1');
});

test("git apply takes --diff for every form, with and without a final newline, and any name", () => {
  const files = Object.fromEntries([
    ...FORMS.map(({ name, store }) => [name, store(TEXT)]),
    ...FORMS.map(({ name, store }) => [`-é/${name}`, store(`${TEXT}\n`)]),
    ["mixed", "café\r\nà\n\0\r"],
    ["empty", ""],
  ]);
  const names = Object.keys(files).map((name) => `./${name}`);
  const [patched, edited] = [folderWith(files), folderWith(files)];
  const macro = ["-e", 'replace_all("caf", "th")\nend_of_file()\ninsert_string("é")'];
  const diff = patched.nmac(["run", "--diff", ...macro, ...names], { encoding: "latin1" }).stdout;
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched.root, input: Buffer.from(diff, "latin1") });
  edited.nmac(["run", "-i", ...macro, ...names]);
  expect(edited.read("mixed")).toBe("thé\r\nà\n\0\ré");
  for (const name of names) expect(patched.read(name, "latin1"), name).toBe(edited.read(name, "latin1"));
});
