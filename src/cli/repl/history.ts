import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { describeCause, errorCode } from "../../core/files/file-error.ts";
import { withOpenFile, writeAll } from "../../node/files/descriptors.ts";
import { mkdirSync, readFileSync } from "../../node/files/file-system.ts";
import { readEnvironment } from "../../node/files/process-strings.ts";
import { writeFileAtomically } from "../../node/files/write-file.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { sayNotice } from "../terminal.ts";

export const HISTORY_LINES = 1000;

function defaultPath(): string {
  return join(readEnvironment("XDG_STATE_HOME") || join(homedir(), ".local/state"), "nmac/history");
}

/** The lines of earlier sessions, in a file that only the user can read. Sessions append, so they can run side by side. */
export class LineHistory {
  /** "" once nothing is to be kept. */
  private path = readEnvironment("NMAC_HISTORY") ?? defaultPath();
  private last: string | undefined;

  /** Newest first. */
  read(): string[] {
    let lines: string[] = [];
    this.attempt(() => {
      const stored = readFileSync(this.path, "latin1");
      const all = fromBytes(stored)
        .split("\n")
        .filter((line) => line !== "");
      lines = all.slice(-HISTORY_LINES);
      if (all.length > 2 * HISTORY_LINES) this.shorten(stored, lines);
    }, "ENOENT");
    this.last = lines.at(-1);
    return lines.reverse();
  }

  add(line: string): void {
    if (line.trim() === "" || line === this.last) return;
    this.last = line;
    this.attempt(() => {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      withOpenFile(this.path, "a", (descriptor) => writeAll(descriptor, toBytes(`${line}\n`)), 0o600);
    });
  }

  private shorten(stored: Bytes, lines: readonly string[]): void {
    try {
      writeFileAtomically(this.path, toBytes(`${lines.join("\n")}\n`), { expected: stored });
    } catch {
      // Another session has just added a line, which must not be lost. The next start tries again.
    }
  }

  private attempt(work: () => void, harmless?: string): void {
    try {
      if (this.path !== "") work();
    } catch (error) {
      if (harmless !== undefined && errorCode(error) === harmless) return;
      sayNotice(`the history cannot be kept in ${this.path}: ${describeCause(error)}`);
      this.path = "";
    }
  }
}
