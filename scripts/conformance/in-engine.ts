import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Host } from "../../src/builtins/host/host.ts";
import { openDocument } from "../../src/builtins/host/open-documents.ts";
import { Debugger } from "../../src/engine/debug/debugger.ts";
import { scopesOf } from "../../src/engine/debug/variables.ts";
import { MacroError, MacroSyntaxError } from "../../src/engine/errors.ts";
import { Machine } from "../../src/engine/machine.ts";
import { createNodeHost } from "../../src/node/host.ts";
import { Source } from "../../src/syntax/source.ts";
import { toBytes } from "../../src/text/bytes.ts";
import { writeFiles } from "../nedit/run.ts";
import { type Case, type Outcome, SYNTAX_ERROR } from "./case.ts";

export const MODES = ["run", "runAsync", "stepping"] as const;
export type Mode = (typeof MODES)[number];

/** What our engine does with a case, on real files in a temporary folder. */
export async function outcomeInEngine(
  { macro, input, files, bytes }: Omit<Case, "expected">,
  mode: Mode,
): Promise<Outcome> {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "nmac-case-")));
  try {
    writeFiles(directory, { ...files, "case.nm": macro, "doc.txt": input });
    const outcome = await outcomeOnHost(macro, mode, createNodeHost({ directory }), !bytes);
    return outcome.text === input ? { ...outcome, text: undefined } : outcome;
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** A debugger that stops at every statement, and looks at all the variables there. */
function stepper(): Debugger {
  let stops = 0;
  const debug: Debugger = new Debugger({
    stopped() {
      const activation = debug.stack.at(-1);
      if (activation && debug.machine && ++stops < 500)
        for (const scope of scopesOf(activation, debug.machine))
          for (const { children } of scope.page(0, 50)) children?.page(0, 5);
      debug.resume("in");
    },
    log() {},
    identify: ({ name }) => name,
  });
  debug.pause("entry");
  return debug;
}

/** The macro starts in the host's doc.txt, if the host has files. */
export async function outcomeOnHost(macro: string, mode: Mode, host: Host = {}, utf8 = true): Promise<Outcome> {
  const printed: string[] = [];
  const debug = mode === "stepping" ? stepper() : undefined;
  const options = { utf8, observer: debug, leavesTrail: mode === "run" };
  const machine = new Machine({ ...host, printBytes: (bytes) => printed.push(bytes), warn: undefined }, options);
  if (debug) debug.machine = machine;
  if (host.files) machine.workspace.startIn(openDocument(machine.workspace, host.files, "doc.txt"));
  try {
    await machine[mode === "run" ? "run" : "runAsync"](new Source("case.nm", macro));
    return { prints: printed.join(""), text: machine.document.text };
  } catch (error) {
    if (error instanceof MacroSyntaxError) return { prints: "", error: SYNTAX_ERROR };
    if (error instanceof MacroError) return { prints: printed.join(""), error: toBytes(error.message).trim() };
    throw error;
  }
}
