// Vitest's global set-up: tests of the command run on a fresh bundle.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleCommand } from "../scripts/bundle.ts";

export async function setup() {
  await bundleCommand();
  // The command records what it builds, which must not end up in the developer's own folder.
  const state = mkdtempSync(join(tmpdir(), "nmac-state-"));
  process.env.XDG_STATE_HOME = state;
  return () => rmSync(state, { recursive: true, force: true });
}
