import type { Host, HostFiles } from "../../builtins/host.ts";
import type { Bytes } from "../../text/bytes.ts";
import { createDialogs, ownTerminal } from "../dialogs.ts";
import { readEnvironment } from "../host.ts";
import { type FileOptions, realFiles } from "../real-files.ts";
import { type Gate, gatedFiles } from "../sandbox.ts";
import { runShellCommand } from "../shell.ts";
import type { Outlet, Plan } from "./plan.ts";

function filesFor(outlet: Outlet, files: HostFiles): HostFiles {
  const effect = <Result>(work: () => Result): Result => {
    outlet.beforeEffect();
    return work();
  };
  // A macro has no other way to write to standard error. Opening these would break the order of the output.
  const writer = (method: "write" | "append") => (path: string, content: Bytes) => {
    if (path === "/dev/stdout") outlet.send("output", content);
    else if (path === "/dev/stderr") outlet.send("error output", content);
    else effect(() => files[method](path, content));
  };
  return {
    directory: files.directory,
    read: (path) => effect(() => files.read(path)),
    write: writer("write"),
    append: writer("append"),
    readText: (path, use) => (use === "macro" ? files.readText(path, use) : effect(() => files.readText(path))),
    writeText: (path, file) => effect(() => files.writeText(path, file)),
  };
}

export interface RunHooks extends Pick<FileOptions, "onRead" | "onSaved" | "backupOf"> {
  warn(message: string): void;
}

/** The host of one run: that of `createNodeHost`, with its output, dialogs and sandbox as the command line wants. */
export function hostForRun(plan: Plan, outlet: Outlet, gate: Gate | undefined, hooks: RunHooks): Host {
  const files = filesFor(outlet, realFiles({ ...hooks, directory: plan.directory, encoding: plan.encoding }));
  const terminal = (): ReturnType<typeof ownTerminal> => {
    outlet.beforeEffect();
    return outlet.interactive ? ownTerminal() : undefined;
  };
  const host: Host = {
    printBytes: (bytes) => outlet.send("output", bytes),
    warn: hooks.warn,
    dialog: createDialogs(plan.answers, terminal),
    files: gate ? gatedFiles(files, gate) : files,
  };
  if (gate) return host;
  host.getenv = readEnvironment;
  host.shell = (request) => {
    outlet.beforeEffect();
    return runShellCommand(request);
  };
  return host;
}
