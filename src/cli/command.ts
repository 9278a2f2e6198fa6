/** Exit statuses. Where several things go wrong, the highest one counts. */
export const SUCCESS = 0;
/** An error in a macro, or a finding. */
export const FAILURE = 1;
/** Wrong usage, or a file that cannot be read or written. */
export const TROUBLE = 2;

/** The command line makes no sense. It is reported with a pointer to --help, and status 2. */
export class UsageError extends Error {}

export interface OptionDefinition {
  /** In commander's notation: "--watch", "-o, --output <file>". `--in-place` arrives as `inPlace`. */
  readonly flags: string;
  readonly help: string;
  /** The values arrive as a list. */
  readonly repeatable?: boolean;
  readonly choices?: readonly string[];
}

/** What a module of `commands/` exports as `command`. An option that was not given is undefined. */
export interface Command<Options = never> {
  /** What follows the command's name in its usage line, such as "[options] PATH...". */
  readonly usage: string;
  readonly description: string;
  readonly options: readonly OptionDefinition[];
  /** Command lines, each with what it does. */
  readonly examples: readonly (readonly [line: string, effect: string])[];
  /** Whether it is to print standard input again, improved. An editor replaces its text with that, even after an error. */
  isFilter?(operands: readonly string[], options: Options): boolean;
  /**
   * Returns the exit status. It checks its own operands, and may throw a UsageError or a FileError.
   * `operands` includes those after `--`, of which there are `afterDashes`.
   */
  run(operands: string[], options: Options, afterDashes: number): number | Promise<number>;
}

export interface CommandEntry {
  /** One line for the list of commands. */
  readonly summary: string;
  load(): Promise<{ readonly command: Command }>;
}
