import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import type { ShellRequest, ShellResult } from "../../builtins/host/host.ts";
import { MAX_TEXT_LENGTH } from "../../editor/buffer/buffer.ts";
import { Fault } from "../../runtime/fault.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { describeCause, errorCode } from "../files/file-error.ts";
import { jobSupervisor, STOP_SIGNAL, type Supervisor, sessionSupervisor } from "./supervisors.ts";
import { awaitTimeLimit, timeLeft } from "./time-limit.ts";

const STANDARD_SHELL = "/bin/sh";

const quoted = (word: Bytes): Bytes => `'${word.replaceAll("'", "'\\''")}'`;

/** Node.js passes only Unicode to a process, so other bytes travel as the escapes of `printf`. */
function commandLine({ command, shell = STANDARD_SHELL }: ShellRequest): string[] {
  const bytes = Buffer.from(command, "latin1");
  if (isUtf8(bytes)) return [shell, "-c", bytes.toString()];
  const script = `exec ${quoted(toBytes(shell))} -c ${quoted(command)}`;
  const escaped = script.replace(/[^\w ]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return [STANDARD_SHELL, "-c", `eval "$(printf '${escaped}')"`];
}

/** Runs a command and waits for it, at most until the time limit. */
export function runShellCommand(
  request: ShellRequest,
  supervisor: Supervisor = existsSync(jobSupervisor.program) ? jobSupervisor : sessionSupervisor,
): ShellResult {
  const { input, directory, mergeErrors } = request;
  const options = {
    cwd: existsSync(directory) ? directory : undefined,
    input: Buffer.from(input, "latin1"),
    stdio: ["pipe", "pipe", "ignore", "pipe", "pipe"] satisfies ("pipe" | "ignore")[],
    maxBuffer: MAX_TEXT_LENGTH,
    timeout: timeLeft(),
    killSignal: STOP_SIGNAL,
    detached: supervisor.ownSession,
  } as const;
  const args = [...supervisor.arguments, mergeErrors ? "merged" : "apart", ...commandLine(request)];
  const { output, error } = spawnSync(supervisor.program, args, options);
  const code = errorCode(error);
  if (code === "ETIMEDOUT") awaitTimeLimit();
  if (code === "ENOBUFS")
    throw new Fault(`shell command printed more than the limit of ${MAX_TEXT_LENGTH / 2 ** 20} MB`);
  if (code === "E2BIG") throw new Fault("shell command is too long", "pass large text as the command's input");
  // A command need not read its input.
  if (error && code !== "EPIPE" && code !== "ECONNRESET")
    throw new Fault(toBytes(`cannot start a shell command: ${describeCause(error)}`));
  const [, printed = "", , errors = "", status] = output.map((stream) => stream?.toString("latin1"));
  return { output: printed, errors, status: status ? Number(status) : 128 };
}
