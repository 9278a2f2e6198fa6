import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { toBytes } from "../../text/bytes.ts";
import { unlinkSync } from "./file-system.ts";

/** Our own shell scripts must not depend on the user's PATH alone. */
export function scriptEnvironment(): NodeJS.ProcessEnv {
  return { PATH: `/usr/bin:/bin:${process.env.PATH}` };
}

/** Reads folders until this process ends, then clears them. An empty line says that the earlier ones are clean. */
const SWEEP = `
  prefix=$1; shift
  while IFS= read -r line; do if [ "$line" ]; then set -- "$@" "$line"; else set --; fi; done
  for folder; do rm -f -- "$(printf %b/ "$folder")$prefix"*; done`;

const prefix = `.nmac-${Math.random().toString(36).slice(2, 10)}-`;
const drafts = new Set<string>();
const sweptFolders = new Set<string>();
let draftsMade = 0;
let wantsSweeper = false;
let sweeper: Socket | undefined;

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

function tellSweeper(folder: string): void {
  const allClean = drafts.size === 0;
  if (allClean) sweptFolders.clear();
  sweptFolders.add(folder);
  const line = toBytes(folder).replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  sweeper ??= startSweeper();
  sweeper?.write(`${allClean ? "\n" : ""}${line}\n`, "latin1");
}

/** Names a hidden temporary file, which lasts until it is renamed or discarded. */
export function newDraftIn(folder: string): string {
  if (wantsSweeper && !sweptFolders.has(folder)) tellSweeper(folder);
  const path = `${folder}/${prefix}${draftsMade++}`;
  drafts.add(path);
  return path;
}

/** Says that a draft has been renamed or removed. */
export function forgetDraft(path: string): void {
  drafts.delete(path);
}

export function discardDraft(path: string): void {
  try {
    if (drafts.has(path)) unlinkSync(path);
  } catch {
    // What stops its removal, such as a read-only disk, has stopped its making too, and is reported from there.
  }
  forgetDraft(path);
}

/** For work that was stopped without its `finally` blocks. */
export function discardDrafts(): void {
  drafts.forEach(discardDraft);
}
