import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../cli/nmac.ts";
import { startClient } from "./client.ts";

test("the server follows the nmac.yaml above a file, and tells of a mistake in it once", async () => {
  const folder = folderWith({
    "nmac.yaml": "name: p\nmain: src/main.nm\nignore: [unused-variable]\nencoding: koi8-r\n",
    "src/main.nm": Buffer.from("# \xcd\xc9\xd2\ndefine greet {\n}\n", "latin1"),
  });
  const client = await startClient();
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  const uri = pathToFileURL(folder.path("tests/a.nm")).href;
  expect(await client.open(uri, "greet()\ndefine f {\n    x = 1\n}\n")).toEqual([]);
  expect(JSON.stringify(await client.ask("hover", uri, { position: { line: 0, character: 1 } }))).toContain("мир");

  folder.write("nmac.yaml", "name: p\nignor: []\n");
  const changed = () => client.notify("workspace/didChangeWatchedFiles", { changes: [] }, uri);
  await changed();
  expect((await changed()).map(({ code }) => code)).toEqual(["unknown-function", "unused-variable"]);
  expect(client.messages).toEqual([expect.stringContaining("nmac.yaml:2: unknown key ignor; did you mean ignore?")]);
});

test("a rename reaches the menu items of nmac.yaml, and is refused while that has a mistake", async () => {
  const yaml = 'name: p\nmain: m.nm\nmenu:\n  - name: Grüße\n    run: |\n      t_print("é", greet(.to = 1))\n';
  const folder = folderWith({ "nmac.yaml": yaml, "m.nm": "define greet(.to = 0) {\n    return to\n}\n" });
  const client = await startClient();
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  const [uri, yamlUri] = ["m.nm", "nmac.yaml"].map((name) => pathToFileURL(folder.path(name)).href);
  await client.open(uri, folder.read("m.nm"));
  const rename = (character: number) => client.ask("rename", uri, { position: { line: 0, character }, newName: "hi" });
  const edit = (from: number, to: number) => [
    { newText: "hi", range: { start: { line: 5, character: from }, end: { line: 5, character: to } } },
  ];
  expect((await rename(8)).changes[yamlUri]).toEqual(edit(19, 24));
  expect((await rename(15)).changes[yamlUri]).toEqual(edit(26, 28));
  folder.write("nmac.yaml", `${yaml}mian: x\n`);
  await expect(rename(8)).rejects.toThrow("unknown key mian");
});
