import type { Builtin } from "../builtins/declare/builtin.ts";
import { editorsOf } from "../builtins/declare/builtin.ts";
import type { Context } from "../builtins/declare/context.ts";
import { type Parameter, parameterAt } from "../builtins/declare/parameters.ts";
import { type Support, support } from "../compiler/support.ts";
import type { Document } from "../editor/document.ts";
import type { EditorName } from "../editor/editor-names.ts";
import { EDITOR_TITLES, titlesOf } from "../editor/editor-names.ts";
import type { MacroArray } from "../runtime/array.ts";
import type { Callable } from "../runtime/callable.ts";
import type { EditorState } from "../runtime/editor-state.ts";
import type { Frame } from "../runtime/fault.ts";
import { EditorDiffers, Fault } from "../runtime/fault.ts";
import type { Value } from "../runtime/value.ts";
import { renderPlace } from "../syntax/diagnostic.ts";
import type { Bytes } from "../text/bytes.ts";
import { toBytes } from "../text/bytes.ts";
import { numericValue } from "../text/numeric.ts";
import { differenceNamed, differencesOf, metInSearch } from "./all.ts";
import type { Call, Difference, Hook, Outcome, Verdicts } from "./difference.ts";
import { entriesFor, stopIf } from "./difference.ts";
import { searches } from "./search-call.ts";

type Hooked = readonly [Difference, Hook];

function hooksOf(editor: EditorName, builtin: Builtin): Hooked[] {
  return differencesOf(editor).flatMap((difference) =>
    [...entriesFor(difference.refuses, builtin).map(stopIf), ...entriesFor(difference.calls, builtin)].map(
      (hook): Hooked => [difference, hook],
    ),
  );
}

class HookedCall implements Call {
  /** The one whose hook is being asked. */
  declare difference: Difference;

  constructor(
    private readonly builtin: Builtin,
    readonly context: Context,
    readonly args: readonly Value[],
    private readonly named: MacroArray | undefined,
    private readonly depth: number,
    private readonly usual: Callable,
    private readonly profile: Profile,
  ) {}

  get name(): string {
    return this.builtin.name;
  }

  get kind(): Builtin["kind"] {
    return this.builtin.kind;
  }

  get parameters(): readonly Parameter[] {
    return "parameters" in this.builtin ? this.builtin.parameters : [];
  }

  get editor(): EditorName {
    return this.profile.editor;
  }

  get document(): Document {
    return this.context.document;
  }

  stop(detail?: string): never {
    throw this.profile.stopOf(this.difference, detail);
  }

  note(): void {
    this.profile.note(this.difference);
  }

  text(index: number): Bytes | undefined {
    const value = this.args[index];
    return value === undefined || typeof value === "object" ? undefined : `${value}`;
  }

  integer(index: number): number | undefined {
    const value = this.args[index];
    return typeof value === "string" ? numericValue(value) : typeof value === "number" ? value : undefined;
  }

  proceed(args = this.args): Value | undefined {
    return this.usual.call(this.depth, this.named, ...args);
  }

  later(): Verdicts {
    return this.profile.verdictsOf(this.difference);
  }

  instead(theirs: Value | undefined, ours?: Value): Outcome {
    if (theirs !== ours) this.note();
    return { result: theirs };
  }
}

/** The differences of one editor, at work in one run. */
export class Profile implements EditorState {
  used = 0;
  place: Frame | undefined;
  readonly support: Support;
  private firstHabit: { readonly difference: Difference; readonly place: Frame | undefined } | undefined;

  constructor(readonly editor: EditorName) {
    this.support = { ...support };
    for (const difference of differencesOf(editor))
      Object.assign(this.support, difference.runtime?.(this.verdictsOf(difference), { ...this.support }));
  }

  /** The fault with which a difference ends the run. */
  stopOf({ what, remedy }: Difference, detail?: string): Fault {
    const message = `in ${EDITOR_TITLES[this.editor]}, ${what}${detail === undefined ? "" : `; ${detail}`}`;
    return new EditorDiffers(toBytes(message.replaceAll("`", "")), toBytes(remedy.replaceAll("`", "")));
  }

  overflow(): Fault {
    return this.stopOf(differenceNamed("stack"));
  }

  adapt(name: string, builtin: Builtin, callable: Callable, context: Context): Callable {
    const having = editorsOf(builtin, name);
    if (!having.includes(this.editor)) {
      const call = (): never => {
        throw new Fault(
          `there is no ${name} in ${EDITOR_TITLES[this.editor]}`,
          `it exists only in ${titlesOf(having)}`,
        );
      };
      return { call, steps: undefined };
    }
    const hooks = hooksOf(this.editor, builtin);
    const isSearch = searches(builtin);
    const parameters = builtin.kind === "function" ? builtin.parameters : [];
    const readers = parameters.some(({ type }) => type === "integer")
      ? differencesOf(this.editor).filter((each) => each.textAsNumber)
      : [];
    if (hooks.length + readers.length === 0 && !isSearch) return callable;
    const ask = (depth: number, named: MacroArray | undefined, args: Value[]): Outcome | undefined => {
      for (let at = 0; readers.length > 0 && at < args.length; at++) {
        const argument = args[at];
        if (typeof argument === "string" && parameterAt(parameters, at)?.type === "integer")
          args[at] = this.numberFor(argument, readers);
      }
      if (hooks.length === 0 && !isSearch) return undefined;
      const call = new HookedCall(builtin, context, args, named, depth, callable, this);
      for (const [difference, hook] of hooks) {
        call.difference = difference;
        const outcome = hook(call);
        if (outcome) return outcome;
      }
      for (call.difference of isSearch ? metInSearch(call, this.editor) : [])
        if (call.difference.prints === undefined) call.stop();
        else call.note();
      return undefined;
    };
    const { steps } = callable;
    return {
      call(depth, named, ...args) {
        const outcome = ask(depth, named, args);
        return outcome ? outcome.result : callable.call(depth, named, ...args);
      },
      steps:
        steps &&
        function* (named, ...args) {
          const outcome = ask(0, named, args);
          return outcome ? outcome.result : yield* steps(named, ...args);
        },
    };
  }

  private numberFor(text: Bytes, readers: readonly Difference[]): Value {
    for (const difference of readers) {
      const read = difference.textAsNumber?.(text);
      if (read === true) throw this.stopOf(difference);
      if (typeof read !== "number") continue;
      this.note(difference);
      return read;
    }
    return text;
  }

  note(difference: Difference): void {
    this.firstHabit ??= { difference, place: this.place };
  }

  describeHabit(): string | undefined {
    if (this.firstHabit === undefined) return undefined;
    const { difference, place } = this.firstHabit;
    const where = place ? ` at ${renderPlace(place.source, place.span.start)}` : "";
    const words = `in ${EDITOR_TITLES[this.editor]}, ${difference.what}; ${difference.remedy}`.replaceAll("`", "");
    return `a habit first changed a value${where}: ${words}`;
  }

  verdictsOf(difference: Difference): Verdicts {
    return {
      editor: this.editor,
      stop: (detail) => {
        throw this.stopOf(difference, detail);
      },
      note: () => this.note(difference),
    };
  }
}
