import type { Host, HostFiles } from "../../builtins/host/host.ts";
import type { Bytes } from "../../text/bytes.ts";
import { type FileOptions, realFiles } from "../files/real-files.ts";
import { type Gate, gatedFiles } from "../files/sandbox.ts";
import { readEnvironment } from "../host.ts";
import { createDialogs, ownTerminal } from "../process/dialogs.ts";
import { runShellCommand } from "../process/shell.ts";
import type { Output, Plan } from "./plan.ts";

function filesFor(output: Output, files: HostFiles): HostFiles {
  const effect = <Result>(work: () => Result): Result => {
    output.beforeEffect();
    return work();
  };
  // A macro has no other way to write to standard error. Opening these would break the order of the output.
  const writer = (method: "write" | "append") => (path: string, content: Bytes) => {
    if (path === "/dev/stdout") output.send("output", content);
    else if (path === "/dev/stderr") output.send("error output", content);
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
export function hostForRun(plan: Plan, output: Output, gate: Gate | undefined, hooks: RunHooks): Host {
  const files = filesFor(output, realFiles({ ...hooks, directory: plan.directory, encoding: plan.encoding }));
  const terminal = (): ReturnType<typeof ownTerminal> => {
    output.beforeEffect();
    return output.interactive ? ownTerminal() : undefined;
  };
  const host: Host = {
    printBytes: (bytes) => output.send("output", bytes),
    warn: hooks.warn,
    dialog: createDialogs(plan.answers, terminal),
    files: gate ? gatedFiles(files, gate) : files,
  };
  if (gate) return host;
  host.getenv = readEnvironment;
  host.shell = (request) => {
    output.beforeEffect();
    return runShellCommand(request);
  };
  return host;
}
