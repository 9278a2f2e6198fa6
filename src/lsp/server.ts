import {
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import { type Abilities, abilitiesOf } from "./abilities.ts";
import { Publisher } from "./diagnostics.ts";
import { capabilitiesFor, offerFeatures } from "./features.ts";
import { Lifecycle } from "./lifecycle.ts";
import { OpenFiles, pathOf } from "./open-files.ts";
import { readSettings } from "./settings.ts";

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

const WATCHERS = [{ globPattern: "**/*.nm" }, { globPattern: "**/nmac.yaml" }];

/** Keeps the project and the diagnostics up to date with what the client reports. */
function follow(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  openFiles: OpenFiles,
  abilities: Abilities,
): void {
  const publisher = new Publisher(connection, documents, openFiles, abilities);

  function filesChanged(uri?: string): void {
    openFiles.forgetListings();
    publisher.recheck(uri);
  }

  function warnOfMissingLibraries(): void {
    for (const { path, file } of openFiles.libraries())
      if (file === undefined) warn(connection, `nmac cannot read the library ${path}`);
  }

  connection.onInitialized(() => {
    warnOfMissingLibraries();
    if (abilities.watchesFiles)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }).then(
        () => openFiles.trustListings(),
        // The listings then go on being renewed as they age.
        () => {},
      );
    if (!abilities.folders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      openFiles.roots = [...openFiles.roots.filter((root) => !pathsOf(removed).includes(root)), ...pathsOf(added)];
      filesChanged();
    });
  });
  connection.onShutdown(() => publisher.stop());
  connection.onDidChangeConfiguration(({ settings }) => {
    const before = JSON.stringify(openFiles.settings.load);
    openFiles.settings = readSettings(settings) ?? openFiles.settings;
    if (JSON.stringify(openFiles.settings.load) !== before) warnOfMissingLibraries();
    publisher.recheck();
  });
  connection.onDidChangeWatchedFiles(() => filesChanged());
  documents.onDidOpen(() => openFiles.forgetListings());
  documents.onDidSave(() => filesChanged());
  documents.onDidChangeContent(({ document }) => {
    openFiles.update(document);
    publisher.recheck(document.uri);
  });
  documents.onDidClose(({ document }) => {
    openFiles.close(document.uri);
    filesChanged(document.uri);
  });
}

function warn(connection: Connection, message: string): void {
  void connection.sendNotification("window/showMessage", { type: 2, message });
}

/** Serves the Language Server Protocol on standard input and output. The protocol library ends the process at `exit`. */
export function serve(): void {
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy: lifecycle });
  const documents = new TextDocuments(TextDocument);
  connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
    const abilities = abilitiesOf(capabilities ?? {});
    const openFiles = new OpenFiles((message) => warn(connection, `nmac ${message}`));
    openFiles.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    openFiles.settings = readSettings(initializationOptions) ?? openFiles.settings;
    follow(connection, documents, openFiles, abilities);
    offerFeatures(connection, documents, openFiles, abilities);
    return { capabilities: capabilitiesFor(abilities), serverInfo: { name: "nmac", version: manifest.version } };
  });
  process.stdin.on("end", () => process.exit(lifecycle.isShutDown ? 0 : 1));
  documents.listen(connection);
  connection.listen();
}
