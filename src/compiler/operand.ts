import type { Type } from "../analysis/types.ts";

/** A JavaScript expression that has no effect and cannot fail, so it may be evaluated late or not at all. */
export interface Operand {
  readonly code: string;
  /** A "boolean" is a JavaScript boolean that stands for 1 or 0. */
  readonly type: Type | "boolean";
  /** Whether an array here belongs to nobody yet, so that it can be stored without a copy. */
  readonly fresh?: boolean;
  /** Whether it is the result of a call, which is fresh unless the function lent it. */
  readonly returned?: boolean;
}
