import type { Document } from "../../editor/document.ts";
import type { Workspace } from "../../editor/workspace.ts";
import type { Callable } from "../../runtime/callable.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import type { Source } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import type { Host } from "../host/host.ts";

/** The globals in which built-ins leave a second result. A macro may also assign them. */
export type Results = Readonly<
  Record<
    "searchEnd" | "readStatus" | "shellStatus" | "stringDialogButton" | "listDialogButton",
    { value: Value | undefined }
  >
>;

/** What a built-in works on. */
export interface Context {
  readonly host: Host;
  readonly workspace: Workspace;
  /** The document that has the macro's focus. */
  readonly document: Document;
  readonly results: Results;
  print(text: Bytes): void;
  /** Says what NEdit would say in a warning dialog or on standard error; the macro goes on. */
  warn(message: Bytes): void;
  /** Makes the definitions of `source`, then runs its top-level code. */
  load(source: Source): Steps<void>;
  /** Makes the definitions of `source`, and returns its stretches of top-level code for the caller to run. */
  define(source: Source): Callable[];
  /** Calls a macro function or built-in by name. */
  call(name: string, positional: readonly Value[]): Steps;
}
