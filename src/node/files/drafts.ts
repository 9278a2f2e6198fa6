import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import type { Socket } from "node:net";

/** Our own shell scripts must not depend on the user's PATH alone. */
export function scriptEnvironment(): NodeJS.ProcessEnv {
  return { PATH: `/usr/bin:/bin:${process.env.PATH}` };
}

/** Waits for this process to end, then clears the last two folders that it named: a file's, and its backup's. */
const SWEEP =
  'other=. last=.; while IFS= read -r line; do other=$last last=$line; done; rm -f -- "$last/$1"* "$other/$1"*';

const prefix = `.nmac-${Math.random().toString(36).slice(2, 10)}-`;
const drafts: string[] = [];
let wantsSweeper = false;
let sweeper: Socket | undefined;
let sweptFolder: string | undefined;

/**
 * From now on a small process removes the drafts that Ctrl-C or a kill leaves behind. A signal handler could not: it
 * runs only between turns of the event loop, and so would make an endless macro impossible to interrupt.
 */
export function sweepDraftsAtDeath(): void {
  wantsSweeper = true;
}

function startSweeper(): Socket | undefined {
  const ignore = (): void => {};
  const child = spawn("/bin/sh", ["-c", SWEEP, "sh", prefix], {
    detached: true,
    env: scriptEnvironment(),
    // Whoever waits for the end of our standard error thereby waits for the sweep.
    stdio: ["pipe", "ignore", "inherit"],
  });
  child.on("error", ignore).unref();
  return (child.stdin as Socket | undefined)?.on("error", ignore).unref();
}

/** Names a hidden temporary file, which lasts until it is renamed or `discardDrafts` is called. */
export function newDraftIn(folder: string): string {
  if (wantsSweeper && folder !== sweptFolder && !folder.includes("\n")) {
    sweeper ??= startSweeper();
    sweeper?.write(`${folder}\n`);
    sweptFolder = folder;
  }
  const path = `${folder}/${prefix}${drafts.length}`;
  drafts.push(path);
  return path;
}

/** Says that every draft has been renamed or removed. */
export function forgetDrafts(): void {
  drafts.length = 0;
}

export function discardDrafts(): void {
  for (const draft of drafts.splice(0))
    try {
      rmSync(draft, { force: true });
    } catch {
      // What stops its removal, such as a read-only disk, has stopped its making too, and is reported from there.
    }
}
