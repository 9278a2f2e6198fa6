import { autoIndentOf, firstWrapOf, tabText, type, typeNewline, typeTab } from "../../editor/commands/typing.ts";
import type { Document } from "../../editor/document.ts";
import {
  type SettingsMacro,
  STOCK_INDENT_FUNCTIONS,
  STOCK_INDENT_VARIABLES,
} from "../../editor/settings/smart-indent.ts";
import { type Callable, CallRequest } from "../../runtime/callable.ts";
import { Fault, UnknownName } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import type { Value } from "../../runtime/value.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import type { Routine } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";

const DEEPEST_INDENT = 1000;
/** The newline macro's way to ask for the indentation of the line before. */
const AUTO_INDENT = -1;
/** What typing's macros give if they could not be run to their end. */
const NOT_RUN = Symbol("not run");

const sources = new WeakMap<SettingsMacro, Source>();
const linked = new WeakMap<Context, Map<SettingsMacro, readonly Callable[]>>();
const forms = new WeakMap<Routine, Routine>();
const warned = new WeakSet<Document>();

/** The same object each time, so that a macro is compiled once. */
export function sourceOfMacro(macro: SettingsMacro): Source {
  const source = sources.get(macro) ?? new Source(`${macro.file} (${fromBytes(macro.title)})`, macro.code);
  sources.set(macro, source);
  return source;
}

function warnOfStockMacros(context: Context, document: Document): void {
  if (warned.has(document)) return;
  warned.add(document);
  context.warn("NEdit's Default smart indent macros are not run here, so new lines are not indented by them");
}

/** Says, once for each document, that NEdit would indent differently. */
export function warnOfSmartIndent(context: Context): void {
  const { document, workspace } = context;
  if (workspace.smartIndent.macrosOf(document) === "stock") warnOfStockMacros(context, document);
}

/** Whether an error is about a name that NEdit's own common initialisation would have defined. */
export function needsStockMacros({ workspace }: Context, error: unknown): boolean {
  if (!(error instanceof UnknownName) || workspace.smartIndent.settings.common !== "stock") return false;
  return (error.role === "function" ? STOCK_INDENT_FUNCTIONS : STOCK_INDENT_VARIABLES).includes(error.name);
}

/** Runs top-level code. A user's macro that is built on NEdit's own functions gets as far as the first of them. */
function* run(context: Context, code: readonly Callable[], args: readonly Value[]): Steps<unknown> {
  const { document } = context;
  try {
    let result: unknown;
    for (const part of code) result = yield new CallRequest(part, undefined, args);
    return result;
  } catch (error) {
    if (!needsStockMacros(context, error)) throw error;
    warnOfStockMacros(context, document);
    return NOT_RUN;
  }
}

/** Runs code as a macro of its own, whose focus starts in `document` and does not outlast it. */
function* runIn(
  context: Context,
  document: Document,
  code: readonly Callable[],
  args: readonly Value[],
): Steps<unknown> {
  const { workspace } = context;
  const { focused } = workspace;
  workspace.focused = document;
  const end = workspace.startInnerMacro();
  try {
    return yield* run(context, code, args);
  } finally {
    end();
    if (workspace.documents.includes(focused)) workspace.focused = focused;
  }
}

/** Runs a document's initialisation, if that is due. Smart indent is on only afterwards. */
function* initialise(context: Context, document: Document): Steps<void> {
  const { smartIndent } = context.workspace;
  const before = smartIndent.due.get(document);
  if (before === undefined) return;
  const macros = smartIndent.takeInitialisation(document);
  document.preferences.autoIndent = before;
  try {
    for (const macro of macros) yield* runIn(context, document, context.define(sourceOfMacro(macro)), []);
  } finally {
    document.preferences.autoIndent = "smart";
  }
}

/** In a running macro's own document NEdit stacks the code on that macro, so the common code runs after the mode's. */
function* initialiseInMacro(context: Context, document: Document): Steps<void> {
  const macros = context.workspace.smartIndent.takeInitialisation(document);
  const stack = macros.map((macro) => context.define(sourceOfMacro(macro)));
  for (const code of stack.reverse()) yield* run(context, code, []);
}

/** Initialises the documents that were opened with smart indent on. NEdit does that after `autoload.nm`. */
export function* startSmartIndent(context: Context): Steps<void> {
  for (const document of context.workspace.smartIndent.due.keys()) yield* initialise(context, document);
}

/** Runs an action, and then initialises the documents in which it has turned smart indent on. */
function* thenInitialise(context: Context, action: Steps<unknown>): Steps<void> {
  const { workspace } = context;
  const earlier = new Set(workspace.smartIndent.due.keys());
  yield* action;
  for (const document of workspace.smartIndent.due.keys())
    if (!earlier.has(document)) yield* (workspace.isHome(document) ? initialiseInMacro : initialise)(context, document);
}

