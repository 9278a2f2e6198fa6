import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection, type Diagnostic, type Position } from "vscode-languageserver/node";

const NMAC = fileURLToPath(new URL("../../dist/nmac.cjs", import.meta.url));

const MARKDOWN = ["markdown", "plaintext"];

/** What a client announces that can take everything. */
export const RICH = {
  textDocument: {
    hover: { contentFormat: MARKDOWN },
    completion: {
      completionItem: { documentationFormat: MARKDOWN },
      completionItemKind: { valueSet: Array.from({ length: 25 }, (_, kind) => kind + 1) },
    },
    signatureHelp: {
      signatureInformation: { documentationFormat: MARKDOWN, parameterInformation: { labelOffsetSupport: true } },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    semanticTokens: { requests: { full: true }, tokenTypes: [], tokenModifiers: [], formats: ["relative"] },
    publishDiagnostics: { tagSupport: { valueSet: [1] }, versionSupport: true },
  },
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
};

/** Starts the built `nmac lsp`, and speaks to it over its standard input and output as an editor does. */
export async function startClient(root?: string, initializationOptions?: object, capabilities: object = RICH, early?) {
  const server = spawn(process.execPath, [NMAC, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  const messages: string[] = [];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  for (const method of ["window/showMessage", "window/logMessage"])
    connection.onNotification(method, ({ message }) => void messages.push(message));
  const registrations = [];
  connection.onRequest("client/registerCapability", (params) => void registrations.push(...params.registrations));
  connection.listen();
  await early?.(connection);
  const rootUri = root === undefined ? null : pathToFileURL(root).href;
  const { capabilities: offered } = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});
  let version = 0;

  /** Sends a notification, and waits for the next diagnostics of `uri`. */
  function notify(method: string, params: object, uri: string): Promise<Diagnostic[]> {
    void connection.sendNotification(method, params);
    return new Promise((resolve) => waiting.set(uri, resolve));
  }

  return {
    pid: server.pid,
    messages,
    offered,
    registrations,
    connection,
    exited,
    notify,
    open: (uri: string, text: string) =>
      notify(
        "textDocument/didOpen",
        { textDocument: { uri, languageId: "nedit-macro", version: ++version, text } },
        uri,
      ),
    edit: (uri: string, start: Position, end: Position, text: string, watched = uri) =>
      notify(
        "textDocument/didChange",
        { textDocument: { uri, version: ++version }, contentChanges: [{ range: { start, end }, text }] },
        watched,
      ),
    request: (method: string, params: object) => connection.sendRequest(method, params),
    ask: (feature: string, uri: string, params: object = {}) =>
      connection.sendRequest(`textDocument/${feature}`, { textDocument: { uri }, ...params }),
    /** Resolves to the server's exit status. */
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const [status] = await exited;
      connection.dispose();
      return status;
    },
  };
}
