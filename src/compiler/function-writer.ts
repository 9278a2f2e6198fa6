import { standsAlone } from "../analysis/control.ts";
import type { Body } from "../analysis/names.ts";
import { mayBeArray, type Type } from "../analysis/types.ts";
import { STACK_BUDGET } from "../runtime/callable.ts";
import { LAST_SLOT, SLOT_SHIFT } from "../runtime/trail.ts";
import { authorsName } from "../syntax/built-source.ts";
import type { Span } from "../syntax/source.ts";
import { walk } from "../syntax/walk.ts";
import { EditorStateWriter } from "./editor-state.ts";
import { type ModuleWriter, quote } from "./module-writer.ts";
import { NamedArguments } from "./named-arguments.ts";
import type { Operand } from "./operand.ts";
import { type Plan, planOf } from "./plan.ts";

export type ValueOperand = Operand & { readonly type: Type };

/** V8's frame holds about this many words besides variables and arguments. */
const FRAME_OVERHEAD = 24;
const WORD_BYTES = 8;
const SIMPLE_CODE = /^(?:\w+|".*")$/;

/**
 * Writes one function as a flat run of JavaScript statements. Whatever can fail or has an effect is a statement of
 * its own, and first sets `at` to its place; the function's one `catch` turns that into a frame of the macro stack.
 */
export class FunctionWriter {
  readonly plan: Plan;
  readonly editor: EditorStateWriter | undefined;
  readonly named: NamedArguments = new NamedArguments(this);
  /** Locals that `++` or `--` changes inside an expression, so that an earlier operand must keep its own copy. */
  readonly changedInExpressions = new Set<string>();
  /** How the function gets at its positional arguments, beyond `$1` to `$9`. */
  argumentAccess: "none" | "count" | "all" = "none";
  private highestArgument = 0;
  private widestCall = 0;
  private readonly hiddenVariables = new Map<string, string>();
  private readonly lines: string[] = [];
  private readonly variables = new Map<string, string>();
  private temporariesInUse = 0;
  private temporaries = 0;
  private labels = 0;
  private hasMarks = false;
  private lastReached = -1;

