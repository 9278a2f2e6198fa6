// A private X display, on which no window shows.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { writeFileSync } from "../files/file-system.ts";

export interface Display {
  /** What a program needs in its environment to use it. */
  readonly variables: Readonly<Record<string, string>>;
  stop(): void;
}

// The shell ends Xvfb when its standard input closes, so the display and its editor go however this process dies.
const SERVER = `
trap '' INT TERM HUP
"$0" -displayfd 3 -nolisten tcp -noreset -auth "$1" -screen 0 1280x1024x24 3>&1 >/dev/null &
exec >&- 2>&-
read -r _
kill $!
wait`;

/** An X authority file with one random key for any display, which keeps other users out. */
function authority(): Buffer {
  const field = (content: Buffer): Buffer[] => [Buffer.from([0, content.length]), content];
  const fields = [Buffer.alloc(0), Buffer.alloc(0), Buffer.from("MIT-MAGIC-COOKIE-1"), randomBytes(16)];
  return Buffer.concat([Buffer.from([0xff, 0xff]), ...fields.flatMap(field)]);
}

/** Gives what Xvfb said if it does not start. */
export async function startDisplay(xvfb: string, folder: string): Promise<Display | string> {
  const file = join(folder, "authority");
  writeFileSync(file, authority(), { mode: 0o600 });
  const server = spawn("/bin/sh", ["-c", SERVER, xvfb, file], { detached: true });
  const stop = (): void => void server.stdin.end();
  let [reply, complaint] = ["", ""];
  server.stderr.on("data", (chunk) => {
    complaint += chunk;
  });
  for await (const chunk of server.stdout) {
    reply += chunk;
    if (reply.endsWith("\n")) return { variables: { DISPLAY: `:${reply.trim()}`, XAUTHORITY: file }, stop };
  }
  stop();
  return complaint.trim();
}
