import { spawnSync } from "node:child_process";
import { expect, vi } from "vitest";

/** The letters by which `ps` describes a process, or nothing if it is gone. */
export const stateOf = (pid: string) => spawnSync("ps", ["-o", "stat=", "-p", pid.trim()]).stdout.toString().trim();

export const isRunning = (pid: string) => /^[^Z]/.test(stateOf(pid));

export const waitForEnd = (pid: string) => vi.waitFor(() => expect(isRunning(pid)).toBe(false), 30_000);
