import { spawnSync } from "node:child_process";
import { type folderWith, NMAC } from "./nmac.ts";

/** Runs a script in which `nmac` is the command. Script and output have one character for each byte. */
export function script({ root }: ReturnType<typeof folderWith>, text: string) {
  const { stdout, stderr } = spawnSync("/bin/bash", ["-s"], {
    cwd: root,
    input: Buffer.from(`nmac() { "$NODE" "$NMAC" "$@"; }\n{\n${text}\n} < /dev/null`, "latin1"),
    env: { ...process.env, NODE: process.execPath, NMAC, LC_ALL: "C" },
    encoding: "latin1",
  });
  return { stdout, stderr };
}

export function isInstalled(program: string) {
  return spawnSync("/bin/sh", ["-c", `command -v ${program}`]).status === 0;
}
