import type { Host } from "../../builtins/host/host.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { EDITOR_NAMES } from "../../editor/editor-names.ts";
import type { Settings } from "../../editor/settings/settings.ts";
import type { DebugEngine, DebugStop } from "../../engine/debug/session.ts";
import { debugEngine } from "../../engine/debug/session.ts";
import type { Engine } from "../../engine/engine.ts";
import { engineFor } from "../../engine/engine.ts";
import type { MachineOptions } from "../../engine/machine.ts";
import { Machine } from "../../engine/machine.ts";
import { dialectOf } from "./as-editor.ts";
import { encodingAs } from "./editor-encoding.ts";
export interface EngineOptions {
  /** With "bytes", every byte is a character, exactly as in NEdit 5.7. */
  readonly encoding?: "utf-8" | "bytes";
  /** An editor's preferences, language modes and menus, from `readSettings`. */
  readonly settings?: Settings;
  /** Builds each macro, and runs it as this editor would. */
  readonly as?: EditorName | undefined;
}

function machineOptions({ encoding, settings, as: editor }: EngineOptions): MachineOptions {
  if (encoding !== undefined && encoding !== "utf-8" && encoding !== "bytes")
    throw new TypeError('encoding must be "utf-8" or "bytes"');
  if (editor !== undefined && !EDITOR_NAMES.includes(editor))
    throw new TypeError(`the editors are ${EDITOR_NAMES.join(", ")}`);
  return { utf8: encodingAs(editor, encoding) !== "bytes", settings, dialect: editor && dialectOf(editor) };
}

/** Makes an engine. Its macros reach nothing outside it but what `host` provides. */
export function createEngine(host: Host = {}, options: EngineOptions = {}): Engine {
  return engineFor(new Machine(host, machineOptions(options)));
}

export function createDebugger(
  host: Host,
  stopped: (stop: DebugStop) => void,
  options: EngineOptions = {},
): DebugEngine {
  return debugEngine(host, stopped, machineOptions(options));
}
