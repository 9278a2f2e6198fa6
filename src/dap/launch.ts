// What a launch request runs: a macro on each of its files, or tests.

import { dirname } from "node:path";
import type { Host, HostFiles } from "../builtins/host/host.ts";
import { addTextFile } from "../builtins/host/open-documents.ts";
import { macroEncoding } from "../core/files/text-form.ts";
import { projectAround } from "../core/project/project.ts";
import { dialectOf } from "../core/running/as-editor.ts";
import { encodingAs } from "../core/running/editor-encoding.ts";
import { encodingOfRun } from "../core/running/legacy-text.ts";
import { runFromStart } from "../core/running/start.ts";
import { readConfiguration, settingsFiles } from "../core/settings/configuration.ts";
import { createEnvironment } from "../core/testing/environment.ts";
import { TestReader } from "../core/testing/test-reader.ts";
import type { Settings } from "../editor/settings/settings.ts";
import type { Debugger } from "../engine/debug/debugger.ts";
import type { Dialect } from "../engine/dialect.ts";
import { MacroError } from "../engine/errors.ts";
import { Machine } from "../engine/machine.ts";
import { ProgramFiles } from "../engine/program-files.ts";
import { readDocument, type StoredDocument } from "../node/files/document-files.ts";
import { identityOf, resolve } from "../node/files/file-system.ts";
import { asTextFile } from "../node/files/real-files.ts";
import { nodeSystem } from "../node/system.ts";
import { Source } from "../syntax/source.ts";
import { type Bytes, toBytes } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";
import { testsIn } from "../tools/testing/test-file.ts";
import { TestRun } from "../tools/testing/test-run.ts";
import { RequestError, type Requests } from "./requests.ts";

/** What a debugged run has in place of a terminal. */
export interface Audience {
  print(text: Bytes): void;
  /** Takes a line of ordinary text. */
  say(text: string, isError: boolean): void;
  readonly dialog: NonNullable<Host["dialog"]>;
}

/** Runs all that was asked for, and says whether it succeeded. */
export type Launch = (debug: Debugger, signal: AbortSignal) => Promise<boolean>;

interface Prepared {
  readonly request: Requests["launch"];
  readonly audience: Audience;
  readonly reader: TestReader;
  readonly program: Source;
  readonly libraries: readonly Source[];
}

/** The macro may believe that it has saved one of its FILEs. */
function sparing(files: HostFiles, paths: readonly string[]): HostFiles {
  const spared = new Set(paths.flatMap((path) => [identityOf(path), `${resolve(path)}.bck`]));
  const isSpared = (path: string): boolean => spared.has(identityOf(path)) || spared.has(resolve(path));
  return {
    ...files,
    write: (path, ...rest) => (isSpared(path) ? undefined : files.write(path, ...rest)),
    append: (path, content) => (isSpared(path) ? undefined : files.append(path, content)),
    writeText: (path, file, storage) => (isSpared(path) ? file.origin : files.writeText(path, file, storage)),
  };
}

function dialectFor({ as: editor }: Requests["launch"]): Dialect | undefined {
  return editor ? dialectOf(editor) : undefined;
}

function launchMacro(
  { request, audience, reader, program, libraries }: Prepared,
  settings: Settings | undefined,
): Launch {
  const { encoding } = reader;
  const documents = request.files.map((path) => readDocument(path, { encoding, settings }));
  const numeric = Object.keys(request.named).find((name) => numericValue(name) !== undefined);
  if (numeric !== undefined) throw new RequestError(`the named argument ${numeric} must not be numeric`);
  const named = new Map(Object.entries(request.named).map(([name, value]) => [toBytes(name), toBytes(value)]));
  const start = { libraries, macro: program, args: request.args.map(toBytes), named };
  // Standard output carries the protocol.
  const streams = { 1: audience.print, 2: audience.print };
  const real = nodeSystem.host({ directory: nodeSystem.directory, encoding, settings, streams });
  const host: Host = {
    ...real,
    files: sparing(real.files, request.files),
    printBytes: audience.print,
    warn: (message) => audience.say(message, true),
    dialog: audience.dialog,
  };

  async function runOn(document: StoredDocument | undefined, debug: Debugger, signal: AbortSignal): Promise<boolean> {
    const machine = new Machine(host, {
      utf8: encoding !== "bytes",
      settings,
      observer: debug,
      dialect: dialectFor(request),
    });
    debug.machine = machine;
    if (document)
      machine.workspace.startIn(addTextFile(machine.workspace, resolve(document.path), asTextFile(document, true)));
    const atEntry = (): void => (request.stopOnEntry ? debug.pause("entry") : undefined);
    try {
      await machine.performAsync(runFromStart(machine, start, atEntry), signal);
      return true;
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      audience.say(error.render(), true);
      return false;
    }
  }

  return async (debug, signal) => {
    let succeeded = true;
    for (const document of documents.length > 0 ? documents : [undefined])
      succeeded = (await runOn(document, debug, signal)) && succeeded;
    return succeeded;
  };
}

function launchTests({ request, audience, reader, program, libraries }: Prepared): Launch {
  const all = testsIn(program).map(({ name }) => name);
  const names = all.filter((name) => !request.test || name === request.test);
  if (names.length === 0)
    throw new RequestError(
      `${program.name} has no ${request.test ?? "test"}${all.length > 0 ? `; its tests are ${all.join(", ")}` : ""}`,
    );
  return async (debug, signal) => {
    let succeeded = true;
    for (const name of names) {
      const environment = createEnvironment(dirname(program.path), reader, undefined, undefined, audience.print);
      const testRun = new TestRun({
        ...environment,
        dialect: dialectFor(request),
        observer: debug,
        echo: audience.print,
      });
      debug.machine = testRun.machine;
      const onCall = (): void => (request.stopOnEntry ? debug.pause("entry") : undefined);
      const failure = await testRun.callTestAsync([...libraries, program], name, onCall, signal);
      audience.say(failure ? `FAIL  ${name}\n${failure.render()}` : `ok    ${name}`, failure !== undefined);
      succeeded &&= failure === undefined;
    }
    return succeeded;
  };
}

/** Reads and parses the files, so that a mistake is the reply to the request. Throws a RequestError, a FileError or a MacroError. */
export async function prepareLaunch(request: Requests["launch"], audience: Audience): Promise<Launch> {
  if ([request.program, ...request.files, ...request.load].includes("-"))
    throw new RequestError("standard input carries the protocol, so - is no file here");
  const notify = (notice: string): void => audience.say(notice, false);
  const project = await projectAround(nodeSystem, dirname(request.program));
  const macros = [
    request.program,
    ...request.load,
    ...(request.config ? settingsFiles(nodeSystem, request.config) : []),
  ];
  const reader = new TestReader(
    nodeSystem,
    encodingOfRun(nodeSystem, encodingAs(request.as ?? undefined, project?.encoding), macros, request.files),
    notify,
  );
  const program = reader.macro(request.program);
  const isTest = !!request.test || program.name.endsWith(".test.nm");
  const config = request.config
    ? await readConfiguration(nodeSystem, request.config, macroEncoding(reader.encoding), notify)
    : undefined;
  const libraries = [
    ...(config?.autoload ? [new Source(config.autoload.name, config.autoload.text)] : []),
    ...[...request.load, ...(isTest && project?.main ? [project.main] : [])].map((path) => reader.macro(path)),
  ];
  new ProgramFiles(nodeSystem.host({ directory: nodeSystem.directory })).verify([...libraries, program]);
  const prepared = { request, audience, reader, program, libraries };
  return isTest ? launchTests(prepared) : launchMacro(prepared, config?.settings);
}
