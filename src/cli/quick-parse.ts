import type { OptionDefinition } from "./command.ts";

export interface CommandLine {
  readonly operands: string[];
  readonly options: Record<string, unknown>;
  readonly afterDashes: number;
}

function flagsOf({ flags }: OptionDefinition): string[] {
  return flags.split(/,? /).filter((word) => word.startsWith("-"));
}

function keyOf(option: OptionDefinition): string {
  return (flagsOf(option).at(-1) ?? "")
    .replace(/^--?/, "")
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/**
 * Reads a command line in its plainest spelling, since loading commander takes longer than most macros run.
 * Returns undefined for everything else, which is then commander's to read or to refuse.
 */
export function quickParse(args: readonly string[], definitions: readonly OptionDefinition[]): CommandLine | undefined {
  const operands: string[] = [];
  const options: Record<string, unknown> = {};
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as string;
    if (arg === "--")
      return { operands: operands.concat(args.slice(index + 1)), options, afterDashes: args.length - index - 1 };
    if (arg === "-" || !arg.startsWith("-")) {
      operands.push(arg);
      continue;
    }
    const option = definitions.find((definition) => flagsOf(definition).includes(arg));
    if (option === undefined || option.choices || option.flags.includes("[")) return undefined;
    const value = option.flags.endsWith(">") ? args[++index] : true;
    if (value === undefined) return undefined;
    const key = keyOf(option);
    if (key in options && !option.repeatable) return undefined;
    options[key] = option.repeatable ? [...((options[key] as unknown[] | undefined) ?? []), value] : value;
  }
  return { operands, options, afterDashes: 0 };
}
