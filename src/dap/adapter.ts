// The Debug Adapter Protocol in front of the engine's debugger.

import { basename } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { DebugSession, Event, Response } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { describeFailure, onFile } from "../core/files/file-error.ts";
import { SourceFiles } from "../core/files/source-files.ts";
import type { Breakpoint } from "../engine/debug/breakpoints.ts";
import { Debugger, type Resumption, type Stop } from "../engine/debug/debugger.ts";
import { MacroError } from "../engine/errors.ts";
import { existsSync, identityOf, resolve } from "../node/files/file-system.ts";
import { nodeSystem } from "../node/system.ts";
import type { Awaitable } from "../runtime/steps.ts";
import type { Source } from "../syntax/source.ts";
import { type Bytes, toValidUnicode } from "../text/bytes.ts";
import { Dialogs } from "./dialogs.ts";
import { Inspection } from "./inspection.ts";
import { type Launch, prepareLaunch } from "./launch.ts";
import { REQUESTS, RequestError, type Requests, readRequest } from "./requests.ts";

const THREAD = 1;
const ERRORS = "errors";
const MOST_GATHERED = 1 << 16;

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsFunctionBreakpoints: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: [{ filter: ERRORS, label: "Run-time errors", default: true }],
};

/** Each gives the body of its reply, if that has one. */
// biome-ignore lint/suspicious/noConfusingVoidType: most handlers return nothing
type Handlers = { readonly [Name in keyof Requests]: (args: Requests[Name]) => Awaitable<object | void> };

export class DebugAdapter extends DebugSession {
  private readonly debug = new Debugger({
    stopped: (stop) => this.announce(stop),
    log: (text) => this.output(text, "console"),
    identify: ({ path }) => identityOf(path),
  });
  private readonly dialogs = new Dialogs(this.debug, (text) => this.output(`${text}\n`, "important"));
  private readonly abort = new AbortController();
  private readonly printed = new StringDecoder("utf8");
  private readonly ids = new WeakMap<Breakpoint, number>();
  /** Code that is no file, such as that of `repeat_macro`. Its reference is its place here, from 1. */
  private readonly unfiled: Source[] = [];
  private gathered = { category: "stdout", output: "" };
  private numbers = 0;
  /** What to add to our lines and columns. */
  private base = { line: 0, column: 0 };
  private launch: Launch | undefined;
  private isConfigured = false;
  private isStarted = false;
  private isDebugging = true;
  private inspection: Inspection | undefined;
  /** What must follow the reply to the request at hand. */
  private afterReply: (() => void) | undefined;
  private queue: Promise<void> = Promise.resolve();

