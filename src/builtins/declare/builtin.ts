import { EDITOR_NAMES, type EditorName } from "../../editor/editor-names.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import type { Context, Results } from "./context.ts";
import type { Parameter } from "./parameters.ts";

/**
 * How a built-in behaves without a screen: as in NEdit; "harmless", checking its arguments and keeping whatever state
 * a variable reflects; or "refused", with an error that says why.
 */
export type Support = "full" | "harmless" | "refused";

/**
 * What a routine does besides working out its result:
 * - "edits": its job is to change the focused document's text, so it does nothing while that is locked.
 * - "runsMacros": it may run macro code, which can read and set any global.
 * - "outside": it may ask the host for a file, the shell, the environment or a dialog's answer.
 */
export type Effect = "edits" | "runsMacros" | "outside";

export type ResultType = "integer" | "text" | "array" | "value";

type Received<Parameters> = {
  [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer Type> ? Type : never;
};

interface Described {
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** "full" if left out. */
  readonly support?: Support;
  /** The editors that have it; all three if left out. A variable may have the name of one that NEdit 5.7 lacks. */
  readonly editors?: readonly EditorName[] | undefined;
}

export interface Signature<Parameters> extends Described {
  readonly parameters: Parameters;
  /** Left out where the routine gives no value. An array that it returns must be its own new one. */
  readonly returns?: ResultType;
  /**
   * NEdit's wording for a call with too few or too many arguments, where it is not "Wrong number of arguments to
   * function NAME". An action that lacks arguments only warns and does nothing, and it ignores extra ones.
   */
  readonly tooFew?: string;
  readonly tooMany?: string;
  readonly effects?: readonly Effect[];
  /** Other names of the same routine. */
  readonly aliases?: readonly string[];
}

// biome-ignore lint/suspicious/noConfusingVoidType: most routines are expressions whose result is void
type Outcome = Value | undefined | void;

/** A routine runs at once, or in `steps` if it may wait for the host or run macro code. */
type Implementation<Arguments extends readonly unknown[]> =
  | { readonly run: (context: Context, ...args: Arguments) => Outcome; readonly steps?: undefined }
  | { readonly steps: (context: Context, ...args: Arguments) => Steps<Outcome>; readonly run?: undefined };

type Declaration<Parameters extends readonly Parameter[]> = Signature<Parameters> &
  Implementation<Received<Parameters>>;

export type Routine = Signature<readonly Parameter[]> &
  Implementation<never> & { readonly kind: "function" | "action" };

export interface BuiltinVariable extends Described {
  readonly kind: "variable";
  readonly returns: ResultType;
  readonly read: (context: Context) => Value;
}

/** An assignable global in which built-ins leave a second result. */
export interface ResultGlobal extends Described {
  readonly kind: "result";
  readonly slot: keyof Results;
}

export type Builtin = Routine | BuiltinVariable | ResultGlobal;

/** Whether no variable can have a built-in's name. */
export function reservesName(entry: Builtin | undefined): boolean {
  return entry !== undefined && (entry.editors?.includes("nedit") ?? true);
}

/** The editors in which a built-in has this name. NEdit-ng has dropped the names with hyphens. */
export function editorsOf(entry: Builtin, name = entry.name): readonly EditorName[] {
  return (entry.editors ?? EDITOR_NAMES).filter((editor) => editor !== "nedit-ng" || !name.includes("-"));
}

/** NEdit-ng lacks the routines that only Motif's event tables need. */
export const MOTIF_EDITORS: readonly EditorName[] = ["nedit", "xnedit"];

export function builtin<const Parameters extends readonly Parameter[]>(declaration: Declaration<Parameters>): Routine {
  return { kind: "function", ...declaration } as Routine;
}

/** An action takes only text, gives no value, and refuses named arguments. */
export function action<const Parameters extends readonly Parameter[]>(declaration: Declaration<Parameters>): Routine {
  return { kind: "action", ...declaration } as Routine;
}

export function variable(declaration: Omit<BuiltinVariable, "kind">): BuiltinVariable {
  return { kind: "variable", ...declaration };
}

export function resultGlobal(declaration: Omit<ResultGlobal, "kind">): ResultGlobal {
  return { kind: "result", ...declaration };
}
