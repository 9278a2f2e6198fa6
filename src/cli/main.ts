import { describeFailure, errorCode } from "../core/files/file-error.ts";
import { isTerminal } from "../node/files/descriptors.ts";
import { sweepDraftsAtDeath } from "../node/files/drafts.ts";
import { commandArguments } from "../node/files/process-strings.ts";
import { readStandardInput } from "../node/files/read-file.ts";
import { guardMemory } from "../node/process/memory-limit.ts";
import { type Command, type CommandEntry, SUCCESS, TROUBLE, UsageError } from "./command.ts";
import { answerWithoutCommand, fullParse } from "./full-parse.ts";
import { type CommandLine, quickParse } from "./quick-parse.ts";
import { flushOutput, hasPrinted, printBytes, say, sayError } from "./terminal.ts";

function report(error: unknown): number {
  sayError(error instanceof UsageError ? error.message : describeFailure(error));
  return TROUBLE;
}

async function carryOut(command: Command, { operands, options, afterDashes }: CommandLine): Promise<number> {
  try {
    return await command.run(operands, options as never, afterDashes);
  } finally {
    if (command.isFilter?.(operands, options as never) && !hasPrinted() && !isTerminal(0))
      printBytes(readStandardInput().toString("latin1"));
  }
}

async function dispatch(commands: Readonly<Record<string, CommandEntry>>, args: readonly string[]): Promise<number> {
  const [name = "", ...rest] = args[0] === "help" && args[1] !== undefined ? [args[1], "--help"] : args;
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined;
  try {
    if (entry === undefined) {
      answerWithoutCommand(commands, args);
      return args.length === 0 ? TROUBLE : SUCCESS;
    }
    const { command } = await entry.load();
    const line = quickParse(rest, command.options) ?? fullParse(name, command, rest);
    return line ? await carryOut(command, line) : SUCCESS;
  } catch (error) {
    report(error);
    if (error instanceof UsageError) say(`Try 'nmac ${entry ? `${name} ` : ""}--help'.`);
    return TROUBLE;
  }
}

/** Runs the command that the process's arguments name, and sets the exit status. */
export async function main(commands: Readonly<Record<string, CommandEntry>>): Promise<void> {
  guardMemory();
  sweepDraftsAtDeath();
  process.on("exit", flushOutput);
  process.on("uncaughtException", (error) => process.exit(errorCode(error) === "EPIPE" ? undefined : report(error)));
  const status = await dispatch(commands, commandArguments());
  process.exitCode = Math.max(status, Number(process.exitCode ?? SUCCESS));
  flushOutput();
}
