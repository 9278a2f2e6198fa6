import type { Host } from "../../builtins/host/host.ts";
import { MacroRuntimeError } from "../../engine/errors.ts";
import { Machine } from "../../engine/machine.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import { Source } from "../../syntax/source.ts";
import type { Call } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { ExpressionSource, isBrokenExpression, soleExpression } from "./entry.ts";

/** Whether the only fault is that `call`, which has been made, gave nothing to show. */
function isValueless(error: unknown, call: Call, source: Source): boolean {
  if (!(error instanceof MacroRuntimeError) || !error.message.endsWith("does not return a value")) return false;
  const { line, column } = source.positionAt(call.start);
  return error.macroStack.length === 1 && error.position?.line === line && error.position.column === column;
}

/** An engine whose top-level variables and focus last from one entry to the next. */
export class Session extends Machine {
  /** All that was loaded or typed and may define functions, oldest first. */
  readonly sources: Source[] = [];
  /** Set when the user has called `exit()`. */
  exited = false;
  private entries = 0;

  constructor(host: Host, utf8 = true) {
    super(host, { utf8, keepLocals: true });
  }

  override load(source: Source): Steps<void> {
    this.sources.push(source);
    return super.load(source);
  }

  /** Runs statements, or gives the value of an expression. It throws `MacroError`. */
  enter(text: Bytes): Value | undefined {
    const name = `<input ${++this.entries}>`;
    const expression = soleExpression(text);
    const source = expression || isBrokenExpression(text) ? new ExpressionSource(name, text) : new Source(name, text);
    const call = expression?.kind === "call" ? expression : undefined;
    try {
      const value = this.run(source);
      if (text.includes("define")) this.sources.push(source);
      this.exited = call?.name.text === "exit";
      return value;
    } catch (error) {
      if (call !== undefined && isValueless(error, call, source)) return undefined;
      throw error;
    } finally {
      if (this.workspace.focused !== this.workspace.home) this.workspace.startIn(this.workspace.focused);
    }
  }

  valueOfVariable(name: string): Value | undefined {
    return this.globals.find(name)?.value ?? this.globals.keptLocal(name).value;
  }

  /** The variables that have been set, by name. */
  variables(): [string, Value][] {
    return [...this.globals.names().variables].sort().flatMap((name): [string, Value][] => {
      const value = this.valueOfVariable(name);
      return value === undefined ? [] : [[name, value]];
    });
  }
}
