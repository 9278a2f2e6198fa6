import type { Host } from "../../builtins/host/host.ts";
import { Machine, type MachineOptions } from "../../engine/machine.ts";
import { NoValue } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import { Source } from "../../syntax/source.ts";
import type { Call } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { ExpressionSource, isBrokenExpression, soleExpression } from "./entry.ts";

/** An engine whose top-level variables and focus last from one entry to the next. */
export class Session {
  readonly machine: Machine;
  /** All that was loaded or typed and may define functions, oldest first. */
  readonly sources: Source[] = [];
  /** Set when the user has called `exit()`. */
  exited = false;
  private entries = 0;

  constructor(host: Host, options?: MachineOptions) {
    const onLoad = (source: Source): Source => {
      this.sources.push(source);
      return source;
    };
    this.machine = new Machine(host, { ...options, keepLocals: true, onLoad, onInclude: onLoad });
  }

  /** Runs statements, or gives the value of an expression. It throws `MacroError`. */
  enter(text: Bytes): Value | undefined {
    const name = `<input ${++this.entries}>`;
    const expression = soleExpression(text);
    const source = expression || isBrokenExpression(text) ? new ExpressionSource(name, text) : new Source(name, text);
    const call = expression?.kind === "call" ? expression : undefined;
    const { workspace } = this.machine;
    try {
      const value = this.machine.perform(this.evaluate(source, call));
      if (text.includes("define")) this.sources.push(source);
      this.exited = call?.name.text === "exit";
      return value;
    } finally {
      if (workspace.focused !== workspace.home) workspace.startIn(workspace.focused);
    }
  }

  /** An entry that is just a `call` need not give a value. */
  private *evaluate(source: Source, call: Call | undefined): Steps {
    try {
      return yield* this.machine.evaluate(source, { hasStd: true });
    } catch (error) {
      const [frame, caller] = error instanceof NoValue ? error.frames : [];
      if (call !== undefined && frame?.span.start === call.start && caller === undefined) return undefined;
      throw error;
    }
  }

  valueOfVariable(name: string): Value | undefined {
    return this.machine.globals.find(name)?.value ?? this.machine.globals.keptLocal(name).value;
  }

  /** The variables that have been set, by name. */
  variables(): [string, Value][] {
    return [...this.machine.globals.names().variables].sort().flatMap((name): [string, Value][] => {
      const value = this.valueOfVariable(name);
      return value === undefined ? [] : [[name, value]];
    });
  }
}
