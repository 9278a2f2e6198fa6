import { spawnSync } from "node:child_process";
import { basename, dirname } from "node:path";
import { describeCause } from "../../../core/files/file-error.ts";
import { scriptEnvironment } from "../drafts.ts";
import { exactLaunch } from "../process-strings.ts";
import type { DraftFile } from "./draft-file.ts";

/**
 * Arguments: the file, its new content, its old content, the visible name for that, and the command that flushes.
 * Status 1 means undone. `mv` replaces a link, unless that leads to a folder.
 */
const OVERWRITE = `
  trap '' PIPE XFSZ
  [ ! -d "$4" ] && command exec 3< "$2" && mv -f -- "$3" "$4" && rm -f -- "$2" || exit 1
  if cat <&3 > "$1"; then status=0; elif exec 3<&- && cat -- "$4" > "$1"; then status=1; else exit 2; fi
  $5 -- "$1" 2> /dev/null
  rm -f -- "$4"
  exit $status`;

/**
 * Writes into the file itself, with a recovery copy beside it meanwhile. A process in a session of its own does that,
 * and so finishes even if this one is interrupted or killed.
 */
export function overwrite(target: string, fresh: DraftFile, old: DraftFile, sync: boolean): void {
  // Shortened, since the file's own name may be as long as a name can be.
  const copy = `${dirname(target)}/${[...basename(target)].slice(0, 48).join("")}${basename(old.path)}.recover`;
  const { program, args, env } = exactLaunch({
    program: "/bin/sh",
    args: ["-c", OVERWRITE, "sh", target, fresh.path, old.path, copy, sync ? "sync" : ":"],
    env: scriptEnvironment(),
  });
  const options = { detached: true, encoding: "utf8", env } as const;
  const result = spawnSync(program, args, options);
  if (result.status === 0) return;
  if (result.error) throw new Error(`keeping its links and permissions needs /bin/sh: ${describeCause(result.error)}`);
  const cause = result.stderr.split("\n")[0]?.split(": ").at(-1) || "the write was stopped";
  throw new Error(result.status === 1 ? cause : `${cause}; its old content is in ${copy}`);
}
