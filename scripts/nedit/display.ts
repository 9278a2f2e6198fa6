import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { availableParallelism } from "node:os";

// The shell ends Xvfb when its standard input closes, so the display goes however this process dies.
const SERVER = `
trap '' INT TERM HUP
Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 1280x1024x24 3>&1 >/dev/null 2>&1 &
exec >&-
read -r _
kill $!`;

const MAX_DISPLAYS = Math.min(availableParallelism(), 8);

const idle: string[] = [];
const waiting: ((display: string) => void)[] = [];
let started = 0;

/**
 * Lends a private, invisible X display to one job at a time, because the selection and the clipboard belong to the
 * display. Displays are reused; jobs that overlap get one each, up to the number of cores, and queue after that.
 */
export async function withDisplay<T>(job: (display: string) => Promise<T>): Promise<T> {
  const display = idle.pop() ?? (await (started < MAX_DISPLAYS ? startDisplay() : nextFreeDisplay()));
  try {
    return await job(display);
  } finally {
    const next = waiting.shift();
    if (next) next(display);
    else idle.push(display);
  }
}

function nextFreeDisplay(): Promise<string> {
  return new Promise((resolve) => waiting.push(resolve));
}

async function startDisplay(): Promise<string> {
  started++;
  const server = spawn("sh", ["-c", SERVER], { stdio: ["pipe", "pipe", "ignore"] });
  server.unref();
  (server.stdin as Socket).unref();
  let reply = "";
  for await (const chunk of server.stdout) {
    reply += chunk;
    if (reply.endsWith("\n")) return `:${reply.trim()}`;
  }
  started--;
  throw new Error("Xvfb did not start. On Debian: apt-get install nedit xvfb xfonts-base gcc libc6-dev");
}
