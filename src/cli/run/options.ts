import { AS_OPTION } from "../as-option.ts";
import type { OptionDefinition } from "../command.ts";

export interface RunOptions {
  readonly eval?: string[];
  readonly load?: string[];
  readonly arg?: string[];
  readonly answer?: string[];
  readonly as?: string;
  readonly config?: string;
  readonly command?: string;
  readonly print?: boolean;
  readonly inPlace?: boolean;
  readonly backup?: string;
  readonly noSync?: boolean;
  readonly diff?: boolean;
  readonly check?: boolean;
  readonly glob?: string[];
  readonly together?: boolean;
  readonly encoding?: string;
  readonly jobs?: string;
  readonly timeout?: string;
  readonly sandbox?: boolean;
  readonly trace?: boolean;
  readonly profile?: boolean;
}

export const NO_SYNC: OptionDefinition = {
  flags: "--no-sync",
  help: "do not wait for the disk, as sed -i does not; a power cut may then leave a file empty",
};

export const RUN_OPTIONS: readonly OptionDefinition[] = [
  { flags: "-e, --eval <code>", help: "run this line of code in place of a macro file", repeatable: true },
  { flags: "-l, --load <file>", help: "load a macro library first", repeatable: true },
  { flags: "--arg <name=value>", help: "a named argument, which the macro reads as $args.name", repeatable: true },
  { flags: "--answer <text>", help: "answer the next dialog", repeatable: true },
  AS_OPTION,
  { flags: "--config <path>", help: "use an editor's settings folder: its autoload.nm, menus and preferences" },
  { flags: "--command <name>", help: "run this item of the menus of --config in place of a macro file" },
  { flags: "-p, --print", help: "write the resulting text to standard output" },
  { flags: "-i, --in-place", help: "write the resulting text back to each file that changed" },
  { flags: "--backup <suffix>", help: "with -i, keep each original under its name plus this suffix" },
  NO_SYNC,
  { flags: "--diff", help: "print the changes as a unified diff" },
  { flags: "--check", help: "change nothing; list the files that would change, and fail if there are any" },
  {
    flags: "--glob <pattern>",
    help: "take only the files that match; with a leading !, leave them out",
    repeatable: true,
  },
  { flags: "--together", help: "open all files as the documents of one run" },
  { flags: "--encoding <name>", help: 'the files\' encoding, in place of detection; "bytes" is exactly NEdit 5.7' },
  { flags: "-j, --jobs <n>", help: "work on this many files at once (default: as many as pays)" },
  { flags: "--timeout <seconds>", help: "stop each run that takes longer" },
  { flags: "--sandbox", help: "deny the shell, the environment and all files but the named ones" },
  { flags: "--trace", help: "show each statement and what it changes, on standard error" },
  { flags: "--profile", help: "list the time and the calls of each function, on standard error" },
];
