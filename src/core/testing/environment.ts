import type { HostFiles } from "../../builtins/host/host.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Coverage } from "../../tools/testing/coverage.ts";
import type { TestEnvironment } from "../../tools/testing/test-run.ts";
import { relative, resolve } from "../files/paths.ts";
import { exists } from "../files/system.ts";
import type { TestReader } from "./test-reader.ts";

/**
 * The files and the shell, with relative paths starting at `folder`. A macro file that is not there is sought from the
 * current folder, as `nmac run` would. Saving the document `fixture` writes nothing.
 */
export function createEnvironment(
  folder: string,
  reader: TestReader,
  coverage: Coverage | undefined,
  fixture?: string,
  /** Takes what is written to standard output and error. */
  stream?: (content: Bytes) => void,
): TestEnvironment {
  const { system } = reader;
  const absolute = (path: string): string => resolve(system.directory, path);
  const host = system.host({
    directory: absolute(folder),
    encoding: reader.encoding,
    streams: stream && { 1: stream, 2: stream },
    onRead: (file) => reader.noteRead(file),
  });
  const real = host.files;
  let justRead: { path: string; text: string } | undefined;
  const files: HostFiles = {
    ...real,
    readText(path, use) {
      if (use !== "macro") return real.readText(path, use);
      const found = [path, absolute(relative(absolute(folder), path))].find((each) => exists(system, each)) ?? path;
      const file = real.readText(found, use);
      justRead = { path: found, text: file.text };
      return file;
    },
    writeText: (path, file) =>
      fixture !== undefined && absolute(path) === absolute(fixture) ? file.origin : real.writeText(path, file),
  };
  return {
    host: { ...host, files },
    coverage,
    utf8: reader.encoding !== "bytes",
    rename(source) {
      const named =
        justRead?.text === source.text
          ? new Source(reader.shownPath(justRead.path), source.text, justRead.path)
          : source;
      justRead = undefined;
      coverage?.include(named);
      return named;
    },
  };
}
