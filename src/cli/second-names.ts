import { statSync } from "../node/files/file-system.ts";
import { sayNotice } from "./terminal.ts";

function inodeOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return path === "-" ? undefined : `${dev}:${ino}`;
  } catch {
    // Reading it reports what is wrong.
    return undefined;
  }
}

/** For a command that edits files. A second name for one, such as a link, would have it edited twice. */
export function withoutSecondNames(paths: readonly string[]): string[] {
  const firstNames = new Map<string | undefined, string>();
  return paths.filter((path) => {
    const inode = inodeOf(path);
    const first = firstNames.get(inode);
    if (first === undefined && inode !== undefined) firstNames.set(inode, path);
    if (first !== undefined && first !== path) sayNotice(`${path} is skipped, because it is the same file as ${first}`);
    return first === undefined;
  });
}
