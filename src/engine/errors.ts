import { EditorDiffers, Fault, type Frame } from "../runtime/fault.ts";
import {
  type Diagnostic,
  NO_COLOUR,
  type Palette,
  printable,
  renderDiagnostic,
  renderPlace,
} from "../syntax/diagnostic.ts";
import type { Source } from "../syntax/source.ts";
import { type Bytes, fromBytes, withoutStrayBytes } from "../text/bytes.ts";

/** A place in a macro. Lines and columns count from 1, in characters. */
export interface MacroPosition {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface MacroFrame extends MacroPosition {
  /** The running function; undefined for top-level code. */
  readonly name: string | undefined;
}

/** A source that does not parse, met while loading it. */
export class SyntaxFault extends Fault {
  constructor(
    readonly source: Source,
    readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]],
  ) {
    super("syntax error");
  }
}

/** A deep stack shows this many lines at each end. */
const STACK_ENDS = 6;
const SHOWN_SYNTAX_ERRORS = 10;
/** A message can quote a macro's data, such as a key. */
const LONGEST_MESSAGE = 2000;

function positionOf(source: Source, offset: number): MacroPosition {
  return { file: source.name, ...source.positionAt(offset) };
}

/** One line for each call, innermost first; repeats of a call are counted. */
function stackLines(frames: readonly Frame[]): string[] {
  const runs: { frame: Frame; count: number }[] = [];
  for (const frame of frames) {
    const last = runs.at(-1);
    if (last?.frame.source === frame.source && last.frame.span.start === frame.span.start) last.count++;
    else runs.push({ frame, count: 1 });
  }
  const describe = ({ frame, count }: (typeof runs)[number]): string =>
    `  at ${frame.name ?? "top level"} (${renderPlace(frame.source, frame.span.start)})${count > 1 ? `, ${count} times` : ""}`;
  if (runs.length <= 2 * STACK_ENDS + 1) return runs.map(describe);
  const hidden = runs.slice(STACK_ENDS, -STACK_ENDS).reduce((sum, { count }) => sum + count, 0);
  return [
    ...runs.slice(0, STACK_ENDS).map(describe),
    `  … ${hidden} more calls`,
    ...runs.slice(-STACK_ENDS).map(describe),
  ];
}

/** An error in a macro. The engine stays usable after it. */
export abstract class MacroError extends Error {
  /** Where it happened; undefined if the host called a built-in or an unknown name directly. */
  readonly position: MacroPosition | undefined;
  readonly hint: string | undefined;
  readonly #frames: readonly Frame[];

  /** @internal */
  constructor(message: string, hint: string | undefined, position: MacroPosition | undefined, fault: Fault) {
    super(withoutStrayBytes(message), fault.cause === undefined ? undefined : { cause: fault.cause });
    this.position = position;
    this.hint = hint && withoutStrayBytes(hint);
    this.#frames = fault.frames;
  }

  /** The macro's calls, innermost first. */
  get macroStack(): readonly MacroFrame[] {
    return this.#frames.map(({ name, source, span }) => ({ name, ...positionOf(source, span.start) }));
  }

  /** The report that `nmac` prints: place, message, source line, hint and call stack. */
  abstract render(palette?: Palette): string;
}

/** The macro does not parse, so none of it ran. */
export class MacroSyntaxError extends MacroError {
  override readonly name = "MacroSyntaxError";
  readonly #fault: SyntaxFault;

  /** @internal */
  constructor(fault: SyntaxFault) {
    const [first] = fault.diagnostics;
    super(first.message, first.hint, positionOf(fault.source, first.start), fault);
    this.#fault = fault;
  }

  render(palette: Palette = NO_COLOUR): string {
    const { source, diagnostics, frames } = this.#fault;
    const lines = diagnostics.slice(0, SHOWN_SYNTAX_ERRORS).map((each) => renderDiagnostic(source, each, palette));
    if (diagnostics.length > SHOWN_SYNTAX_ERRORS)
      lines.push(`… and ${diagnostics.length - SHOWN_SYNTAX_ERRORS} more errors`);
    return [...lines, ...stackLines(frames).map(palette.faint)].join("\n");
  }
}

/** The macro failed while it ran. `cause` is the exception of a host function, if that was the reason. */
export class MacroRuntimeError extends MacroError {
  override readonly name = "MacroRuntimeError";
  readonly #fault: Fault;
  /** With its stray bytes, so that a report names a file exactly. */
  readonly #message: string;

  /** Whether a run as an editor stopped, because that editor would go wrong here. */
  get editorDiffers(): boolean {
    return this.#fault instanceof EditorDiffers;
  }

  /** @internal */
  constructor(fault: Fault, hint: Bytes | undefined) {
    const [frame] = fault.frames;
    const message =
      fromBytes(fault.message.slice(0, LONGEST_MESSAGE)) + (fault.message.length > LONGEST_MESSAGE ? "…" : "");
    super(message, hint && fromBytes(hint), frame && positionOf(frame.source, frame.span.start), fault);
    this.#message = message;
    this.#fault = fault;
  }

  render(palette: Palette = NO_COLOUR): string {
    const { frames } = this.#fault;
    const [message, hint] = [this.#message, this.hint];
    const [frame] = frames;
    const rule = this.editorDiffers ? "editor-differs" : "syntax";
    if (frame === undefined) {
      const advice = hint === undefined ? "" : `\n${palette.hint("hint:")} ${printable(hint)}`;
      return `${palette.error("error:")} ${printable(message)}${this.editorDiffers ? ` [${rule}]` : ""}${advice}`;
    }
    const report = renderDiagnostic(frame.source, { ...frame.span, rule, severity: "error", message, hint }, palette);
    const onlyTopLevel = frames.length === 1 && frame.name === undefined;
    return [report, ...(onlyTopLevel ? [] : stackLines(frames).map(palette.faint))].join("\n");
  }
}
