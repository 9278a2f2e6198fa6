import { basename, dirname, isAbsolute } from "node:path";
import { lstatSync, readlinkSync, realpathSync, type Stats } from "../file-system.ts";

/** As in Linux. */
const MOST_LINKS = 40;
const STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/** A name such as /dev/fd/2, which stands for an open file, whatever that file is called. */
export interface DescriptorName {
  readonly descriptor: number;
  /** False for one of another process. */
  readonly isOurs: boolean;
}

export interface Destination {
  /** Where the chain of symbolic links ends, even if nothing is there yet. */
  readonly target: string;
  readonly stats: Stats | undefined;
  /** The descriptor that the chain passes through, if any. */
  readonly through: DescriptorName | undefined;
}

function descriptorNamed(path: string, isLink: boolean): DescriptorName | undefined {
  if (STANDARD_STREAMS.includes(path)) return { descriptor: STANDARD_STREAMS.indexOf(path), isOurs: true };
  if (!/\/\d+$|^\d+$/.test(path)) return undefined;
  const descriptor = Number(basename(path));
  if (dirname(path) === "/dev/fd") return { descriptor, isOurs: true };
  const owner = isLink ? /^(\/proc\/\d+)(\/task\/\d+)?\/fd$/.exec(realpathSync(dirname(path)))?.[1] : undefined;
  return owner === undefined ? undefined : { descriptor, isOurs: owner === realpathSync("/proc/self") };
}

/** Only the system may resolve the `..` parts of a link, so they stay in the target. */
export function followLinks(path: string): Destination {
  let through: DescriptorName | undefined;
  for (let target = path, links = 0; links <= MOST_LINKS; links++) {
    const stats = lstatSync(target, { throwIfNoEntry: false });
    const isLink = stats?.isSymbolicLink() === true;
    through ??= descriptorNamed(target, isLink);
    if (!isLink) return { target, stats, through };
    const next = readlinkSync(target);
    target = isAbsolute(next) ? next : `${dirname(target)}/${next}`;
  }
  throw Object.assign(new Error("too many links"), { code: "ELOOP" });
}