  constructor(
    readonly module: ModuleWriter,
    private readonly body: Body,
    readonly locals: ReadonlySet<string>,
    /** Names that are locals to the macro, but live in the engine. */
    readonly keptLocals: ReadonlySet<string>,
  ) {
    this.plan = planOf(body, locals, module.options);
    if (!this.plan.hasPrivateArguments) this.argumentAccess = "all";
    walk(body, (node, parent) => {
      if (node.kind === "increment" && node.target.kind === "variable" && !standsAlone(node, parent))
        this.changedInExpressions.add(node.target.name);
    });
    this.editor = module.options.isAsEditor ? new EditorStateWriter(this, body) : undefined;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  emitReturn(value: string): void {
    this.emit(`${this.clearsTrailAtExits ? this.trailCleanUp : ""} return ${value};`);
  }

  /** An expression that records `span` as the current place. */
  at(span: Span): string {
    return `at = ${this.module.place(this.body.kind === "definition" ? this.body.name.text : undefined, span)}`;
  }

  /** Emits a statement that may fail at `span`. */
  attempt(span: Span, statement: string): void {
    this.emit(`${this.at(span)}; ${statement};`);
  }

  /** Emits a throw of `fault` at `span`, for when `condition` holds. */
  guard(condition: string, span: Span, fault: string): void {
    this.emit(`if (${condition}) { ${this.at(span)}; throw ${fault}; }`);
  }

  fail(span: Span, message: string, hint?: string): void {
    this.attempt(span, `throw ${newFault(message, hint)}`);
  }

  label(): string {
    return `label${this.labels++}`;
  }

  local(name: string): string {
    if (!this.variables.has(name)) this.variables.set(name, `v${this.variables.size}`);
    return this.variables.get(name) + (this.module.options.isObserved ? ".value" : "");
  }

  /** A variable that lasts as long as the locals, but is none of the macro's. */
  hidden(purpose: string): string {
    if (!this.hiddenVariables.has(purpose)) this.hiddenVariables.set(purpose, `h${this.hiddenVariables.size}`);
    return this.hiddenVariables.get(purpose) as string;
  }

  argument(number: number): string {
    this.highestArgument = Math.max(this.highestArgument, number);
    return `a${number}`;
  }

  argumentCount(): string {
    if (this.argumentAccess === "none") this.argumentAccess = "count";
    return "count";
  }

  argumentList(): string {
    this.argumentAccess = "all";
    return "positional";
  }

  noteCall(argumentCount: number): void {
    this.widestCall = Math.max(this.widestCall, argumentCount);
  }

  /** Temporaries form a stack; `release` frees all that were taken since this mark. */
  mark(): number {
    return this.temporariesInUse;
  }

  release(mark: number): void {
    this.temporariesInUse = mark;
  }

  temporary(): string {
    this.temporaries = Math.max(this.temporaries, this.temporariesInUse + 1);
    return `t${this.temporariesInUse++}`;
  }

  /** Evaluates `code` now, into a temporary. With a `span` it may fail there. */
  compute<Kind extends Operand["type"]>(
    code: string,
    type: Kind,
    span?: Span,
    fresh = false,
  ): Operand & { type: Kind } {
    const temporary = this.temporary();
    this.emit(span === undefined ? `${temporary} = ${code};` : `${this.at(span)}; ${temporary} = ${code};`);
    return { code: temporary, type, fresh };
  }

  /** Moves `operand` into the first temporary after `mark`, and frees the others. */
  collapse<Given extends Operand>(operand: Given, mark: number): Given {
    this.release(mark);
    const code = this.temporary();
    if (code !== operand.code) this.emit(`${code} = ${operand.code};`);
    return { ...operand, code };
  }

  /** The operand in a form that is cheap to mention twice. */
  simple<Given extends Operand>(operand: Given): Given {
    return SIMPLE_CODE.test(operand.code) ? operand : this.collapse(operand, this.mark());
  }

  /** The operand as a variable or an element may keep it. */
  owned(operand: ValueOperand): ValueOperand {
    if (operand.fresh || !mayBeArray(operand.type)) return operand;
    return this.compute(`${operand.returned ? "adopt" : "copyOf"}(${operand.code})`, operand.type, undefined, true);
  }

  /** Lets a function that can pause offer the event loop a turn. */
  pace(): void {
    if (this.module.stepped) this.emit("if (pacer.isDue()) yield;");
  }

  /** Notes on the trail that something starts which may take long. */
  leaveMark(span: Span): void {
    if (!this.module.options.leavesTrail) return;
    this.hasMarks = true;
    this.emit(`${this.trailSlot} = ${this.module.markOf(span)};`);
  }

  /** An exit that comes before all marks in the text needs none, since each loop leaves one first. */
  private get trailCleanUp(): string {
    return this.hasMarks ? `${this.trailSlot} = 0;` : "";
  }

  /** A `finally` slows every call down, so only code that can be abandoned or is observed has one. */
  private get clearsTrailAtExits(): boolean {
    return !this.module.stepped && !this.module.options.isObserved;
  }

  private get trailSlot(): string {
    return this.module.stepped ? `trail[${LAST_SLOT}]` : `trail[(depth >> ${SLOT_SHIFT}) & ${LAST_SLOT}]`;
  }

  /** Tells the observer that the code at `span` is next. */
  reach({ start }: Span, isLaterRound = false): void {
    // One statement of the author's may have been built into several.
    const isRepeated = this.editor !== undefined && start === this.lastReached && !isLaterRound;
    this.lastReached = start;
    if (this.module.options.isObserved && !isRepeated)
      this.emit(`here.offset = ${start}; ${this.pausing(`observer.reach(here, ${isLaterRound})`)}`);
  }

  /** Tells the observer of a new value, or with "undefined" that one is gone. */
  noteChange(name: string, keys: readonly string[], value: string): void {
    const shown = this.editor ? authorsName(name) : name;
    if (this.module.options.isObserved && shown)
      this.emit(`observer.change?.(${quote(shown)}, [${keys.join(", ")}], ${value});`);
  }

  private pausing(call: string): string {
    return this.module.stepped ? `{ const pause = ${call}; if (pause !== undefined) yield pause; }` : `${call};`;
  }

  /** The lines around the function's own. */
  private enclosure(): [opening: string, closing: string] {
    const cleanUp = this.trailCleanUp;
    if (this.clearsTrailAtExits) return ["try {", `${cleanUp} } catch (error) { ${cleanUp} throw unwind(error, at); }`];
    if (!this.module.options.isObserved)
      return ["try {", `} catch (error) { throw unwind(error, at); }${cleanUp && ` finally { ${cleanUp} }`}`];
    const name = this.body.kind === "definition" ? quote(this.body.name.text) : "undefined";
    const cells = [...this.variables].map(([local, variable]) => {
      const shown = this.editor ? authorsName(local) : local;
      return `${variable} = ${shown === undefined ? "{ value: undefined }" : `here.local(${quote(shown)})`};`;
    });
    const source = this.module.datum(this.module.source);
    const failing = `const fault = unwind(error, at); ${this.pausing("observer.fail?.(fault, here)")} throw fault;`;
    return [
      `const here = new Activation(${name}, ${source}, named, positional); ${cells.join(" ")} observer.enter?.(here); try {`,
      `} catch (error) { ${failing} } finally { ${cleanUp} observer.leave?.(here); }`,
    ];
  }

  /** The function's text. `index` is its place among the file's bodies. */
  finish(index: number): string {
    const { stepped } = this.module;
    const entryLines = this.named.entryLines();
    const numbered = Array.from({ length: this.highestArgument }, (_, position) => `a${position + 1}`);
    const takesAll = this.argumentAccess === "all";
    const parameters = ["named", ...(takesAll ? ["...positional"] : numbered)].join(", ");
    const temporaries = Array.from({ length: this.temporaries }, (_, number) => `t${number}`);
    const variables = [...this.variables.values(), ...this.hiddenVariables.values(), ...temporaries];
    const frameBytes = WORD_BYTES * (FRAME_OVERHEAD + numbered.length + variables.length + 2 * this.widestCall);
    const forwarded = this.argumentAccess === "count" ? "...arguments" : `depth, ${parameters}`;
    const [opening, closing] = this.enclosure();
    return [
      stepped ? `function* (${parameters}) {` : `function (depth, ${parameters}) {`,
      stepped ? "" : `if ((depth += ${frameBytes}) > ${STACK_BUDGET}) return continueInSteps(${index}, ${forwarded});`,
      this.argumentAccess === "count" ? `const count = arguments.length - ${stepped ? 1 : 2};` : "",
      takesAll ? "const count = positional.length;" : "",
      ...(takesAll ? numbered.map((name, at) => `const ${name} = count > ${at} ? positional[${at}] : undefined;`) : []),
      `var ${[this.at(this.body), ...variables].join(", ")};`,
      ...entryLines,
      opening,
      this.lines.join("\n"),
      closing,
      "}",
    ].join("\n");
  }
}

export function newFault(message: string, hint?: string): string {
  return `new Fault(${quote(message)}${hint === undefined ? "" : `, ${quote(hint)}`})`;
}
