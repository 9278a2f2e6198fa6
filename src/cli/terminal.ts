import { describeCause, errorCode } from "../core/files/file-error.ts";
import { isTerminal, writeAll } from "../node/files/descriptors.ts";
import { NO_COLOUR, type Palette, printable } from "../syntax/diagnostic.ts";
import { type Bytes, toBytes } from "../text/bytes.ts";
import { TROUBLE } from "./command.ts";

// Node's own streams take milliseconds to set up, and hold output in memory while a macro keeps the event loop waiting.

const BUFFER_SIZE = 1 << 16;
const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;
type Stream = keyof typeof DESCRIPTORS;

let pending: Bytes = "";
let printed = false;
let statusLineShown = false;
let inMidLine = false;
let outlivesOutput = false;
let outputClosed = false;
let errorsClosed = false;
const terminals: Partial<Record<Stream, boolean>> = {};

export function isOnTerminal(stream: Stream): boolean {
  terminals[stream] ??= isTerminal(DESCRIPTORS[stream]);
  return terminals[stream];
}

const coloured = (code: string) => (text: string) => `\x1b[${code}m${text}\x1b[0m`;

export const COLOURS: Palette = {
  strong: coloured("1"),
  faint: coloured("2"),
  error: coloured("1;31"),
  warning: coloured("1;33"),
  hint: coloured("1;36"),
};

/** Colours on a terminal, unless NO_COLOR is set. */
export function paletteOf(stream: Stream): Palette {
  return process.env.NO_COLOR || process.env.TERM === "dumb" || !isOnTerminal(stream) ? NO_COLOUR : COLOURS;
}

function writeError(bytes: Bytes): void {
  try {
    writeAll(DESCRIPTORS.stderr, bytes);
  } catch {
    // There is nowhere left to report this, and the exit status still tells how the work went.
    errorsClosed = true;
  }
}

/** Shows a line on standard error that the next output replaces; "" removes it. For terminals only. */
export function showStatusLine(text: string): void {
  if (inMidLine) return;
  if (text !== "" || statusLineShown) writeError(toBytes(`\r\x1b[K${text}`));
  statusLineShown = text !== "";
}

/** Normally the command ends when standard output is lost. After this it goes on, and drops its output. */
export function outliveOutput(): void {
  outlivesOutput = true;
}

export function flushOutput(): void {
  if (outputClosed) pending = "";
  if (pending === "") return;
  const bytes = pending;
  pending = "";
  if (isOnTerminal("stdout")) {
    showStatusLine("");
    inMidLine = !bytes.endsWith("\n");
  }
  try {
    writeAll(DESCRIPTORS.stdout, bytes);
  } catch (error) {
    // Where a parent process joins us by a socket, not a pipe, its leaving can show as a reset.
    if (errorCode(error) !== "EPIPE" && errorCode(error) !== "ECONNRESET") {
      sayError(`cannot write standard output: ${describeCause(error)}`);
      process.exitCode = TROUBLE;
    }
    outputClosed = true;
    if (!outlivesOutput) process.exit();
  }
}

/** Writes exact bytes to standard output: at once on a terminal, otherwise in blocks. */
export function printBytes(bytes: Bytes): void {
  if (bytes.length >= BUFFER_SIZE) flushOutput();
  printed = true;
  pending += bytes;
  if (pending.length >= BUFFER_SIZE || isOnTerminal("stdout")) flushOutput();
}

export function hasPrinted(): boolean {
  return printed;
}

/** Writes a line of ordinary text to standard output. */
export function printLine(text: string): void {
  printBytes(toBytes(`${text}\n`));
}

/** Writes exact bytes to standard error, after all that was printed so far. */
export function sayBytes(bytes: Bytes): void {
  flushOutput();
  showStatusLine("");
  writeError(bytes);
  if (bytes !== "" && isOnTerminal("stderr")) inMidLine = !bytes.endsWith("\n");
}

/** Like `sayBytes`, but as with standard output, the command ends when the reader leaves. */
export function sayTrace(bytes: Bytes): void {
  sayBytes(bytes);
  if (errorsClosed && !outlivesOutput) process.exit();
}

/** Writes a line of ordinary text to standard error. On a terminal it starts a line of its own. */
export function say(text: string): void {
  sayBytes(toBytes(`${inMidLine && isOnTerminal("stderr") ? "\n" : ""}${text}\n`));
}

/** Says "nmac: message". Names in the message cannot act on the terminal. */
export function sayNotice(message: string): void {
  say(`nmac: ${printable(message)}`);
}

export function sayError(message: string): void {
  say(`nmac: ${paletteOf("stderr").error("error:")} ${printable(message)}`);
}

/** Reports a file that cannot be used. The command goes on with the others, and ends with status 2. */
export function sayTrouble({ message }: Error): void {
  sayError(message);
  process.exitCode = TROUBLE;
}
