import { sweepDraftsAtDeath } from "../node/files/drafts.ts";
import { describeCause, errorCode, FileError } from "../node/files/file-error.ts";
import { commandArguments } from "../node/files/process-strings.ts";
import { guardMemory } from "../node/process/memory-limit.ts";
import { type CommandEntry, SUCCESS, TROUBLE, UsageError } from "./command.ts";
import { answerWithoutCommand, fullParse } from "./full-parse.ts";
import { quickParse } from "./quick-parse.ts";
import { flushOutput, say, sayError } from "./terminal.ts";

function report(error: unknown): number {
  if (error instanceof UsageError || error instanceof FileError) sayError(error.message);
  else sayError(`internal error: ${describeCause(error)}`);
  return TROUBLE;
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
    return line ? await command.run(line.operands, line.options as never, line.afterDashes) : SUCCESS;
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
