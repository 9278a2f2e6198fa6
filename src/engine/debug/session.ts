import type { Host } from "../../builtins/host/host.ts";
import type { Activation } from "../../runtime/observer.ts";
import type { Engine } from "../engine.ts";
import { engineFor, sourceOf } from "../engine.ts";
import type { MachineOptions } from "../machine.ts";
import { Machine } from "../machine.ts";
import type { Resumption, Stop } from "./debugger.ts";
import { Debugger } from "./debugger.ts";
import type { Listing } from "./variables.ts";
import { scopesOf } from "./variables.ts";
// The debugger as the package offers it.

export interface StoppedFrame {
  /** Undefined for top-level code. */
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  /** Its locals, its arguments, the globals and the document. They can be read until the macro goes on. */
  scopes(): readonly Listing[];
}

export interface DebugStop extends Pick<Stop, "reason" | "text"> {
  /** Innermost first. */
  readonly frames: readonly StoppedFrame[];
}

/** An engine whose `runAsync` can be stopped and stepped through. */
export interface DebugEngine extends Engine {
  /** `code` and `name` are those that the macro is run with. */
  setBreakpoints(code: string, lines: readonly number[], name?: string): void;
  pause(): void;
  resume(how: Resumption): void;
}

export function debugEngine(host: Host, stopped: (stop: DebugStop) => void, options: MachineOptions): DebugEngine {
  const frameOf = (activation: Activation): StoppedFrame => ({
    name: activation.name,
    file: activation.source.name,
    line: activation.source.lineAt(activation.offset),
    scopes: () => scopesOf(activation, machine),
  });
  const debug: Debugger = new Debugger({
    stopped: ({ reason, text }) => stopped({ reason, text, frames: debug.stack.map(frameOf).reverse() }),
    log: (line) => host.print?.(line),
    identify: ({ name }) => name,
  });
  const machine = new Machine(host, { ...options, observer: debug });
  debug.machine = machine;
  return {
    ...engineFor(machine),
    setBreakpoints: (code, lines, name = "<macro>") =>
      void debug.setBreakpoints(
        sourceOf(code, { name }),
        lines.map((line) => ({ line })),
      ),
    pause: () => debug.pause(),
    resume: (how) => debug.resume(how),
  };
}
