import type { Callable, DirectCall, SteppedCall } from "./callable.ts";
import { Fault, NoValue, UnknownName } from "./fault.ts";
import type { Value } from "./value.ts";

/** A global name: a variable or a function. Code is linked to the symbol, so it sees each later definition. */
export class GlobalSymbol implements Callable {
  kind: "variable" | "builtin" | "macro" = "variable";
  value: Value | undefined = undefined;
  call: DirectCall = () => {
    throw new UnknownName("function", this.name);
  };
  steps: SteppedCall | undefined = undefined;
  borrowsNames = false;

  constructor(readonly name: string) {}

  /** As a "variable", the symbol can be both called and assigned. */
  define(kind: GlobalSymbol["kind"], { call, steps, borrowsNames = false }: Callable): void {
    this.kind = kind;
    this.value = undefined;
    this.call = call;
    this.steps = steps;
    this.borrowsNames = borrowsNames;
  }

  /** The fault of reading a symbol that has no value. */
  unreadable(): Fault {
    if (this.kind === "variable") return new UnknownName("variable", this.name);
    return new Fault(`reading non-variable: ${this.name}`, `${this.name} is a function; call it as ${this.name}(...)`);
  }

  /** Throws `problem` if the name belongs to a function. */
  requireVariable(problem: string): void {
    if (this.kind === "variable") return;
    const owner = this.kind === "builtin" ? "a built-in function" : "a function";
    throw new Fault(`${problem}: ${this.name}`, `${this.name} is the name of ${owner}; give the variable another name`);
  }

  /** The fault of using the value of a call that gave none. */
  valueless(): Fault {
    const { kind, name } = this;
    return new NoValue(
      kind === "macro"
        ? `using return value of ${name} which does not return a value`
        : `${name} does not return a value`,
    );
  }
}
