import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Host } from "../../src/builtins/host/host.ts";
import { openDocument } from "../../src/builtins/host/open-documents.ts";
import { MacroError, MacroSyntaxError } from "../../src/engine/errors.ts";
import { Machine } from "../../src/engine/machine.ts";
import { createNodeHost } from "../../src/node/host.ts";
import { Source } from "../../src/syntax/source.ts";
import { toBytes } from "../../src/text/bytes.ts";
import { writeFiles } from "../nedit/run.ts";
import { type Case, type Outcome, SYNTAX_ERROR } from "./case.ts";

export const MODES = ["run", "runAsync"] as const;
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

/** The macro starts in the host's doc.txt, if the host has files. */
export async function outcomeOnHost(macro: string, mode: Mode, host: Host = {}, utf8 = true): Promise<Outcome> {
  const printed: string[] = [];
  const machine = new Machine({ ...host, printBytes: (bytes) => printed.push(bytes), warn: undefined }, { utf8 });
  if (host.files) machine.workspace.startIn(openDocument(machine.workspace, host.files, "doc.txt"));
  try {
    await machine[mode](new Source("case.nm", macro));
    return { prints: printed.join(""), text: machine.document.text };
  } catch (error) {
    if (error instanceof MacroSyntaxError) return { prints: "", error: SYNTAX_ERROR };
    if (error instanceof MacroError) return { prints: printed.join(""), error: toBytes(error.message).trim() };
    throw error;
  }
}
