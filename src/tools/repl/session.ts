import type { Host } from "../../builtins/host/host.ts";
import { Machine, type MachineOptions } from "../../engine/machine.ts";
import { TypedCode } from "../../engine/typed-code.ts";
import type { Value } from "../../runtime/value.ts";
import type { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";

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
    const code = new TypedCode(`<input ${++this.entries}>`, text);
    const { source, call } = code;
    const { workspace } = this.machine;
    try {
      const value = this.machine.perform(code.result(this.machine.evaluate(source, { hasStd: true, isRoot: true })));
      if (text.includes("define")) this.sources.push(source);
      this.exited = call?.name.text === "exit";
      return value;
    } finally {
      if (workspace.focused !== workspace.home) workspace.startIn(workspace.focused);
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
