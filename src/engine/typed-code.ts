import { NoValue } from "../runtime/fault.ts";
import type { Steps } from "../runtime/steps.ts";
import { Source } from "../syntax/source.ts";
import type { Call } from "../syntax/tree.ts";
import { ExpressionSource, isBrokenExpression, soleExpression } from "../syntax/typed-code.ts";
import type { Bytes } from "../text/bytes.ts";

/** An expression or statements, as typed into the REPL or a debugger. */
export class TypedCode {
  readonly source: Source;
  /** Set if the code is just one call, which then need not give a value. */
  readonly call: Call | undefined;

  constructor(name: string, text: Bytes) {
    const expression = soleExpression(text);
    this.source = expression || isBrokenExpression(text) ? new ExpressionSource(name, text) : new Source(name, text);
    this.call = expression?.kind === "call" ? expression : undefined;
  }

  /** Gives its value, if it has one. `running` runs the source. */
  *result(running: Steps): Steps {
    try {
      return yield* running;
    } catch (error) {
      const [frame, caller] = error instanceof NoValue ? error.frames : [];
      if (this.call !== undefined && frame?.span.start === this.call.start && caller === undefined) return undefined;
      throw error;
    }
  }
}
