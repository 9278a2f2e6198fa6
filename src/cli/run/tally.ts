import type { Outcome, Plan } from "../../node/batch/plan.ts";
import { FAILURE, SUCCESS, TROUBLE } from "../command.ts";
import { isOnTerminal, sayNotice, showStatusLine } from "../terminal.ts";

/** Milliseconds after which work on several files counts as long, and between two updates of its progress. */
const [LONG_RUN, UPDATE_INTERVAL] = [1000, 100];
const NAMES_SHOWN = 3;

/** Counts the outcomes of the runs, shows progress on a terminal, and has the last word. */
export class Tally {
  private done = 0;
  private readonly started = Date.now();
  private nextUpdate = this.started + LONG_RUN;
  private status = SUCCESS;
  private changed = 0;
  private failed = 0;
  private discarded = 0;
  private readonly discardedNames: string[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly runs: number,
  ) {}

  private get milliseconds(): number {
    return Date.now() - this.started;
  }

  add({ failure, changed, discarded }: Outcome): void {
    this.done++;
    this.changed += changed;
    this.discarded += discarded.length;
    this.discardedNames.push(...discarded.slice(0, NAMES_SHOWN - this.discardedNames.length));
    if (failure) this.failed++;
    if (changed > 0 && this.plan.checks) this.status = Math.max(this.status, FAILURE);
    if (failure) this.status = Math.max(this.status, failure === "read" ? TROUBLE : FAILURE);
    if (!this.showsProgress() || Date.now() < this.nextUpdate) return;
    this.nextUpdate = Date.now() + UPDATE_INTERVAL;
    showStatusLine(`${this.done} of ${this.counts()}`);
  }

  /** Returns the exit status. */
  finish(): number {
    const { plan, discarded, discardedNames } = this;
    if (discarded > 0) {
      const more = discarded > discardedNames.length ? ` and ${discarded - discardedNames.length} more` : "";
      const ways = plan.files.length === 0 ? "--print" : "--print, --diff or -i";
      const advice = plan.show || plan.inPlace ? "only the macro can save what it opens or creates" : `use ${ways}`;
      sayNotice(`edits to ${discardedNames.join(", ")}${more} were discarded; ${advice}`);
    }
    if (this.showsProgress() && this.milliseconds >= LONG_RUN)
      sayNotice(`${this.counts()}, in ${(this.milliseconds / 1000).toFixed(1)} s`);
    return this.status;
  }

  private showsProgress(): boolean {
    return this.runs > 1 && isOnTerminal("stderr") && process.env.TERM !== "dumb";
  }

  private counts(): string {
    const changed =
      this.plan.inPlace || this.plan.show === "diff" || this.plan.checks ? `, ${this.changed} changed` : "";
    return `${this.runs} files${changed}${this.failed > 0 ? `, ${this.failed} failed` : ""}`;
  }
}
