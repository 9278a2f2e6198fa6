import { encodingNamed } from "../node/files/encodings.ts";
import { UsageError } from "./command.ts";

/** Our spelling of what `--encoding` names. Throws a UsageError. */
export function encodingOf(name: string | undefined): string | undefined {
  const known = name === undefined ? undefined : encodingNamed(name);
  if (name === undefined || known !== undefined) return known;
  const some = "utf-8, utf-16le, utf-16be, windows-1252, latin1, shift_jis and bytes";
  throw new UsageError(`unknown encoding '${name}'; among the known are ${some}`);
}
