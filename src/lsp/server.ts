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
import { Project, pathOf } from "./project.ts";
import { readSettings } from "./settings.ts";

function pathsOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

const WATCHERS = [{ globPattern: "**/*.nm" }, { globPattern: "**/nmac.yaml" }];

/** Keeps the project and the diagnostics up to date with what the client reports. */
function follow(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  project: Project,
  abilities: Abilities,
): void {
  const publisher = new Publisher(connection, documents, project, abilities);

  function filesChanged(uri?: string): void {
    project.forgetListings();
    publisher.recheck(uri);
  }

  function warnOfMissingLibraries(): void {
    for (const { path, file } of project.libraries())
      if (file === undefined) warn(connection, `nmac cannot read the library ${path}`);
  }

  connection.onInitialized(() => {
    warnOfMissingLibraries();
    if (abilities.watchesFiles)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }).then(
        () => project.trustListings(),
        // The listings then go on being renewed as they age.
        () => {},
      );
    if (!abilities.folders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      project.roots = [...project.roots.filter((root) => !pathsOf(removed).includes(root)), ...pathsOf(added)];
      filesChanged();
    });
  });
  connection.onShutdown(() => publisher.stop());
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
    const project = new Project((message) => warn(connection, `nmac ${message}`));
    project.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    project.settings = readSettings(initializationOptions) ?? project.settings;
    follow(connection, documents, project, abilities);
    offerFeatures(connection, documents, project, abilities);
    return { capabilities: capabilitiesFor(abilities), serverInfo: { name: "nmac", version: manifest.version } };
  });
  process.stdin.on("end", () => process.exit(lifecycle.isShutDown ? 0 : 1));
  documents.listen(connection);
  connection.listen();
}
