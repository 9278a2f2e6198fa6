import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { folderWith } from "../cli/nmac.ts";
import { RICH, startClient } from "./client.ts";

const URI = "untitled:m";
const at = (line, character) => ({ position: { line, character } });

async function opened(text, capabilities = RICH, root = undefined) {
  const client = await startClient(root, undefined, capabilities);
  onTestFinished(() => client.stop());
  const uri = root ? pathToFileURL(`${root}/m.nm`).href : URI;
  return { client, uri, diagnostics: await client.open(uri, text) };
}

test("nothing is answered before initialize or after shutdown", async () => {
  const params = { textDocument: { uri: URI }, ...at(0, 1) };
  const client = await startClient(undefined, undefined, RICH, async (connection) => {
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: URI, version: 1, text: "beep()" },
    });
    await expect(connection.sendRequest("textDocument/hover", params)).rejects.toMatchObject({ code: -32002 });
  });
  expect(await client.request("textDocument/hover", params)).toBe(null);
  await expect(client.request("initialize", { capabilities: {} })).rejects.toMatchObject({ code: -32600 });
  await client.connection.sendRequest("shutdown");
  await expect(client.request("textDocument/hover", params)).rejects.toMatchObject({ code: -32600 });
  await client.connection.sendNotification("exit");
  expect((await client.exited)[0]).toBe(0);
});

test("exit without shutdown gives status 1", async () => {
  const client = await startClient();
  await client.connection.sendNotification("exit");
  expect((await client.exited)[0]).toBe(1);
});

test("a client that announces nothing gets only what every client knows", async () => {
  const { client, diagnostics } = await opened("define f(a) {\nx = split($1, $\n}\n", {});
  expect(client.offered).toMatchObject({ renameProvider: true });
  expect([client.offered.codeActionProvider, client.offered.semanticTokensProvider, client.registrations]).toEqual([
    undefined,
    undefined,
    [],
  ]);
  expect(diagnostics.filter((each) => "tags" in each)).toEqual([]);
  const { contents } = await client.ask("hover", URI, at(1, 5));
  expect(contents).toEqual({ kind: "plaintext", value: expect.stringContaining('- "regex": a regular expression') });
  expect(contents.value).not.toContain("`");
  const [signature] = (await client.ask("signatureHelp", URI, at(1, 10))).signatures;
  expect([typeof signature.documentation, signature.parameters[0].label]).toEqual(["string", "string"]);
  const items = await client.ask("completion", URI, at(1, 15));
  expect(items.length).toBeGreaterThan(10);
  expect(items.filter(({ kind, documentation }) => kind > 18 || typeof documentation === "object")).toEqual([]);
  expect(await client.ask("documentSymbol", URI)).toEqual([{ name: "f", kind: 12, location: expect.anything() }]);
});

describe("a new file is noticed", () => {
  test("through the client's watcher", async () => {
    const folder = folderWith();
    const { client, uri, diagnostics } = await opened("late()\n", RICH, folder.root);
    expect(diagnostics).toHaveLength(1);
    expect(client.registrations[0].registerOptions.watchers).toEqual([
      { globPattern: "**/*.nm" },
      { globPattern: "**/nmac.yaml" },
    ]);
    folder.write("sub/late.nm", "define late { beep() }\n");
    const changes = [{ uri: pathToFileURL(folder.path("sub/late.nm")).href, type: 1 }];
    expect(await client.notify("workspace/didChangeWatchedFiles", { changes }, uri)).toEqual([]);
  });

  test("also without one", async () => {
    const folder = folderWith();
    const { client, uri } = await opened("late()\n", {}, folder.root);
    folder.write("late.nm", "define late { beep() }\n");
    await vi.waitFor(async () => expect(await client.ask("definition", uri, at(0, 1))).toHaveLength(1), {
      timeout: 30_000,
      interval: 500,
    });
  });
});

test("code actions mend, guess and modernize, in the document's own line ends", async () => {
  const text = 'a[0] = "é" true\r\na[1] = lenght(2)\r\nt_print(a[0], false)\r\n';
  const { client } = await opened(text);
  const actions = (line, only) =>
    client.ask("codeAction", URI, {
      range: { start: { line, character: 0 }, end: { line, character: 0 } },
      context: { diagnostics: [], only },
    });
  const result = ({ edit }) => TextDocument.applyEdits(TextDocument.create(URI, "", 0, text), edit.changes[URI]);
  const [literal, constant] = await actions(0);
  expect([constant.kind, constant.isPreferred, constant.diagnostics[0].code, result(constant)]).toEqual([
    "quickfix",
    true,
    "unset-variable",
    text.replace("true", "1"),
  ]);
  expect([literal.kind, result(literal)]).toEqual([
    "refactor.rewrite",
    'a = {\r\n    "é" true,\r\n    lenght(2),\r\n}\r\nt_print(a[0], false)\r\n',
  ]);
  expect(await actions(1, ["quickfix"])).toMatchObject([{ title: "Change to length", isPreferred: false }]);
  expect((await actions(0, ["source.fixAll"])).map(result)).toEqual([text.replace("true", "1").replace("false", "0")]);
});

test("semantic tokens tell the kinds of name apart", async () => {
  const lines = ["define f(a, .b) {", 'c = "😀" $g $cursor a.x $1', "return f({ .y = length(c) }, .b = b) }"];
  const { client } = await opened(`${lines.join("\n")}\n`);
  const { tokenTypes, tokenModifiers } = client.offered.semanticTokensProvider.legend;
  const { data } = await client.ask("semanticTokens/full", URI);
  const tokens = [];
  for (let index = 0, line = 0, column = 0; index < data.length; index += 5) {
    const [down, right, length, type, bits] = data.slice(index);
    [line, column] = [line + down, down > 0 ? right : column + right];
    tokens.push(
      [
        lines[line].substr(column, length),
        tokenTypes[type],
        ...tokenModifiers.filter((_, bit) => bits & (1 << bit)),
      ].join(" "),
    );
  }
  expect(tokens.join(", ")).toBe(
    "f function declaration, a parameter declaration, b parameter declaration, c variable, $g variable static, " +
      "$cursor variable defaultLibrary readonly, a parameter, x property, $1 parameter readonly, f function, " +
      "y property declaration, length function defaultLibrary, c variable, b parameter, b parameter",
  );
});