  /** The base class would also end at a message that is no JSON. */
  override shutdown(): void {}

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    // One after another, so that nothing resumes a macro while code is evaluated in it.
    this.queue = this.queue.then(() => this.reply(request));
  }

  private async reply(request: DebugProtocol.Request): Promise<void> {
    const response: DebugProtocol.Response = new Response(request);
    try {
      if (!Object.hasOwn(REQUESTS, request.command))
        throw new RequestError(`the request ${request.command} is not supported`);
      response.body = await this.handle(request.command as keyof Requests, request.arguments);
    } catch (error) {
      const isExpected = error instanceof RequestError || error instanceof MacroError;
      const isAboutFile = error instanceof MacroError && request.command === "launch";
      response.success = false;
      response.message = isAboutFile ? error.render() : isExpected ? error.message : describeFailure(error);
    }
    this.sendGathered();
    this.sendResponse(response);
    const { afterReply } = this;
    this.afterReply = undefined;
    afterReply?.();
  }

  private handle<Name extends keyof Requests>(command: Name, given: unknown): unknown {
    return this.handlers[command](readRequest(command, given));
  }

  private readonly handlers: Handlers = {
    initialize: ({ linesStartAt1, columnsStartAt1 }) => {
      this.base = { line: linesStartAt1 ? 0 : -1, column: columnsStartAt1 ? 0 : -1 };
      this.afterReply = () => this.sendEvent(new Event("initialized"));
      return CAPABILITIES;
    },
    launch: async (request) => {
      if (this.launch !== undefined) throw new RequestError("this session has launched a macro already");
      const { cwd } = request;
      if (cwd) onFile("read", cwd, () => process.chdir(cwd));
      this.isDebugging = !request.noDebug;
      this.dialogs.answers = request.answers;
      this.launch = await prepareLaunch(request, {
        print: (text: Bytes) => this.output(this.printed.write(Buffer.from(text, "latin1")), "stdout"),
        say: (text, isError) => this.output(`${text}\n`, isError ? "stderr" : "console"),
        dialog: this.dialogs.ask,
      });
      this.afterReply = () => this.startIfReady();
    },
    configurationDone: () => {
      this.isConfigured = true;
      this.afterReply = () => this.startIfReady();
    },
    setBreakpoints: ({ source: { path }, breakpoints }) => {
      const wanted = breakpoints.map((each) => ({ ...each, line: each.line - this.base.line }));
      if (!existsSync(path))
        return { breakpoints: wanted.map(() => ({ verified: false, message: `there is no file ${path}` })) };
      const set = this.debug.setBreakpoints(new SourceFiles(nodeSystem, undefined).read(resolve(path)), wanted);
      return {
        breakpoints: set.map(({ breakpoint, line }) => ({ ...this.describe(breakpoint), line: line + this.base.line })),
      };
    },
    setFunctionBreakpoints: ({ breakpoints }) => ({
      breakpoints: this.debug.setFunctionBreakpoints(breakpoints).map((breakpoint) => this.describe(breakpoint)),
    }),
    setExceptionBreakpoints: ({ filters }) => {
      this.debug.stopsAtErrors = filters.length > 0;
    },
    threads: () => ({ threads: [{ id: THREAD, name: "macro" }] }),
    continue: () => this.resume("continue"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => this.debug.pause(),
    stackTrace: ({ startFrame, levels }) => {
      this.stopped();
      const { stack } = this.debug;
      const frames = stack.toReversed().slice(startFrame, levels ? startFrame + levels : undefined);
      const stackFrames = frames.map(({ name = "top level", source, offset }, at) => {
        const { line, column } = source.positionAt(Math.max(0, offset));
        const id = stack.length - startFrame - at;
        return {
          id,
          name,
          source: this.describeSource(source),
          line: line + this.base.line,
          column: column + this.base.column,
        };
      });
      return { stackFrames, totalFrames: stack.length };
    },
    scopes: ({ frameId }) => ({ scopes: this.stopped().scopes(frameId) }),
    variables: (request) => ({ variables: this.stopped().variables(request) }),
    setVariable: (request) => this.stopped().setVariable(request),
    evaluate: async ({ expression, frameId, context }) => {
      const inspection = this.stopped();
      if (this.dialogs.isWaiting && (context ?? "repl") === "repl") return this.answer(expression);
      if (context === "hover" && /\w\s*\(|\+\+|--|[^=!<>]=[^=]/.test(expression))
        throw new RequestError("hovering runs no code");
      const { value, ...rest } = await inspection.evaluate(expression, inspection.frame(frameId));
      return { result: value, ...rest };
    },
    exceptionInfo: () => {
      if (this.debug.stop?.reason !== "exception") throw new RequestError("the macro has not stopped at an error");
      return { exceptionId: "error", description: this.debug.stop.text, breakMode: "always" };
    },
    source: ({ sourceReference }) => {
      const source = this.unfiled[sourceReference - 1];
      if (source === undefined) throw new RequestError(`there is no source ${sourceReference}`);
      return { content: toValidUnicode(source.text) };
    },
    terminate: () => {
      this.afterReply = () => (this.isStarted ? this.abort.abort() : this.sendEvent(new Event("terminated")));
    },
    disconnect: () => {
      this.afterReply = () => process.stdout.write("", () => process.exit());
    },
  };

  private startIfReady(): void {
    if (this.launch === undefined || !this.isConfigured || this.isStarted) return;
    this.isStarted = true;
    void this.launch(this.debug, this.abort.signal)
      .catch((error: unknown) => {
        if (!this.abort.signal.aborted) this.output(`${describeFailure(error)}\n`, "stderr");
        return false;
      })
      .then((succeeded) => {
        this.inspection = undefined;
        this.output(this.printed.end(), "stdout");
        this.sendEvent(new Event("exited", { exitCode: succeeded ? 0 : 1 }));
        this.sendEvent(new Event("terminated"));
      });
  }

  private announce({ reason, text, breakpoints = [] }: Stop): void {
    if (!this.isDebugging && reason !== "dialog") {
      this.debug.resume("continue");
      return;
    }
    this.inspection = new Inspection(this.debug, () => ++this.numbers);
    const hitBreakpointIds = breakpoints.map((breakpoint) => this.ids.get(breakpoint));
    this.sendEvent(
      new Event("stopped", {
        reason,
        text,
        description: text,
        hitBreakpointIds,
        threadId: THREAD,
        allThreadsStopped: true,
      }),
    );
  }

  private stopped(): Inspection {
    if (this.inspection === undefined) throw new RequestError("the macro is not stopped");
    return this.inspection;
  }

  private resume(how: Resumption): object {
    this.stopped();
    this.inspection = undefined;
    this.afterReply = () => this.debug.resume(how);
    return {};
  }

  private answer(text: string): object {
    this.dialogs.answer(text);
    this.inspection = undefined;
    this.afterReply = () => {
      this.sendEvent(new Event("continued", { threadId: THREAD, allThreadsContinued: true }));
      this.debug.resume(this.debug.wasStepping ? "over" : "continue");
    };
    return { result: "", variablesReference: 0 };
  }

  private describe(breakpoint: Breakpoint): DebugProtocol.Breakpoint {
    const { problem } = breakpoint;
    this.ids.set(breakpoint, ++this.numbers);
    return { id: this.numbers, verified: problem === undefined, ...(problem && { message: problem }) };
  }

  private describeSource(source: Source): DebugProtocol.Source {
    if (existsSync(source.path)) return { name: basename(source.path), path: resolve(source.path) };
    if (!this.unfiled.includes(source)) this.unfiled.push(source);
    return { name: source.name, sourceReference: this.unfiled.indexOf(source) + 1 };
  }

  /** Output is gathered until the macro pauses, since an event for each `t_print` would fill the memory. */
  private output(output: string, category: string): void {
    if (category !== this.gathered.category) this.sendGathered();
    if (this.gathered.output === "") setImmediate(() => this.sendGathered());
    this.gathered = { category, output: this.gathered.output + output };
    if (this.gathered.output.length >= MOST_GATHERED || category !== "stdout") this.sendGathered();
  }

  private sendGathered(): void {
    const { gathered } = this;
    this.gathered = { ...gathered, output: "" };
    if (gathered.output !== "") super.sendEvent(new Event("output", gathered));
  }

  override sendEvent(event: DebugProtocol.Event): void {
    this.sendGathered();
    super.sendEvent(event);
  }
}
