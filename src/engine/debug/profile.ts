import type { Callable } from "../../runtime/callable.ts";
import type { FunctionKind, Wrap } from "../globals.ts";

interface Row {
  readonly title: string;
  /** Top-level code runs in stretches between the definitions, which are no calls. */
  readonly isCalled: boolean;
  calls: number;
  /** Milliseconds with and without the functions that it called. */
  total: number;
  own: number;
  /** How many of its calls are under way. Only the outermost adds to the total. */
  running: number;
}

const TITLES: Readonly<Record<FunctionKind, (name: string) => string>> = {
  macro: (name) => name,
  "top level": (file) => `top level of ${file}`,
  library: (name) => `${name} (std)`,
  "built-in": (name) => `${name} (built in)`,
};

/** What the wrapper adds to the JavaScript stack. */
const WRAPPER_BYTES = 200;

/** Counts and times the calls of each function, over any number of runs. */
export class Profile {
  private readonly rows = new Map<string, Row>();
  private readonly stack: { readonly row: Row; readonly start: number; inner: number }[] = [];

  readonly wrap: Wrap = (name, kind, callable): Callable => {
    const title = TITLES[kind](name);
    const row = this.rows.get(title) ?? {
      title,
      isCalled: kind !== "top level",
      calls: 0,
      total: 0,
      own: 0,
      running: 0,
    };
    this.rows.set(title, row);
    const [enter, leave] = [(): void => this.enter(row), (): void => this.leave()];
    const { call, steps } = callable;
    return {
      borrowsNames: callable.borrowsNames ?? false,
      call(depth, named, ...positional) {
        enter();
        try {
          return call(depth + WRAPPER_BYTES, named, ...positional);
        } finally {
          leave();
        }
      },
      steps:
        steps &&
        function* (named, ...positional) {
          enter();
          try {
            return yield* steps(named, ...positional);
          } finally {
            leave();
          }
        },
    };
  };

  /** Ends the calls of a macro that was stopped from outside. */
  abandon(): void {
    while (this.stack.length > 0) this.leave();
  }

  /** A table, with the functions that took longest themselves first. */
  render(): string {
    const rows = [...this.rows.values()].filter(({ calls }) => calls > 0).sort((left, right) => right.own - left.own);
    const line = (figures: readonly string[], title: string): string =>
      `${figures.map((figure) => figure.padStart(11)).join("")}  ${title}`;
    return [
      line(["own ms", "total ms", "calls"], "function"),
      ...rows.map(({ own, total, calls, isCalled, title }) =>
        line([own.toFixed(1), total.toFixed(1), isCalled ? String(calls) : ""], title),
      ),
    ].join("\n");
  }

  private enter(row: Row): void {
    row.calls++;
    row.running++;
    this.stack.push({ row, start: performance.now(), inner: 0 });
  }

  private leave(): void {
    const call = this.stack.pop();
    if (call === undefined) return;
    const [caller, elapsed] = [this.stack.at(-1), performance.now() - call.start];
    call.row.own += elapsed - call.inner;
    if (--call.row.running === 0) call.row.total += elapsed;
    if (caller !== undefined) caller.inner += elapsed;
  }
}
