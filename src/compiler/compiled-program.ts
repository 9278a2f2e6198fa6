import { type Body, statementsOf } from "../analysis/names.ts";
import type { MacroArray } from "../runtime/array.ts";
import type { Callable, DirectCall, SteppedCall } from "../runtime/callable.ts";
import { type Pacer, runSteps } from "../runtime/driver.ts";
import type { EditorState } from "../runtime/editor-state.ts";
import { type Frame, withFrame } from "../runtime/fault.ts";
import type { Observer } from "../runtime/observer.ts";
import type { GlobalSymbol } from "../runtime/symbols.ts";
import type { Value } from "../runtime/value.ts";
import type { Source } from "../syntax/source.ts";
import { FunctionWriter } from "./function-writer.ts";
import { type CompileOptions, ModuleWriter } from "./module-writer.ts";
import { compileParameters } from "./parameters.ts";
import { StatementCompiler } from "./statements.ts";
import { type Support, support } from "./support.ts";

/** How compiled code finds the engine that it runs in. */
export interface Linker {
  /** What built-ins work on. The code only hands it to the readers. */
  readonly context: unknown;
  readonly pacer: Pacer;
  readonly observer: Observer | undefined;
  /** For code that runs as an editor would run it. */
  readonly editor: (EditorState & { readonly support: Support }) | undefined;
  symbol(name: string): GlobalSymbol;
  /** What a call of the name reaches. */
  callee(name: string): GlobalSymbol;
  keptLocal(name: string): GlobalSymbol;
  /** The function that gives a built-in variable's value. */
  reader(name: string): (context: never) => Value;
}

type ContinueInSteps = (
  body: number,
  depth: number,
  named: MacroArray | undefined,
  ...positional: Value[]
) => Value | undefined;

/** Makes one function for each body of the program. */
type Factory<Call> = (link: Linker, continueInSteps?: ContinueInSteps) => Call[];

const NO_NAMES: ReadonlySet<string> = new Set();

/** Bodies of a source as JavaScript. They belong to no engine, and can be linked into many. */
export class CompiledProgram {
  private readonly borrowers: boolean[] = [];
  private direct: Factory<DirectCall> | undefined;
  private stepped: Factory<SteppedCall> | undefined;

  constructor(
    private readonly source: Source,
    readonly bodies: readonly Body[],
    private readonly locals: ReadonlyMap<Body, ReadonlySet<string>>,
    private readonly options: CompileOptions,
  ) {}

  /** One function for each body. The form that can pause is generated only if it is used. */
  link(link: Linker): Callable[] {
    let steppedCalls: SteppedCall[] | undefined;
    const stepsOf = (body: number): SteppedCall => {
      this.stepped ??= this.generate(true);
      steppedCalls ??= this.stepped(link);
      return steppedCalls[body] as SteppedCall;
    };
    const continueInSteps: ContinueInSteps = (body, _, named, ...positional) =>
      runSteps(stepsOf(body)(named, ...positional), Number.POSITIVE_INFINITY);
    this.direct ??= this.generate(false);
    return this.direct(link, continueInSteps).map((call, body) => ({
      call,
      borrowsNames: this.borrowers[body] as boolean,
      steps: (named, ...positional) => stepsOf(body)(named, ...positional),
    }));
  }

  private generate<Call>(stepped: boolean): Factory<Call> {
    const module = new ModuleWriter(this.source, this.options, stepped);
    const functions = this.bodies.map((body, index) => {
      const names = this.locals.get(body) ?? NO_NAMES;
      const kept = this.options.keepsLocals && body.kind === "topLevel";
      const out = new FunctionWriter(module, body, kept ? NO_NAMES : names, kept ? names : NO_NAMES);
      out.pace();
      if (body.kind === "definition" && body.parameters) compileParameters(out, body, body.parameters);
      new StatementCompiler(out).statements(statementsOf(body));
      this.borrowers[index] = out.named.areBorrowed;
      // Parentheses make V8 compile at once, and not scan twice, the code that is sure to run.
      return body.kind === "topLevel" ? `(${out.finish(index)})` : out.finish(index);
    });
    const code = [
      '"use strict";',
      `const { ${Object.keys(support).join(", ")} } = support;`,
      "const { context, pacer, observer, editor } = link;",
      module.preamble,
      `return [${functions.join(",\n")}];`,
    ].join("\n");
    const instantiate = new Function("support", "data", "unwind", "link", "continueInSteps", code);
    const { data, places } = module;
    const unwind = (error: unknown, at: number): unknown => withFrame(error, places[at] as Frame);
    return (link, continueInSteps) => instantiate(link.editor?.support ?? support, data, unwind, link, continueInSteps);
  }
}
