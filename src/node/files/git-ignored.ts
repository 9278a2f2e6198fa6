import { spawnSync } from "node:child_process";
import { fromBytes } from "../../text/bytes.ts";
import { exactLaunch, wholeEnvironment } from "./process-strings.ts";

/** A hook of git sets these for its own repository and folder. */
const PLACING_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

/** A repository's settings can name a program as its monitor, which must not run. */
const QUESTION = "-c core.fsmonitor=false ls-files -z --others --ignored --exclude-standard --directory".split(" ");

/**
 * What git ignores under a folder of a repository, from that folder on, and with a `/` after each folder. Undefined if
 * git is not installed, or does not take the repository.
 */
export function ignoredByGit(folder: string): Set<string> | undefined {
  const own = Object.entries(wholeEnvironment()).filter(([name]) => !PLACING_VARIABLES.test(name));
  const launch = { program: "git", args: QUESTION, cwd: folder, env: Object.fromEntries(own) };
  const { program, args, cwd, env } = exactLaunch(launch);
  const { status, stdout } = spawnSync(program, args, { cwd, env, encoding: "latin1", maxBuffer: Infinity });
  return status === 0 ? new Set(fromBytes(stdout).split("\0")) : undefined;
}
