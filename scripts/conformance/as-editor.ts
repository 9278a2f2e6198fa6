// What a case does in a real editor once it is built, and what it does when it is run as that editor.

import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDocument } from "../../src/builtins/host/open-documents.ts";
import { dialectOf } from "../../src/core/running/as-editor.ts";
import { encodingAs } from "../../src/core/running/editor-encoding.ts";
import { parseNeditRc } from "../../src/core/settings/nedit-rc.ts";
import type { EditorName } from "../../src/editor/editor-names.ts";
import { MacroError, MacroRuntimeError } from "../../src/engine/errors.ts";
import { Machine } from "../../src/engine/machine.ts";
import { nodeSystem } from "../../src/node/system.ts";
import { Source } from "../../src/syntax/source.ts";
import { buildSources } from "../../src/tools/build/sources.ts";
import { runInNedit, writeFiles } from "../nedit/run.ts";
import type { Case, Outcome } from "./case.ts";

export type Sample = Pick<Case, "macro" | "input" | "files"> & {
  /** The text of a `nedit.rc`. */
  readonly settings?: string | undefined;
};

/** The editors word their errors differently, so only the fact of one counts. All strings are byte strings. */
export type EditorOutcome = { readonly prints: string; readonly text: string } | "error" | "crash";

export interface Stopped {
  readonly stop: string;
}

export function expectedIn({ input }: Sample, { prints, text = input, error }: Outcome): EditorOutcome {
  return error === undefined ? { prints, text } : "error";
}

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/** A plain macro stays as it is, even one that `build` refuses. */
function built({ macro, files }: Sample): string {
  const include = (path: string) => (path in files ? new Source(path, files[path]) : "no such file");
  const sources = new Map<string, Source | string>();
  const once = (path: string) => sources.get(path) ?? sources.set(path, include(path)).get(path);
  return buildSources([new Source("case.nm", macro)], { include: once }).outputs?.join("") ?? macro;
}

/** A hang counts as a crash. */
export async function outcomeInEditor(sample: Sample, editor: EditorName): Promise<EditorOutcome> {
  const {
    status,
    stdout,
    text = "",
  } = await runInNedit({
    ...sample,
    macro: built(sample),
    home: sample.settings ? { "nedit.rc": sample.settings } : {},
    editor,
    withText: true,
    timeoutSeconds: 8,
  });
  return status === 0 ? { prints: stdout, text } : status === 1 ? "error" : "crash";
}

/** The macro is loaded as the real editor loads it: built, by `load_macro_file`. With `fromSource`, it is run itself. */
export function outcomeAs(sample: Sample, editor: EditorName | undefined, fromSource = false): EditorOutcome | Stopped {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "nmac-case-")));
  try {
    writeFiles(directory, {
      ...sample.files,
      "case.nm": editor && !fromSource ? built(sample) : sample.macro,
      "doc.txt": sample.input,
    });
    const encoding = encodingAs(editor, undefined);
    const host = nodeSystem.host({ directory, encoding });
    let prints = "";
    const printBytes = (bytes: string): void => {
      prints += bytes;
    };
    const machine = new Machine(
      { ...host, printBytes },
      {
        utf8: encoding !== "bytes",
        ...(sample.settings && { settings: parseNeditRc(sample.settings, "nedit.rc") }),
        dialect: editor && dialectOf(editor),
      },
    );
    machine.workspace.startIn(openDocument(machine.workspace, host.files, "doc.txt"));
    if (fromSource) machine.run(new Source(join(directory, "case.nm"), sample.macro));
    const last = "return get_range(0, $text_length)\n";
    const text = fromSource
      ? machine.document.text
      : machine.run(new Source("-do", `load_macro_file("case.nm")\n${last}`));
    return { prints, text: `${text ?? ""}` };
  } catch (error) {
    if (!(error instanceof MacroError)) throw error;
    return error instanceof MacroRuntimeError && error.editorDiffers ? { stop: error.message } : "error";
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

export function isStop(outcome: EditorOutcome | Stopped): outcome is Stopped {
  return typeof outcome === "object" && "stop" in outcome;
}
