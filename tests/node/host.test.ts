import { expect, test } from "vitest";
import { createEngine } from "../../src/index.ts";
import * as exported from "../../src/node/index.ts";
import { folderWith } from "../cli/nmac.ts";

const { createNodeHost } = exported;

test("nedit-macro/node exports only the host and the system", () => {
  expect(Object.keys(exported)).toEqual(["createNodeHost", "nodeSystem"]);
});

test("the host gives files, the shell and the environment, from its folder", () => {
  const folder = folderWith({ "in.txt": "é" });
  const engine = createEngine(createNodeHost({ directory: folder.root }));
  engine.run('write_file(read_file("in.txt"), "out.txt")\nappend_file("!", "out.txt")');
  expect(engine.run('return shell_command("cat out.txt", "")')).toBe("é!");
  expect(engine.run('return getenv("PATH") getenv("toString")')).toBe(process.env.PATH);
  expect(engine.run('return read_file("missing") $read_status write_file("", "no/folder")')).toBe("00");
});

test("a document is saved in the form that it was opened in, also under another name", () => {
  const stored = (text: string) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
  const folder = folderWith({ a: stored("é") });
  const engine = createEngine(createNodeHost({ directory: folder.root }));
  engine.run('open("a")\nfocus_window("a")\ninsert_string(1)\nsave()\ninsert_string(2)\nsave()\nsave_as("b")');
  for (const name of ["a", "b"]) expect(folder.read(name, "hex")).toBe(stored("12é").toString("hex"));
});
