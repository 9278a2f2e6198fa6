import { createConnection, TextDocuments } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { Publisher } from "./diagnostics.ts";
import { CAPABILITIES, offerFeatures } from "./features.ts";
import { formattingEdits } from "./formatting.ts";
import { Project, pathOf } from "./project.ts";
import { readSettings } from "./settings.ts";

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

/** Serves the Language Server Protocol on standard input and output. The protocol library ends the process. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const warn = (message: string): void => void connection.sendNotification("window/showMessage", { type: 2, message });
  const project = new Project((message) => warn(`nmac ${message}`));
  const publisher = new Publisher(connection, documents, project);
  let followsFolders = false;

  function filesChanged(uri?: string): void {
    project.forgetListings();
    publisher.recheck(uri);
  }

  function warnOfMissingLibraries(): void {
    for (const { path, file } of project.libraries())
      if (file === undefined) warn(`nmac cannot read the library ${path}`);
  }

  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    project.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    project.settings = readSettings(initializationOptions) ?? project.settings;
    followsFolders = capabilities.workspace?.workspaceFolders === true;
    return { capabilities: CAPABILITIES, serverInfo: { name: "nmac", version: manifest.version } };
  });
  connection.onInitialized(() => {
    warnOfMissingLibraries();
    if (!followsFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      project.roots = [...project.roots.filter((root) => !pathsOf(removed).includes(root)), ...pathsOf(added)];
      filesChanged();
    });
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    const before = JSON.stringify(project.settings.load);
    project.settings = readSettings(settings) ?? project.settings;
    if (JSON.stringify(project.settings.load) !== before) warnOfMissingLibraries();
    publisher.recheck();
  });
  connection.onDidChangeWatchedFiles(() => filesChanged());
  documents.onDidOpen(() => project.forgetListings());
  documents.onDidSave(() => filesChanged());
  documents.onDidChangeContent(({ document }) => {
    project.update(document);
    publisher.recheck(document.uri);
  });
  documents.onDidClose(({ document }) => {
    project.close(document.uri);
    filesChanged(document.uri);
  });
  offerFeatures(connection, documents, project);
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document === undefined ? null : formattingEdits(document);
  });
  documents.listen(connection);
  connection.listen();
}
