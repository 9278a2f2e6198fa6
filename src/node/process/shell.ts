import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import type { ShellRequest, ShellResult } from "../../builtins/host/host.ts";
import { MAX_TEXT_LENGTH } from "../../editor/buffer/buffer.ts";
import { Fault } from "../../runtime/fault.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { describeCause, errorCode } from "../files/file-error.ts";
import { awaitTimeLimit, timeLeft } from "./time-limit.ts";

const SHELL = "/bin/sh";

// Node.js joins a child by sockets, on which /dev/stdin and /dev/stderr do not open. Each `cat` puts a real pipe there.
// The command is $1, and its status goes to descriptor 3.
const CAT = "command -p cat";
const piped = (redirection: string): string =>
  `{ ${CAT} 2>&- | (exec ${SHELL} -c "$1" ${redirection} 3>&- 4>&- 5>&-); echo $? >&3; } 2>&-`;
const MERGED = `${piped("2>&1")} | ${CAT}`;
const APART = `{ { ${piped("2>&5")}; } 5>&1 >&4 | ${CAT} >&2; } 4>&1 | ${CAT}`;

/** Runs a script in a process group that ends as a whole: on the signal of the time limit, or when we die. */
function supervised(script: string): string {
  return `
    trap 'kill -KILL 0' TERM
    { while kill -0 $PPID; do command -p sleep 1; done; kill -KILL 0; } > /dev/null 2>&1 3>&- &
    watcher=$!
    exec 6<&0
    { ${script}; } <&6 6<&- &
    wait $!
    kill -KILL $watcher`;
}

/** Node.js passes only Unicode to a process, so other bytes travel as the escapes of `printf`. */
function commandAsText(command: Bytes): string {
  const bytes = Buffer.from(command, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  const escaped = command.replace(/[^\w ]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `eval "$(printf '${escaped}')"`;
}

/** Runs a command in /bin/sh and waits for it, at most until the time limit. */
export function runShellCommand({ command, input, directory, mergeErrors }: ShellRequest): ShellResult {
  const timeout = timeLeft();
  const script = mergeErrors ? MERGED : APART;
  const options = {
    cwd: existsSync(directory) ? directory : undefined,
    input: Buffer.from(input, "latin1"),
    stdio: Array<"pipe">(4).fill("pipe"),
    maxBuffer: MAX_TEXT_LENGTH,
    timeout,
    // Without a limit the command stays in our process group, where it can use the terminal and gets Ctrl-C.
    detached: timeout !== undefined,
  };
  const args = ["-c", timeout === undefined ? script : supervised(script), SHELL, commandAsText(command)];
  const { output, error } = spawnSync(SHELL, args, options);
  const code = errorCode(error);
  if (code === "ETIMEDOUT") awaitTimeLimit();
  if (code === "ENOBUFS")
    throw new Fault(`shell command printed more than the limit of ${MAX_TEXT_LENGTH / 2 ** 20} MB`);
  if (code === "E2BIG") throw new Fault("shell command is too long", "pass large text as the command's input");
  // A command need not read its input.
  if (error && code !== "EPIPE" && code !== "ECONNRESET")
    throw new Fault(toBytes(`cannot start ${SHELL}: ${describeCause(error)}`));
  const [, printed = "", errors = "", status] = output.map((stream) => stream?.toString("latin1"));
  return { output: printed, errors, status: status ? Number(status) : 128 };
}
