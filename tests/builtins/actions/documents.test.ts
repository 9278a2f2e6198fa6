import { expect, test } from "vitest";
import { createEngine } from "../../../src/core/running/engines.ts";
import { runInMemory } from "../memory-host.ts";

const other = { "other.txt": "second\n" };
const EDIT_OTHER = 'open("other.txt")\nfocus_window("last")\ninsert_string("x")\n';

test.each([
  ['read_file("a")', "read_file needs files"],
  ['write_file("x", "a")', "write_file needs files"],
  ['append_file("x", "a")', "append_file needs files"],
  ['load_macro_file("a")', "load_macro_file needs files"],
  ['open("a")', "open needs files"],
  ['include_file("a")', "include_file needs files"],
  ['save_as("a")', "save_as needs files"],
  ['getenv("HOME")', "getenv needs the environment"],
  ['shell_command("true", "")', "shell_command needs a shell"],
  ['execute_command("true")', "execute_command needs a shell"],
])("a bare engine stops at %s", (macro, message) => {
  expect(() => createEngine().run(macro)).toThrow(message);
});

test.each(["read_file", "open", "include_file", "save_as", "load_macro_file"])("a denied path stops %s", (routine) => {
  expect(runInMemory(`${routine}("/elsewhere/a")`).error).toContain(`${routine} may not use /elsewhere/a`);
});

test.each(["open", "include_file"])("%s of a missing file warns, and the macro goes on", (routine) => {
  expect(runInMemory(`${routine}("none")\nt_print("on")`)).toMatchObject({
    printed: "on",
    warnings: ["Could not open none: no such file"],
    open: ["doc.txt"],
  });
});

test("a missing macro file is an error", () => {
  expect(runInMemory('load_macro_file("none.nm")').error).toContain("Error reading macro file none.nm: no such file");
});

test("a failed save is an error", () => {
  expect(runInMemory('save_as("ro.txt")\nt_print("on")')).toMatchObject({
    printed: "",
    error: expect.stringContaining("Unable to save ro.txt: permission denied"),
  });
});

test("a read-only file refuses edits until it is saved under another name", () => {
  const macro =
    'open("ro.txt")\nfocus_window("last")\ninsert_string("a")\nsave_as("b.txt")\ninsert_string("b")\nsave()';
  expect(runInMemory(macro, { files: { "ro.txt": "x\n" } }).disk).toMatchObject({ "ro.txt": "x\n", "b.txt": "bx\n" });
});

test("closing a locked document with changes says that they are not saved", () => {
  expect(runInMemory(`${EDIT_OTHER}set_locked(1)\nclose("save")`, { files: other })).toMatchObject({
    warnings: ["other.txt is not saved, because it is locked"],
    open: ["doc.txt"],
    disk: other,
  });
});

test.each([
  ["Yes", "xsecond\n", ["doc.txt"]],
  ["No", "second\n", ["doc.txt"]],
  ["Cancel", "second\n", ["doc.txt", "other.txt"]],
])("closing with changes asks, and follows %s", (answer, saved, open) => {
  const outcome = runInMemory(`${EDIT_OTHER}close()`, { files: other, answers: [answer] });
  expect(outcome).toMatchObject({ disk: { "other.txt": saved }, open });
});

test("saving an untitled document asks for a name", () => {
  const macro = 'new()\nfocus_window("last")\ninsert_string("x")\nsave()';
  expect(runInMemory(macro, { answers: ["n.txt"] }).disk["n.txt"]).toBe("x\n");
  expect(runInMemory(macro).error).toContain("nobody is there to answer");
});

test("saving over an open document asks first", () => {
  const macro = 'open("other.txt")\nsave_as("other.txt")';
  expect(runInMemory(macro, { text: "1\n", files: other, answers: ["Cancel"] }).disk).toMatchObject(other);
  expect(runInMemory(macro, { text: "1\n", files: other, answers: ["2"] })).toMatchObject({
    disk: { "other.txt": "1\n" },
    open: ["other.txt"],
  });
});

test("save_all saves the documents that have changes", () => {
  const files = { ...other, "third.txt": "no newline" };
  expect(runInMemory(`insert_string("a")\nopen("third.txt")\n${EDIT_OTHER}save_all()`, { files }).disk).toEqual({
    "doc.txt": "a\n",
    "other.txt": "xsecond\n",
    "third.txt": "no newline",
  });
});

test("exit ends every running macro and saves nothing", () => {
  const files = { "lib.nm": 'insert_string("a")\nexit()\nt_print("inner")\n' };
  expect(runInMemory('load_macro_file("lib.nm")\nt_print("outer")', { files })).toMatchObject({
    printed: "",
    error: undefined,
    text: "a",
    disk: { "doc.txt": "" },
  });
});
