import type { Channel, Output } from "../../node/batch/plan.ts";
import { NO_COLOUR, type Palette } from "../../syntax/diagnostic.ts";
import type { Bytes } from "../../text/bytes.ts";
import { paletteOf, printBytes, say, sayBytes, sayError, sayNotice, sayTrace } from "../terminal.ts";

const DIFF_COLOURS: Readonly<Record<string, string>> = { "-": "31", "+": "32", "@": "36" };

export function printDiffLine(line: Bytes): void {
  const colour = DIFF_COLOURS[line.charAt(0)];
  const plain = colour === undefined || paletteOf("stdout") === NO_COLOUR;
  printBytes(plain ? line : `\x1b[${colour}m${line.replace("\n", "\x1b[0m\n")}`);
}

const WRITERS: Readonly<Record<Channel, (text: string) => void>> = {
  output: printBytes,
  diff: printDiffLine,
  "error output": sayBytes,
  trace: sayTrace,
  notice: sayNotice,
  error: sayError,
  report: say,
};

/** The process's own standard output and error. */
export class TerminalOutput implements Output {
  readonly interactive = true;

  get palette(): Palette {
    return paletteOf("stderr");
  }

  send(channel: Channel, text: string): void {
    WRITERS[channel](text);
  }

  /** A prompt or a shell command must find all earlier output written, and no status line in its way. */
  beforeEffect(): void {
    sayBytes("");
  }
}
