import type { Document } from "../../editor/document.ts";
import type { Bytes } from "../../text/bytes.ts";
import { action, type Routine } from "./builtin.ts";
import { options } from "./parameters.ts";

/** What a key does, given the option words that follow the action's name. */
export type Command = (document: Document, options: readonly Bytes[]) => void;

/** The name by which NEdit's older versions knew an action. */
export function hyphenated(name: string): string[] {
  return name.includes("_") ? [name.replaceAll("_", "-")] : [];
}

/** Option words come in any order and any case, and unknown ones are ignored. */
export function has(options: readonly Bytes[], word: string): boolean {
  return options.some((option) => option.length === word.length && option.toLowerCase() === word);
}

/** An action whose arguments are all option words. */
export function command(name: string, summary: string, run: Command, aliases = hyphenated(name)): Routine {
  return action({
    name,
    aliases,
    summary,
    parameters: [options()],
    run: ({ document }, options) => run(document, options),
  });
}

/** A command that changes the text. */
export function edit(name: string, summary: string, run: Command, aliases = hyphenated(name)): Routine {
  return { ...command(name, summary, run, aliases), effects: ["edits"] };
}
