import type { HostFiles } from "../../builtins/host/host.ts";
import { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Coverage } from "../../tools/testing/coverage.ts";
import type { TestEnvironment } from "../../tools/testing/test-run.ts";
import { existsSync, relative, resolve } from "../files/file-system.ts";
import { realFiles } from "../files/real-files.ts";
import { readEnvironment } from "../host.ts";
import { runShellCommand } from "../process/shell.ts";
import { ENCODING_REMEDY } from "../remedies.ts";
import { shownPath, type TestReader } from "./test-reader.ts";

/**
 * The real files and shell, with relative paths starting at `folder`. A macro file that is not there is sought from the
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
  const real = realFiles({
    directory: resolve(folder),
    encoding: reader.encoding,
    ...(stream && { streams: { 1: stream, 2: stream } }),
    encodingRemedy: ENCODING_REMEDY,
    onRead: (file) => reader.noteRead(file),
  });
  let justRead: { path: string; text: string } | undefined;
  const files: HostFiles = {
    ...real,
    readText(path, use) {
      if (use !== "macro") return real.readText(path, use);
      const found = [path, resolve(relative(folder, path))].find((each) => existsSync(each)) ?? path;
      const file = real.readText(found, use);
      justRead = { path: found, text: file.text };
      return file;
    },
    writeText: (path, file) =>
      fixture !== undefined && resolve(path) === resolve(fixture) ? file.origin : real.writeText(path, file),
  };
  return {
    host: { files, shell: runShellCommand, getenv: readEnvironment },
    coverage,
    utf8: reader.encoding !== "bytes",
    rename(source) {
      const named =
        justRead?.text === source.text ? new Source(shownPath(justRead.path), source.text, justRead.path) : source;
      justRead = undefined;
      coverage?.include(named);
      return named;
    },
  };
}
