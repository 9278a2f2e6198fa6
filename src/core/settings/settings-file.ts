import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";

/** One setting as its file holds it. */
export interface Entry {
  /** Without quotes and escapes. */
  readonly value: Bytes;
  /** Where its name stands. */
  readonly line: number;
  /** The offsets of its first line's start, and of the line end that closes it. */
  readonly start: number;
  readonly end: number;
}

export type Notify = (notice: string) => void;

/** How a kind of file spells simple values. Each function returns undefined for what the editor cannot read. */
export interface Spelling {
  flag(value: Bytes): boolean | undefined;
  integer(value: Bytes): number | undefined;
  /** The place of a choice among its words. */
  choice(value: Bytes, words: readonly string[]): number | undefined;
  describeChoices(words: readonly string[]): string;
}

/** The entries of a `nedit.rc` or a `config.ini`, by their names without the prefix. A missing one is undefined. */
export class SettingsFile {
  constructor(
    readonly path: string,
    readonly entries: ReadonlyMap<string, Entry>,
    private readonly spelling: Spelling,
    private readonly notify: Notify,
  ) {}

  text(name: string): Bytes | undefined {
    return this.entries.get(name)?.value;
  }

  flag(name: string): boolean | undefined {
    return this.simple(name, this.spelling.flag, "True or False", false, "False");
  }

  integer(name: string): number | undefined {
    return this.simple(name, this.spelling.integer, "a whole number", 0, "0");
  }

  /** `choices` has NEdit's words in NEdit's order, which gives NEdit-ng's numbers. */
  choice<const Type>(name: string, choices: Readonly<Record<string, Type>>): Type | undefined {
    const words = Object.keys(choices);
    const read = (value: Bytes): number | undefined => this.spelling.choice(value, words);
    const index = this.simple(name, read, `one of ${this.spelling.describeChoices(words)}`, 0, `${words[0]}`);
    return index === undefined ? undefined : Object.values(choices)[index];
  }

  /** Reads a list, such as a menu. An Error that `parse` throws becomes a FileError that names the line. */
  list<Type>(name: string, parse: (value: Bytes, notify: Notify) => Type): Type | undefined {
    const entry = this.entries.get(name);
    try {
      return entry && parse(entry.value, (notice) => this.complain(name, notice));
    } catch (error) {
      throw new FileError("read", `${this.path}:${entry?.line}`, `${name}: ${(error as Error).message}`);
    }
  }

  complain(name: string, notice: string): void {
    this.notify(`${this.path}:${this.entries.get(name)?.line}: ${name}: ${notice}`);
  }

  /** In place of a value that they cannot read, the editors take the first or zero, not their default. */
  private simple<Type>(
    name: string,
    read: (value: Bytes) => Type | undefined,
    expected: string,
    zero: Type,
    zeroShown: string,
  ): Type | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const known = read(value);
    if (known === undefined)
      this.complain(name, `"${fromBytes(value)}" is not ${expected}, so it counts as ${zeroShown}, as in the editor`);
    return known ?? zero;
  }
}
