// Breakpoints and stepping, for macros that run in steps. It knows no protocol, and also runs in a browser.
import { Fault } from "../../runtime/fault.ts";
import type { Activation, Observer, Pause } from "../../runtime/observer.ts";
import { toInteger } from "../../runtime/operators.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { MacroError, MacroRuntimeError } from "../errors.ts";
import type { Machine } from "../machine.ts";
import { atCaller } from "../std.ts";
import { TypedCode } from "../typed-code.ts";
import { Breakpoint, type BreakpointOptions, stoppingPlaces } from "./breakpoints.ts";
import { preview } from "./preview.ts";

export type Resumption = "continue" | "in" | "over" | "out";

export interface Stop {
  readonly reason: "entry" | "step" | "pause" | "breakpoint" | "function breakpoint" | "exception" | "dialog";
  /** The error, or the dialog's question. */
  readonly text?: string | undefined;
  readonly breakpoints?: readonly Breakpoint[];
}

export interface DebugListener {
  stopped(stop: Stop): void;
  log(text: string): void;
  /** One name for a file, under whatever name it was loaded. */
  identify(source: Source): string;
}

const LOGGED_BYTES = 1000;
const EVALUATION_MS = 10_000;

export class Debugger implements Observer {
  /** The running functions, outermost first. */
  readonly stack: Activation[] = [];
  stopsAtErrors = true;
  /** Why the macro waits, while it does. */
  stop: Stop | undefined;
  /** The one that runs the macro. It must have been made with this observer. */
  machine: Machine | undefined;
  private readonly byFile = new Map<string, Map<number, Breakpoint[]>>();
  private readonly identities = new WeakMap<Source, string>();
  private byFunction = new Map<string, Breakpoint[]>();
  /** A stop that is due at the next statement at this depth or above. */
  private wanted: { readonly reason: Stop["reason"]; readonly depth: number } | undefined;
  /** Where a step began. It does not end later on that line. */
  private origin: { readonly activation: Activation; offset: number } | undefined;
  private readonly started = new WeakSet<Activation>();
  private readonly reported = new WeakSet<Fault>();
  private evaluations = 0;
  private wake: (() => void) | undefined;

  constructor(private readonly listener: DebugListener) {}

  /** Replaces those of a file. Each moves down to the next line that has a statement. */
  setBreakpoints(
    source: Source,
    wanted: readonly (BreakpointOptions & { readonly line: number })[],
  ): { breakpoint: Breakpoint; line: number }[] {
    const places = stoppingPlaces(source);
    const byOffset = new Map<number, Breakpoint[]>();
    this.byFile.set(this.listener.identify(source), byOffset);
    return wanted.map((options) => {
      const breakpoint = new Breakpoint(options);
      const offset = places.find((place) => source.lineAt(place) >= options.line);
      if (offset === undefined) breakpoint.problem = "there is no statement on this line or below it";
      else byOffset.set(offset, [...(byOffset.get(offset) ?? []), breakpoint]);
      return { breakpoint, line: offset === undefined ? options.line : source.lineAt(offset) };
    });
  }

  /** They stop at the function's first statement. */
  setFunctionBreakpoints(wanted: readonly (BreakpointOptions & { readonly name: string })[]): Breakpoint[] {
    this.byFunction = new Map();
    return wanted.map((options) => {
      const [name, breakpoint] = [options.name.trim(), new Breakpoint(options)];
      this.byFunction.set(name, [...(this.byFunction.get(name) ?? []), breakpoint]);
      return breakpoint;
    });
  }

  /** Stops at the next statement. */
  pause(reason: "pause" | "entry" = "pause"): void {
    if (this.stop !== undefined) return;
    this.wanted = { reason, depth: Infinity };
    this.origin = undefined;
  }

  resume(how: Resumption): void {
    const { length } = this.stack;
    const activation = this.stack.at(-1);
    this.wanted =
      how === "continue" ? undefined : { reason: "step", depth: { in: Infinity, over: length, out: length - 1 }[how] };
    this.origin = activation && { activation, offset: activation.offset };
    this.stop = undefined;
    this.wake?.();
  }

  /** Stops where the macro is, until `resume`. A host can wait for this to have a dialog answered. */
  wait(stop: Stop): Promise<void> {
    this.stop = stop;
    const resumed = new Promise<void>((resolve) => {
      this.wake = resolve;
    });
    this.listener.stopped(stop);
    return resumed;
  }

  get wasStepping(): boolean {
    return this.wanted !== undefined;
  }

