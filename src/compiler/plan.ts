import { findGrowingTexts, findRecords, type RecordValue } from "../analysis/local-shapes.ts";
import type { Body } from "../analysis/names.ts";
import { Types } from "../analysis/types.ts";
import type { CompileOptions } from "./module-writer.ts";

/** The cheaper forms that a body's code takes. */
export interface Plan {
  readonly types: Types;
  readonly records: ReadonlyMap<string, RecordValue>;
  /** What is appended to one of these locals gathers in a tail of its own. */
  readonly growingTexts: ReadonlySet<string>;
  /** Whether only the body's own code can look at the arguments of its call. */
  readonly hasPrivateArguments: boolean;
}

/** An observer may read any local or argument, and set a local to anything, so its code takes none of the forms. */
export function planOf(body: Body, locals: ReadonlySet<string>, options: CompileOptions): Plan {
  const { isObserved, typeOfBuiltinVariable } = options;
  if (isObserved)
    return {
      types: new Types(body, () => false, typeOfBuiltinVariable),
      records: new Map(),
      growingTexts: new Set(),
      hasPrivateArguments: false,
    };
  return {
    // A call's result is never sure, since a later `define` can replace even a built-in.
    types: new Types(body, (name) => locals.has(name), typeOfBuiltinVariable),
    records: findRecords(body, locals),
    growingTexts: findGrowingTexts(body, locals),
    hasPrivateArguments: true,
  };
}