function* runTypingMacro(
  context: Context,
  running: Set<Document>,
  macro: SettingsMacro,
  args: readonly Value[],
): Steps<unknown> {
  const { document } = context;
  const known = linked.get(context) ?? new Map<SettingsMacro, readonly Callable[]>();
  const code = known.get(macro) ?? context.define(sourceOfMacro(macro));
  linked.set(context, known.set(macro, code));
  running.add(document);
  try {
    return yield* runIn(context, document, code, args);
  } finally {
    running.delete(document);
  }
}

function describeResult(result: unknown): Bytes {
  if (result === undefined) return "nothing";
  return typeof result === "object" ? "an array" : typeof result === "string" ? "a string" : `${result}`;
}

/** The columns by which the newline macro indents a line that starts at a position. Undefined asks for auto-indent. */
function* smartDepth(context: Context, position: number): Steps<number | undefined> {
  const { document, workspace } = context;
  const { running } = workspace.smartIndent;
  const macros = workspace.smartIndent.macrosOf(document);
  warnOfSmartIndent(context);
  if (typeof macros !== "object") return undefined;
  if (running.newline.has(document)) return 0;
  const result = yield* runTypingMacro(context, running.newline, macros.newline, [position]);
  if (result === NOT_RUN || result === AUTO_INDENT) return undefined;
  if (typeof result === "number" && result >= 0 && result <= DEEPEST_INDENT) return result;
  const name = toBytes(sourceOfMacro(macros.newline).name);
  throw new Fault(
    "Smart indent macros must return integer indent distance",
    `${name} returned ${describeResult(result)}, not a number from ${AUTO_INDENT} to ${DEEPEST_INDENT}`,
  );
}

/** Auto-wrap asks the newline macro only about the line in which typing starts. */
function* wrapDepth(context: Context, text: Bytes): Steps<number | undefined> {
  const position = firstWrapOf(context.document, text);
  return position === undefined ? undefined : yield* smartDepth(context, position);
}

function* insertString(context: Context, text: Bytes): Steps<void> {
  const { document, workspace } = context;
  const { running } = workspace.smartIndent;
  const macros = workspace.smartIndent.macrosOf(document);
  if (typeof macros === "object" && macros.typeIn !== undefined && !running.typeIn.has(document))
    yield* runTypingMacro(context, running.typeIn, macros.typeIn, [document.cursor, text]);
  type(document, text, yield* wrapDepth(context, text));
  document.deselect();
}

function* indentedNewline(context: Context): Steps<void> {
  const { document } = context;
  const { cursor } = document;
  // The macro may move the cursor, but auto-indent still goes by this place.
  const start = document.buffer.lineStart(cursor);
  const depth = yield* smartDepth(context, cursor);
  typeNewline(document, depth ?? autoIndentOf(document, document.clamp(start), document.clamp(cursor)));
}

const TYPING: Readonly<Record<string, (context: Context, text: Bytes) => Steps<void>>> = {
  insert_string: insertString,
  newline_and_indent: indentedNewline,
  *newline(context) {
    if (context.document.preferences.autoIndent === "off") typeNewline(context.document, 0);
    else yield* indentedNewline(context);
  },
  *process_tab(context) {
    const { document } = context;
    typeTab(document, yield* wrapDepth(context, tabText(document)));
  },
};

/** These pause a macro in NEdit, which it cannot do in the middle of typing. */
const PAUSING = ["dialog", "string_dialog", "list_dialog", "shell_command"];

function refuseWhileTyping({ workspace }: Context): void {
  if (Object.values(workspace.smartIndent.running).some(({ size }) => size > 0))
    throw new Fault("dialogs and shell commands not permitted", "the editor cannot pause a newline or type-in macro");
}

type AnySteps = (context: Context, ...args: Bytes[]) => Steps<unknown>;

function stepsWithSmartIndent(routine: Routine): AnySteps | undefined {
  const { name, kind, effects } = routine;
  function* plain(context: Context, args: Bytes[]): Steps<unknown> {
    return routine.steps ? yield* routine.steps(context, ...(args as never)) : routine.run(context, ...(args as never));
  }
  const typing = TYPING[name];
  if (typing !== undefined)
    return function* (context, text) {
      yield* initialise(context, context.document);
      yield* typing(context, text);
    };
  if (PAUSING.includes(name))
    return function* (context, ...args) {
      refuseWhileTyping(context);
      return yield* plain(context, args);
    };
  if (kind === "action" && effects?.includes("runsMacros"))
    return (context, ...args) => thenInitialise(context, plain(context, args));
  return undefined;
}

/**
 * A routine as it works where the settings have smart-indent macros. Running those takes steps, which are too slow for
 * everybody's typing, so only such an engine gets this form.
 */
export function withSmartIndent(routine: Routine): Routine {
  const steps = forms.has(routine) ? undefined : stepsWithSmartIndent(routine);
  if (steps !== undefined) forms.set(routine, { ...routine, run: undefined, steps } as Routine);
  return forms.get(routine) ?? routine;
}