  get isEvaluating(): boolean {
    return this.evaluations > 0;
  }

  /** Runs an expression or statements in a frame. No breakpoint stops them. It throws `MacroError`. */
  async evaluate(text: string, activation: Activation): Promise<Value | undefined> {
    const [machine, code] = [this.machine as Machine, new TypedCode("<input>", toBytes(text))];
    const signal = AbortSignal.timeout(EVALUATION_MS);
    this.evaluations++;
    try {
      return await machine.performAsync(code.result(machine.evaluateIn(activation, code.source)), signal);
    } catch (error) {
      throw error === signal.reason
        ? new MacroRuntimeError(new Fault(`stopped after ${EVALUATION_MS / 1000} s`), undefined)
        : error;
    } finally {
      this.evaluations--;
    }
  }

  enter(activation: Activation): void {
    if (!this.isEvaluating) this.stack.push(activation);
  }

  leave(activation: Activation): void {
    if (this.stack.at(-1) === activation) this.stack.pop();
  }

  reach(activation: Activation): Pause {
    if (this.isEvaluating) return undefined;
    const isFirst = this.byFunction.size > 0 && activation.name !== undefined && !this.started.has(activation);
    if (activation.name !== undefined) this.started.add(activation);
    const ofFunction = isFirst ? this.struck(this.byFunction.get(activation.name ?? ""), activation) : [];
    const ofLine = this.struck(this.breakpointsIn(activation.source)?.get(activation.offset), activation);
    if (ofFunction.length + ofLine.length > 0)
      return this.wait({
        reason: ofFunction.length > 0 ? "function breakpoint" : "breakpoint",
        breakpoints: [...ofFunction, ...ofLine],
      });
    const { wanted } = this;
    if (wanted === undefined || this.stack.length > wanted.depth || this.continuesLine(activation)) return undefined;
    return this.wait({ reason: wanted.reason });
  }

  fail(error: unknown): Pause {
    if (!(error instanceof Fault) || !this.stopsAtErrors || this.isEvaluating || this.reported.has(error))
      return undefined;
    this.reported.add(error);
    return this.wait({ reason: "exception", text: fromBytes(atCaller(error).message.slice(0, LOGGED_BYTES)) });
  }

  private continuesLine(activation: Activation): boolean {
    const { origin } = this;
    const { source, offset } = activation;
    if (
      origin?.activation !== activation ||
      offset <= origin.offset ||
      source.lineAt(offset) !== source.lineAt(origin.offset)
    )
      return false;
    origin.offset = offset;
    return true;
  }

  private breakpointsIn(source: Source): ReadonlyMap<number, Breakpoint[]> | undefined {
    if (this.byFile.size === 0) return undefined;
    const identity = this.identities.get(source) ?? this.listener.identify(source);
    this.identities.set(source, identity);
    return this.byFile.get(identity);
  }

  /** Those that stop the macro now. A condition that fails stops it too, so that its error is seen. */
  private struck(breakpoints: readonly Breakpoint[] = [], activation: Activation): readonly Breakpoint[] {
    return breakpoints.filter((breakpoint) => {
      const { problem, condition, message } = breakpoint;
      if (problem !== undefined) return false;
      const truth = condition ? this.attempt(condition, activation, (value) => toInteger(value ?? 0)) : 1;
      if (truth instanceof MacroError) this.listener.log(`the breakpoint's condition failed: ${truth.message}\n`);
      else if (truth === 0 || !breakpoint.hit()) return false;
      if (message === undefined) return true;
      const show = (value: Value = ""): Bytes =>
        typeof value === "object" ? preview(value, LOGGED_BYTES) : `${value}`;
      const pieces = message.map((piece) =>
        typeof piece === "string" ? toBytes(piece) : this.attempt(piece, activation, show),
      );
      this.listener.log(
        `${pieces.map((piece) => (piece instanceof MacroError ? `<${piece.message}>` : fromBytes(piece ?? ""))).join("")}\n`,
      );
      return false;
    });
  }

  private attempt<Result>(
    code: TypedCode,
    activation: Activation,
    use: (value: Value | undefined) => Result,
  ): Result | MacroError | undefined {
    const machine = this.machine as Machine;
    function* steps(): Steps<Result> {
      return use(yield* code.result(machine.evaluateIn(activation, code.source)));
    }
    this.evaluations++;
    try {
      return machine.perform(steps());
    } catch (error) {
      if (error instanceof MacroError) return error;
      throw error;
    } finally {
      this.evaluations--;
    }
  }
}
