import type { ShellRequest, ShellResult } from "../../builtins/host/host.ts";
import { describeCause } from "../../core/files/file-error.ts";
import { MAX_TEXT_LENGTH } from "../../editor/buffer/buffer.ts";
import { Fault } from "../../runtime/fault.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { existsSync } from "../files/file-system.ts";
import { exactLaunch } from "../files/process-strings.ts";
import { roomForInput } from "./memory-limit.ts";
import { spawnAndWait } from "./spawn-aside.ts";
import { STOP_SIGNAL, type Supervisor, usableSupervisor } from "./supervisors.ts";
import { awaitTimeLimit, timeLeft } from "./time-limit.ts";

const STANDARD_SHELL = "/bin/sh";
/** Node.js collects chunks, joins them into a buffer, and then makes the string. */
const COPIES_OF_OUTPUT = 3;
/** No system takes more. */
const LONGEST_COMMAND = 2 ** 21;

const tooLong = (): Fault => new Fault("shell command is too long", "pass large text as the command's input");

/** Runs a command and waits for it, at most until the time limit. */
export function runShellCommand(
  { command, input, directory, mergeErrors, shell = STANDARD_SHELL }: ShellRequest,
  supervisor: Supervisor = usableSupervisor(),
): ShellResult {
  if (command.length > LONGEST_COMMAND) throw tooLong();
  const { program, args, ...place } = exactLaunch({
    program: supervisor.program,
    args: [...supervisor.arguments, mergeErrors ? "merged" : "apart", shell, "-c", fromBytes(command)],
    cwd: existsSync(directory) ? directory : undefined,
  });
  const room = roomForInput(COPIES_OF_OUTPUT);
  const { output, error } = spawnAndWait(program, args, {
    ...place,
    input: Buffer.from(input, "latin1"),
    stdio: ["pipe", "pipe", "ignore", "pipe", "pipe"],
    maxBuffer: Math.min(MAX_TEXT_LENGTH, room?.length ?? MAX_TEXT_LENGTH),
    timeout: timeLeft(),
    killSignal: STOP_SIGNAL,
    // The types of Node.js leave this option out here.
    ...{ detached: supervisor.ownSession },
  });
  const code = error?.code;
  if (code === "ETIMEDOUT") awaitTimeLimit();
  if (code === "ENOBUFS" && room !== undefined && room.length < MAX_TEXT_LENGTH) throw room.exceeded();
  if (code === "ENOBUFS")
    throw new Fault(`shell command printed more than the limit of ${MAX_TEXT_LENGTH / 2 ** 20} MB`);
  if (code === "E2BIG") throw tooLong();
  // A command need not read its input.
  if (error && code !== "EPIPE" && code !== "ECONNRESET")
    throw new Fault(
      toBytes(`cannot start a shell command: ${describeCause(Object.assign(new Error(error.message), { code }))}`),
    );
  const [, printed = "", , errors = "", status] = (output ?? []).map((stream) =>
    stream ? Buffer.from(stream.buffer, stream.byteOffset, stream.length).toString("latin1") : undefined,
  );
  return { output: printed, errors, status: status ? Number(status) : 128 };
}
