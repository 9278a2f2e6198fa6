import type { Builtin } from "../builtins/declare/builtin.ts";
import type { Context } from "../builtins/declare/context.ts";
import type { Parameter } from "../builtins/declare/parameters.ts";
import type { Support } from "../compiler/support.ts";
import type { Document } from "../editor/document.ts";
import type { EditorName } from "../editor/editor-names.ts";
import { EDITOR_NAMES } from "../editor/editor-names.ts";
import type { Fault } from "../runtime/fault.ts";
import type { Value } from "../runtime/value.ts";
import type { Span } from "../syntax/source.ts";
import type { Program } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import type { Query, Searching } from "./search-call.ts";

/** What a difference can do to the run that meets it. */
export interface Verdicts {
  readonly editor: EditorName;
  /** Ends the run. `detail` says what this run's values are. */
  stop(detail?: string): never;
  /** Says that a habit has just given another value than `nmac` would. */
  note(): void;
}

/** As much of a call as its code can show. */
export interface Written {
  readonly name: string;
  readonly kind: Builtin["kind"];
  readonly parameters: readonly Parameter[];
  readonly args: readonly (Value | undefined)[];
}

/** A call of a built-in, or a read of a built-in variable. */
export interface Call extends Verdicts, Written {
  readonly context: Context;
  /** The one that has the focus. */
  readonly document: Document;
  /** As the macro gave them. */
  readonly args: readonly Value[];
  /** An argument as text or as a number; undefined if it is missing or cannot be one. */
  text(index: number): Bytes | undefined;
  integer(index: number): number | undefined;
  /** Does what `nmac` does, with these or the given arguments. */
  proceed(args?: readonly Value[]): Value | undefined;
  /** To stop by, after the call has ended. */
  later(): Verdicts;
  /** The outcome of a habit whose result is `theirs` where `nmac` gives `ours`. */
  instead(theirs: Value | undefined, ours?: Value): Outcome;
}

export interface Outcome {
  readonly result: Value | undefined;
}

/** Gives nothing to let the call go on as usual. */
// biome-ignore lint/suspicious/noConfusingVoidType: most hooks only stop
export type Hook = (call: Call) => Outcome | undefined | void;

/**
 * One way in which an editor differs from `nmac`. A habit is copied, and anything else stops the run. The run, the lint
 * rules and docs/differences.md all come from these.
 */
export interface Difference {
  readonly id: string;
  readonly editors: readonly EditorName[];
  /** Completes "in NEdit, …". */
  readonly what: string;
  readonly remedy: string;
  /** A macro that meets it on an empty document. The tests run it. */
  readonly example: string;
  /** The `nedit.rc` that the example needs, if any. */
  readonly settings?: string;
  /** For a habit: what the example prints in the editor, or the words "an error". */
  readonly prints?: string;
  /** By the names of built-ins, with blanks between them. `*action` stands for every action. */
  readonly calls?: Readonly<Record<string, Hook>>;
  /** For a text that a function gets where it takes a number: true to stop, or the number that the editor takes it for. */
  readonly textAsNumber?: (text: Bytes) => boolean | number;
  /** Any routine that searches meets it if it `suspects` the pattern, and the run's text `meets` it. */
  readonly search?: {
    /** Whether the pattern alone makes it so likely that `nmac check` warns. */
    readonly isLikely?: true;
    suspects(query: Query): boolean;
    meets(searching: Searching): boolean;
  };
  /**
   * Like `calls`, for those that stop by their arguments alone. So `nmac check` asks too, with undefined for each
   * argument that is no constant.
   */
  readonly refuses?: Readonly<Record<string, (call: Written) => unknown>>;
  /** Operations of the language that work another way. */
  readonly runtime?: (verdicts: Verdicts, usual: Support) => Partial<Support>;
  /** The value that the editor reads from a number or a string, with its quotes. */
  readonly literal?: (value: number | Bytes, spelling: Bytes) => number | Bytes;
  /** The place in a file at which the editor reads it another way, if any. */
  readonly inText?: (program: Program) => Span | undefined;
  /** Whether the editor does not get over this error. `code` is the text at its place. */
  readonly atFault?: (fault: Fault, code: Bytes) => boolean;
}

export const ALL = EDITOR_NAMES;
export const NEDIT: readonly EditorName[] = ["nedit"];
export const XNEDIT: readonly EditorName[] = ["xnedit"];
export const NG: readonly EditorName[] = ["nedit-ng"];
export const MOTIF: readonly EditorName[] = ["nedit", "xnedit"];
export const FORKS: readonly EditorName[] = ["xnedit", "nedit-ng"];
export const NOT_XNEDIT: readonly EditorName[] = ["nedit", "nedit-ng"];

export function stopIf(meets: (call: Call) => unknown): Hook {
  return (call) => (meets(call) ? call.stop() : undefined);
}

export const always = (): boolean => true;

/** What a table of `calls` or `refuses` has for a built-in. */
export function entriesFor<Entry>(table: Readonly<Record<string, Entry>> = {}, { name, kind }: Builtin): Entry[] {
  const general = kind === "action" ? "*action" : name;
  return Object.entries(table)
    .filter(([names]) => names.split(/\s+/).some((each) => each === name || each === general))
    .map(([, entry]) => entry);
}
