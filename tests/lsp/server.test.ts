import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith } from "../cli/nmac.ts";
import { startClient } from "./client.ts";

const LIBRARY = `# Greets *somebody*: é\r
define greet {\r
    options = { .greeting = "Grüß" } + $args\r
    return options.greeting " " $1\r
}\r
`;

const at = (line: number, character: number) => ({ line, character });
const span = (line: number, from: number, to: number) => ({ start: at(line, from), end: at(line, to) });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const applied = (text: string, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

async function editor(files: Record<string, string> = { "lib/grüße.nm": LIBRARY }, settings?: object) {
  const folder = folderWith(files);
  const client = await startClient(folder.root, settings);
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  const uriOf = (name: string) => pathToFileURL(folder.path(name)).href;
  return { ...client, folder, uriOf, main: uriOf("main.nm"), library: uriOf("lib/grüße.nm") };
}

test("diagnostics follow the typing, in UTF-16 columns, and go when the file is closed", async () => {
  const { open, edit, notify, main } = await editor();
  expect(await open(main, 't_print(greet("😀é"), $curser)\r\n')).toMatchObject([
    {
      range: span(0, 22, 29),
      severity: 1,
      code: "unknown-variable",
      message: expect.stringContaining("did you mean $cursor?"),
    },
  ]);
  expect(await edit(main, at(0, 27), at(0, 28), "o")).toEqual([]);
  expect(codes(await edit(main, at(1, 0), at(1, 0), 'x = greet("é'))).toEqual(["syntax"]);
  expect(await notify("textDocument/didClose", { textDocument: { uri: main } }, main)).toEqual([]);
});

test("each keystroke of a half-typed macro gets diagnostics and answers", async () => {
  const { open, edit, ask, main, messages } = await editor();
  await open(main, "");
  let position = at(0, 0);
  let diagnostics: unknown;
  for (const key of 'define f {\nreturn greet("é😀", .greeting = { 1 }[0])\n}\n') {
    diagnostics = await edit(main, position, position, key);
    position = key === "\n" ? at(position.line + 1, 0) : at(position.line, position.character + key.length);
    await Promise.all(
      ["completion", "signatureHelp", "hover", "definition", "documentSymbol"].map((feature) =>
        ask(feature, main, { position }),
      ),
    );
  }
  expect([diagnostics, messages]).toEqual([[], []]);
});

test("completion and signature help know the named arguments of a function in another file", async () => {
  const { open, ask, main } = await editor();
  await open(main, 'x = greet("😀", .gr');
  expect(await ask("completion", main, { position: at(0, 19) })).toMatchObject([
    { label: ".greeting", textEdit: { range: span(0, 16, 19), newText: ".greeting = " } },
  ]);
  expect(await ask("signatureHelp", main, { position: at(0, 19) })).toMatchObject({
    signatures: [{ label: 'greet($1, .greeting = "Grüß")', parameters: [{ label: [6, 8] }, { label: [10, 28] }] }],
    activeParameter: 1,
  });
});

test("hover, definition, references and symbols reach files that are not open", async () => {
  const { open, ask, request, main, library } = await editor();
  await open(main, '$said = "😀" greet(1)\n');
  const position = at(0, 14);
  const definition = { uri: library, range: span(1, 7, 12) };
  const use = { uri: main, range: span(0, 13, 18) };
  expect(await ask("hover", main, { position })).toEqual({
    contents: {
      kind: "markdown",
      value: '```nedit-macro\ngreet($1, .greeting = "Grüß")\n```\n\n```text\nGreets *somebody*: é\n```',
    },
    range: use.range,
  });
  expect(await ask("definition", main, { position })).toEqual([definition]);
  expect(await ask("references", main, { position, context: { includeDeclaration: true } })).toEqual([use, definition]);
  expect(await ask("references", main, { position, context: { includeDeclaration: false } })).toEqual([use]);
  expect(await ask("documentHighlight", main, { position })).toEqual([{ range: use.range, kind: 2 }]);
  expect(await ask("documentSymbol", main)).toMatchObject([{ name: "$said", selectionRange: span(0, 0, 5) }]);
  expect(await request("workspace/symbol", { query: "GRE" })).toEqual([
    { name: "greet", kind: 12, location: definition },
  ]);
});

test("rename edits every file that shares the function, tests included, or says why not", async () => {
  const { open, ask, main, library, uriOf } = await editor({
    "lib/grüße.nm": LIBRARY,
    "greet.test.nm": 'assert("é" greet(1))\n',
    "unrelated.nm": "define greet {\n}\ngreet()\n",
  });
  await open(library, LIBRARY);
  const position = at(1, 8);
  expect(await ask("prepareRename", library, { position })).toEqual(span(1, 7, 12));
  expect(await ask("rename", library, { position, newName: "hail" })).toEqual({
    changes: {
      [library]: [{ range: span(1, 7, 12), newText: "hail" }],
      [uriOf("greet.test.nm")]: [{ range: span(0, 11, 16), newText: "hail" }],
    },
  });
  await expect(ask("rename", library, { position, newName: "length" })).rejects.toThrow("length is built in");
  expect(await ask("rename", main, { position, newName: "unopened" })).toBeNull();
});

const PAD = 'define pad(text, .width = 8, .fill = "é") {\r\n    return text width fill\r\n}\r\n';

test("declared parameters have signature help, completion, hover, a definition and a place in the outline", async () => {
  const { open, ask, main, library } = await editor({ "lib/grüße.nm": PAD });
  expect(await open(main, 'pad("😀", .fill = 1, .widht = 2)\n')).toMatchObject([
    { code: "unknown-argument", range: span(0, 22, 27), message: expect.stringContaining("did you mean .width?") },
  ]);
  expect(await ask("signatureHelp", main, { position: at(0, 4) })).toMatchObject({
    signatures: [{ label: 'pad(text, .width = 8, .fill = "é")' }],
    activeParameter: 0,
  });
  const position = at(0, 13);
  expect(await ask("signatureHelp", main, { position: at(0, 18) })).toMatchObject({ activeParameter: 2 });
  expect(await ask("completion", main, { position: at(0, 22) })).toMatchObject([{ label: ".width" }]);
  expect((await ask("hover", main, { position })).contents.value).toContain('.fill = "é"');
  expect(await ask("definition", main, { position })).toEqual([{ uri: library, range: span(0, 30, 34) }]);
  expect(await ask("references", main, { position, context: { includeDeclaration: false } })).toEqual([
    { uri: library, range: span(1, 22, 26) },
    { uri: main, range: span(0, 11, 15) },
  ]);
  await open(library, PAD);
  expect(await ask("documentSymbol", library)).toMatchObject([
    { name: "pad", children: [{ name: "text" }, { name: ".width", detail: "= 8" }, { name: ".fill" }] },
  ]);
});

test("a named parameter is renamed in all files, from a call too, unless a spread may pass it", async () => {
  const { open, edit, ask, main, library, uriOf } = await editor({
    "lib/grüße.nm": PAD,
    "pad.test.nm": "pad(1, .width = 2)\n",
    "unrelated.nm": "define pad(.width) {}\npad(.width = 1)\n",
    "main.nm": 'load_macro_file("lib/grüße.nm")\n',
  });
  await open(main, 'load_macro_file("lib/grüße.nm")\npad(1, .width = 3)\n');
  const request = { position: at(1, 9), newName: "size" };
  const { changes } = await ask("rename", main, request);
  expect(Object.keys(changes).sort()).toEqual([library, main, uriOf("pad.test.nm")]);
  expect(applied(PAD, changes[library])).toBe(PAD.replaceAll("width", "size"));
  expect(changes[main]).toEqual([{ range: span(1, 8, 13), newText: "size" }]);
  await edit(main, at(2, 0), at(2, 0), "pad(1, ...$args)\n");
  await expect(ask("rename", main, request)).rejects.toThrow("main.nm:3 may pass this name in a spread");
});

test("formatting edits only the lines that change, and leaves a broken file alone", async () => {
  const { open, edit, ask, main } = await editor();
  const text = '$a = "é"\r\n$b="😀"\r\n$c = 3\r\n';
  await open(main, text);
  const edits = await ask("formatting", main);
  expect(edits).toMatchObject([{ range: { start: at(1, 0), end: at(2, 0) } }]);
  expect(applied(text, edits)).toBe(text.replace("$b=", "$b = "));
  await edit(main, at(0, 0), at(0, 0), "(");
  expect(await ask("formatting", main)).toBeNull();
});

test("an unsaved edit, and a change on disk, reach the files that depend on them", async () => {
  const { open, edit, notify, folder, main, library, uriOf } = await editor();
  await open(library, LIBRARY);
  expect(await open(main, "greet(1)\n")).toEqual([]);
  expect(codes(await edit(library, at(1, 7), at(1, 12), "hail", main))).toEqual(["unknown-function"]);
  folder.write("new.nm", LIBRARY);
  expect(
    await notify("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf("new.nm"), type: 1 }] }, main),
  ).toEqual([]);
});

test("closing a file drops its unsaved text, so the one on disk counts again", async () => {
  const { open, edit, notify, main, library } = await editor();
  await open(library, LIBRARY);
  await open(main, "greet(1)\n");
  expect(codes(await edit(library, at(1, 7), at(1, 12), "hail", main))).toEqual(["unknown-function"]);
  expect(await notify("textDocument/didClose", { textDocument: { uri: library } }, main)).toEqual([]);
});

test("settings choose the target, libraries and rules, also for a document that is no file", async () => {
  const { open, notify, messages } = await editor(
    { ".hidden/lib.nm": LIBRARY },
    { target: "nedit", load: [".hidden/lib.nm", "gone.nm"] },
  );
  const uri = "untitled:Untitled-1";
  expect(codes(await open(uri, "x = greet({})\n"))).toEqual(["unused-variable", "new-syntax"]);
  expect(messages).toEqual([expect.stringMatching(/cannot read the library .*gone\.nm/)]);
  const settings = { nmac: { ignore: ["unused-variable"] } };
  expect(codes(await notify("workspace/didChangeConfiguration", { settings }, uri))).toEqual(["unknown-function"]);
});
