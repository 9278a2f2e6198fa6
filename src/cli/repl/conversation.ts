import { homedir } from "node:os";
import type { Host } from "../../builtins/host/host.ts";
import { FileError, onFile } from "../../core/files/file-error.ts";
import { COMMAND_REMEDIES } from "../../core/remedies.ts";
import { MacroError } from "../../engine/errors.ts";
import type { MachineOptions } from "../../engine/machine.ts";
import { resolve } from "../../node/files/file-system.ts";
import { printable } from "../../syntax/diagnostic.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { formatValue } from "../../tools/format/value.ts";
import { Entry } from "../../tools/repl/entry.ts";
import { helpOn } from "../../tools/repl/help.ts";
import { Session } from "../../tools/repl/session.ts";
import { flushOutput, isOnTerminal, paletteOf, printBytes, say, sayError } from "../terminal.ts";

const HELP = `Type a statement to run it, or an expression to see its value:

  point = { .x = 3, .y = 4 }
  point.x * point.y
  insert_string("hello\\n")

  :help NAME  explain a function or a built-in variable
  :load FILE  load a macro file; without FILE, load the last one again
  :text       show the document
  :vars       show the variables
  :quit       leave, as Ctrl-D does
  Tab         complete a name; twice to list the choices
  Ctrl-C      stop a running macro, or drop unfinished input

An \`if\` of several lines waits for its \`else\`; an empty line runs it.
`;

export const COMMANDS = [":help", ":load", ":quit", ":text", ":vars"];

/** Runs work, and returns false if the user stopped it. */
export type Guard = (work: () => void) => boolean;

/** Turns lines of input into entries, runs them and shows what comes of it. */
export class Conversation {
  readonly session: Session;
  /** The lines so far of an entry that has not run yet. */
  entry: Entry | undefined;
  failed = false;
  ended = false;
  /** Whether `entry` is complete, and waits only to see if an `else` follows. */
  private awaitsElse = false;
  private midLine = false;
  private lastLoaded: string | undefined;

  /** Without a `guard` nobody is typing: the lines come from a file or a pipe. */
  constructor(
    host: Host,
    options: MachineOptions,
    private readonly guard?: Guard,
  ) {
    const warn = (message: string): void => this.say(printable(message));
    this.session = new Session(
      { ...host, warn, printBytes: (bytes) => this.print(bytes) },
      { ...options, remedies: COMMAND_REMEDIES },
    );
  }

  take(line: Bytes): void {
    if (this.awaitsElse && /^\s*else\b/.test(line)) this.awaitsElse = false;
    else if (this.awaitsElse && /^\s*(#|$)/.test(line) && this.guard === undefined) return;
    else if (this.awaitsElse) this.finishEntry();
    if (this.entry === undefined && this.obey(line.trim())) return;

    const isFirstLine = this.entry === undefined;
    this.entry ??= new Entry();
    this.entry.add(line);
    // A variable may be called `do`.
    const isVariable = isFirstLine && this.session.valueOfVariable(line.trim()) !== undefined;
    if (this.entry.needsMore && !isVariable) return;
    // Whoever types a whole `if` on one line expects it to run at once.
    this.awaitsElse = !(isFirstLine && this.guard !== undefined) && this.entry.takesElse;
    if (!this.awaitsElse) this.finishEntry();
  }

  dropEntry(): void {
    this.entry = undefined;
    this.awaitsElse = false;
  }

  /** Runs what has been collected, finished or not. */
  finishEntry(): void {
    const text = this.entry?.text;
    this.dropEntry();
    if (text === undefined) return;
    this.attempt(() => {
      const value = this.session.enter(text);
      if (value !== undefined) this.show(`${formatValue(value)}\n`);
    });
    this.ended ||= this.session.exited;
  }

  /** Does work that runs macro code, and reports its error. */
  private attempt(work: () => void): void {
    try {
      if (this.guard === undefined) work();
      else if (!this.guard(work)) {
        this.midLine = true;
        this.say("Stopped.");
      }
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      this.say(error.render(paletteOf("stderr")));
      this.failed = true;
    }
    // The prompt would wipe out a line that has no end.
    if (this.guard !== undefined) this.endLine();
    flushOutput();
  }

  /** Returns false if the line is no command. A newcomer's first words count as commands, unless they are variables. */
  private obey(line: Bytes): boolean {
    const isWord = /^(help|quit|exit)$/.test(line) && this.session.valueOfVariable(line) === undefined;
    if (!line.startsWith(":") && !isWord) return line === "";
    const [, name, argument = ""] = /^:?(\S*)\s*(.*)$/s.exec(fromBytes(line)) ?? [];
    if (name === "quit" || name === "exit" || name === "q") this.ended = true;
    else if (name === "help") this.help(argument);
    else if (name === "load") this.loadTyped(argument.replace(/^"(.*)"$/, "$1"));
    else if (name === "text") this.showText();
    else if (name === "vars")
      for (const [variable, value] of this.session.variables()) this.show(`${variable} = ${formatValue(value)}\n`);
    else this.refuse(`there is no command ${fromBytes(line)}; there are ${COMMANDS.join(", ")}`);
    flushOutput();
    return true;
  }

  private refuse(message: string): void {
    sayError(message);
    this.failed = true;
  }

  private help(name: string): void {
    const answer = name === "" ? { text: HELP.trimEnd() } : helpOn(this.session, name);
    if ("text" in answer) this.show(toBytes(`${answer.text}\n`));
    else this.refuse(answer.problem);
  }

  /** Runs a macro file, so that its functions are defined. Throws a FileError. */
  load(path: string): void {
    const { machine } = this.session;
    this.lastLoaded = path;
    const text = onFile("read", path, () => machine.host.files?.readText(resolve(path), "macro").text ?? "");
    this.attempt(() => machine.perform(machine.load(new Source(path, text), { isRoot: true })));
  }

  private loadTyped(typed: string): void {
    const path = typed === "" ? this.lastLoaded : typed.replace(/^~(?=\/)/, () => homedir());
    try {
      if (path === undefined) this.refuse(":load needs a file");
      else this.load(path);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.refuse(error.message);
    }
  }

  private showText(): void {
    const { text } = this.session.machine.document;
    if (text === "" && this.guard !== undefined) this.say("The document is empty.");
    this.show(isOnTerminal("stdout") ? toBytes(printable(fromBytes(text))) : text);
    this.endLine();
  }

  private print(bytes: Bytes): void {
    if (bytes !== "") this.midLine = !bytes.endsWith("\n");
    printBytes(bytes);
  }

  private endLine(): void {
    if (this.midLine) this.print("\n");
  }

  private show(text: Bytes): void {
    this.endLine();
    this.print(text);
  }

  private say(text: string): void {
    if (this.guard !== undefined) this.endLine();
    say(text);
  }
}
