const { DebugAdapterExecutable, debug, window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { defaultLaunch } = require("./launch.js");

let client;

function serverOptions(path) {
  if (path.endsWith(".cjs")) return { command: "node", args: [path, "lsp"] };
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  if (process.platform === "win32") return { command: `"${path}"`, args: ["lsp"], options: { shell: true } };
  return { command: path, args: ["lsp"] };
}

async function start() {
  const settings = workspace.getConfiguration("nmac");
  client = new LanguageClient("nmac", "NEdit Macro", serverOptions(settings.path), {
    documentSelector: [{ language: "nedit-macro" }],
    initializationOptions: { target: settings.target, load: settings.load, ignore: settings.ignore },
    synchronize: { configurationSection: "nmac" },
  });
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot start "${settings.path} lsp". Install nedit-macro, or set nmac.path.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

const launchProvider = {
  resolveDebugConfiguration(folder, given) {
    const { document, selection } = window.activeTextEditor ?? {};
    const cwd = folder?.uri.fsPath;
    if (given.type) return { cwd, ...given };
    if (document?.languageId !== "nedit-macro") return undefined;
    return {
      cwd,
      ...given,
      ...defaultLaunch(document.fileName, document.getText(), document.offsetAt(selection.active)),
    };
  },
};

const adapterFactory = {
  createDebugAdapterDescriptor() {
    const { path } = workspace.getConfiguration("nmac");
    return path.endsWith(".cjs")
      ? new DebugAdapterExecutable("node", [path, "dap"])
      : new DebugAdapterExecutable(path, ["dap"]);
  },
};

exports.activate = async (context) => {
  const restarter = workspace.onDidChangeConfiguration(async (change) => {
    if (!change.affectsConfiguration("nmac.path")) return;
    await stop();
    await start();
  });
  context.subscriptions.push(
    restarter,
    debug.registerDebugConfigurationProvider("nmac", launchProvider),
    debug.registerDebugAdapterDescriptorFactory("nmac", adapterFactory),
  );
  await start();
};

exports.deactivate = stop;
