import type { Bytes } from "../../../text/bytes.ts";
import { withOpenFile, writeAll } from "../descriptors.ts";
import { constants, fstatSync, lstatSync, readFolder, readlinkSync, type Stats } from "../file-system.ts";
import type { DescriptorName } from "./links.ts";

const OWN_DESCRIPTORS = "/proc/self/fd";

/** Node.js has descriptors of its own from 3 on: event counters, and pipes of which it holds both ends. */
function belongsToNode(descriptor: number): boolean {
  if (descriptor <= 2 || process.platform !== "linux") return false;
  const opened = readlinkSync(`${OWN_DESCRIPTORS}/${descriptor}`);
  if (!opened.startsWith("pipe:")) return opened.startsWith("anon_inode:");
  return readFolder(OWN_DESCRIPTORS).some(({ name }) => {
    const path = `${OWN_DESCRIPTORS}/${name}`;
    const mode = lstatSync(path, { throwIfNoEntry: false })?.mode ?? 0;
    return (mode & constants.S_IRUSR) !== 0 && readlinkSync(path) === opened;
  });
}

/** Adds to what has been written there. To replace or empty the file behind it would lose a log. */
export function writeToDescriptor(path: string, { descriptor, isOurs }: DescriptorName, content: Bytes): void {
  if (!isOurs) withOpenFile(path, "a", (opened) => writeAll(opened, content));
  else if (belongsToNode(descriptor)) throw new Error("that descriptor is not open");
  else writeAll(descriptor, content);
}

let outputs: Stats[] | undefined;

/** Whether standard output or error goes to this file. */
export function receivesOutput({ dev, ino }: Stats): boolean {
  outputs ??= [fstatSync(1), fstatSync(2)];
  return outputs.some((output) => output.ino === ino && output.dev === dev);
}
