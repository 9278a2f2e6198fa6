import { CallRequest, STACK_BUDGET } from "./callable.ts";
import { Fault, stackOverflow } from "./fault.ts";
import type { Steps } from "./steps.ts";

/** Calls that may be nested in steps. Direct calls below them come on top of this. */
export const MAX_CALL_DEPTH = 20_000;
/** What a driver and a built-in that runs macro code add to the JavaScript stack. */
const DRIVER_BYTES = 4_000;
const MILLISECONDS_BETWEEN_TURNS = 10;
const TICKS_PER_CLOCK_READING = 16;

/** Tells running steps when the event loop is due a turn. */
export class Pacer {
  private ticks = 0;
  private due = Number.POSITIVE_INFINITY;

  /** Called once for each call and each round of a loop. */
  isDue(): boolean {
    if (++this.ticks < TICKS_PER_CLOCK_READING) return false;
    this.ticks = 0;
    return Date.now() >= this.due;
  }

  restart(): void {
    this.due = Date.now() + MILLISECONDS_BETWEEN_TURNS;
  }
}

/** A stack of paused functions, and what the top one is resumed with. */
class Task {
  private readonly stack: Steps<unknown>[];
  private failed = false;
  private outcome: unknown = undefined;

  /** While `depth` is within the budget, requested calls are made directly. */
  constructor(
    steps: Steps<unknown>,
    private readonly depth: number,
  ) {
    this.stack = [steps];
  }

  get finished(): boolean {
    return this.stack.length === 0;
  }

  settle(outcome: unknown, failed: boolean): void {
    this.outcome = outcome;
    this.failed = failed;
  }

  /** Runs to the end, or to a pause; then it returns the promise that is awaited, if there is one. */
  proceed(): PromiseLike<unknown> | undefined {
    const { stack } = this;
    while (stack.length > 0) {
      const top = stack[stack.length - 1] as Steps<unknown>;
      let step: ReturnType<Steps<unknown>["next"]>;
      try {
        step = this.failed ? top.throw(this.outcome) : top.next(this.outcome);
      } catch (error) {
        stack.pop();
        this.settle(error, true);
        continue;
      }
      this.settle(step.done ? step.value : undefined, false);
      if (step.done) stack.pop();
      else if (step.value instanceof CallRequest) this.start(step.value);
      else return step.value;
    }
    return undefined;
  }

  private start({ callee, named, positional }: CallRequest): void {
    try {
      if (callee.steps === undefined || this.depth <= STACK_BUDGET)
        this.outcome = callee.call(this.depth, named, ...positional);
      else if (this.stack.length > MAX_CALL_DEPTH) throw stackOverflow();
      else this.stack.push(callee.steps(named, ...positional));
    } catch (error) {
      this.settle(error, true);
    }
  }

  /** Ends every paused function, running only its clean-up. */
  abandon(): void {
    for (let top = this.stack.pop(); top !== undefined; top = this.stack.pop()) top.return(undefined);
  }

  result(): unknown {
    if (this.failed) throw this.outcome;
    return this.outcome;
  }
}

/** Runs steps to their end without pausing. */
export function runSteps<Result>(steps: Steps<Result>, depth: number): Result {
  const task = new Task(steps, depth + DRIVER_BYTES);
  while (!task.finished) {
    const promise = task.proceed();
    if (promise === undefined) continue;
    // Nobody will await it, and its rejection must not end the process.
    promise.then(undefined, () => {});
    task.settle(new Fault("the host answered with a promise, which only runAsync can wait for"), true);
  }
  return task.result() as Result;
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // Browsers lack setImmediate and slow nested timers down, so there a message makes the turn.
    if (typeof setImmediate === "function") setImmediate(resolve);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", () => resolve(port1.close()));
      port1.start();
      port2.postMessage(undefined);
    }
  });
}

/** Resolves when `promise` has settled the task, or as soon as `signal` is aborted. */
function awaitInto(task: Task, promise: PromiseLike<unknown>, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const resume = (): void => {
      signal?.removeEventListener("abort", resume);
      resolve();
    };
    signal?.addEventListener("abort", resume);
    Promise.resolve(promise)
      .then(
        (value) => task.settle(value, false),
        (error: unknown) => task.settle(error, true),
      )
      .then(resume);
    if (signal?.aborted) resume();
  });
}

/** Runs steps, awaiting their promises and giving the event loop turns. An abort rejects with the signal's reason. */
export async function runStepsAsync<Result>(steps: Steps<Result>, pacer: Pacer, signal?: AbortSignal): Promise<Result> {
  const task = new Task(steps, Number.POSITIVE_INFINITY);
  pacer.restart();
  while (!task.finished) {
    if (signal?.aborted) {
      task.abandon();
      throw signal.reason;
    }
    const promise = task.proceed();
    if (promise !== undefined) await awaitInto(task, promise, signal);
    else if (!task.finished) {
      await nextTurn();
      pacer.restart();
    }
  }
  return task.result() as Result;
}
