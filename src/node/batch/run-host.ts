import type { Host } from "../../builtins/host/host.ts";
import { ENCODING_REMEDY } from "../../core/remedies.ts";
import { readEnvironment } from "../files/process-strings.ts";
import { type FileOptions, realFiles } from "../files/real-files.ts";
import { type Gate, gatedFiles } from "../files/sandbox.ts";
import { createDialogs, ownTerminal } from "../process/dialogs.ts";
import { runShellCommand } from "../process/shell.ts";
import type { Output, Plan } from "./plan.ts";

export interface RunHooks extends Pick<FileOptions, "onRead" | "onSaved" | "backupOf" | "insteadOfWrite"> {
  warn(message: string): void;
}

/**
 * Makes the host of each run: that of `createNodeHost`, with its output, dialogs and sandbox as the command line wants.
 * The runs share one set of file functions, so a host serves only until the next is made.
 */
export function hostsFor(plan: Plan, output: Output, gate: Gate | undefined): (hooks: RunHooks) => Host {
  let current: RunHooks | undefined;
  const ungated = realFiles({
    onRead: (file) => current?.onRead?.(file),
    onSaved: (file) => current?.onSaved?.(file),
    backupOf: (path) => current?.backupOf?.(path),
    ...(plan.checks && { insteadOfWrite: (path, content) => current?.insteadOfWrite?.(path, content) }),
    directory: plan.directory,
    encoding: plan.encoding,
    settings: plan.settings,
    ...(gate ? {} : { shell: runShellCommand }),
    sync: plan.sync,
    encodingRemedy: ENCODING_REMEDY,
    // A macro has no other way to write to standard error. Writing there directly would break the order of the output.
    streams: { 1: (bytes) => output.send("output", bytes), 2: (bytes) => output.send("error output", bytes) },
    beforeAccess: () => output.beforeEffect(),
  });
  const terminal = (): ReturnType<typeof ownTerminal> => {
    output.beforeEffect();
    return output.interactive ? ownTerminal() : undefined;
  };
  const files = gate ? gatedFiles(ungated, gate) : ungated;
  return (hooks) => {
    current = hooks;
    const host: Host = {
      printBytes: (bytes) => output.send("output", bytes),
      warn: hooks.warn,
      takesStrayBytes: true,
      dialog: createDialogs(plan.answers, terminal),
      files,
    };
    if (gate) return host;
    host.getenv = readEnvironment;
    host.shell = (request) => {
      output.beforeEffect();
      return runShellCommand(request);
    };
    return host;
  };
}
