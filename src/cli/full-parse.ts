import { Command as Commander, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { existsSync } from "../node/files/file-system.ts";
import { type Command, type CommandEntry, UsageError } from "./command.ts";
import type { CommandLine } from "./quick-parse.ts";
import { printLine, sayNotice } from "./terminal.ts";

const EXAMPLES: Command["examples"] = [
  ["nmac run --print tidy.nm notes.txt", "show what a macro makes of a file"],
  ["nmac run -i tidy.nm src/*.c", "edit files in place"],
  ["nmac build tables.nm -o plain.nm", "compile array literals and named arguments for NEdit"],
  ["nmac run --help", "list the options of a command"],
];

function describe(name: string, description: string, examples: Command["examples"]): Commander {
  const lines = examples.map(([line, effect]) => `  # ${effect}\n  ${line}`);
  return new Commander(name)
    .description(description)
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", `\nExamples:\n${lines.join("\n\n")}`)
    .configureOutput({ writeOut: (text) => printLine(text.trimEnd()), writeErr: () => {} })
    .exitOverride();
}

/** Returns false if commander has answered by itself, with help or the version. */
function parse(commander: Commander, args: readonly string[]): boolean {
  try {
    commander.parse(args, { from: "user" });
    return true;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return false;
    const unknown = /^error: unknown option '(.*)'/.exec(error.message)?.[1];
    const hint = unknown !== undefined && existsSync(unknown) ? `; for the file, write ./${unknown}` : "";
    throw new UsageError(error.message.replace(/^error: /, "").replace("\n", " ") + hint);
  }
}

/** Returns undefined if the command line asked for help, which has then been shown. */
export function fullParse(name: string, command: Command, args: readonly string[]): CommandLine | undefined {
  const commander = describe(`nmac ${name}`, command.description, command.examples).usage(command.usage);
  for (const { flags, help, repeatable, choices } of command.options) {
    const option = new Option(flags, repeatable ? `${help}; repeatable` : help);
    // `--no-sync` is a plain switch, as it is to `quickParse`.
    option.negate = false;
    if (choices) option.choices(choices);
    if (repeatable) option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    else
      commander.on(`option:${option.name()}`, (value?: string) => {
        const earlier: unknown = commander.getOptionValue(option.attributeName());
        if (typeof earlier === "string" && earlier !== value)
          sayNotice(`${option.long} takes one value, so '${value}' replaces '${earlier}'`);
      });
    commander.addOption(option);
  }
  // Commander drops the `--`, so its place is marked by a word that no argument can be.
  const marked = args.flatMap((arg, index) =>
    arg === "--" && !takesValue(commander, args, index) ? [arg, "\0"] : [arg],
  );
  if (!parse(commander.allowExcessArguments(), marked)) return undefined;
  const operands = commander.args.filter((operand) => operand !== "\0");
  const dashes = commander.args.indexOf("\0");
  return { operands, options: commander.opts(), afterDashes: dashes < 0 ? 0 : operands.length - dashes };
}

/** Whether the argument at `index` is the value of the option before it. */
function takesValue(commander: Commander, args: readonly string[], index: number): boolean {
  const before = args[index - 1];
  const needsValue = commander.options.some(({ required, short, long }) => required && [short, long].includes(before));
  return before !== undefined && needsValue && !takesValue(commander, args, index - 1);
}

/** Answers a command line that names no command: with help, the version, or a UsageError. */
export function answerWithoutCommand(commands: Readonly<Record<string, CommandEntry>>, args: readonly string[]): void {
  const [first] = args;
  if (first?.endsWith(".nm") || first === "-e") throw new UsageError(`a command comes first, as in: nmac run ${first}`);
  const program = describe("nmac", "Runs, tests and compiles NEdit macros, without a display.", EXAMPLES)
    .usage("COMMAND [options] ...")
    .version(manifest.version, "-V, --version", "show the version")
    .helpCommand("help [command]", "show the help of a command");
  for (const [name, { summary }] of Object.entries(commands)) program.command(name).description(summary);
  parse(program, first === undefined ? ["--help"] : first === "help" && args[1] ? args.slice(1) : args);
}
