import { type BareNames, type Body, bareNamesOf, resolveLocals } from "../analysis/names.ts";
import { BuiltSource } from "../syntax/built-source.ts";
import { parse } from "../syntax/parser.ts";
import type { Source } from "../syntax/source.ts";
import type { Definition, Program } from "../syntax/tree.ts";
import { CompiledProgram } from "./compiled-program.ts";
import type { CompileOptions } from "./module-writer.ts";

type NameTest = (name: string) => boolean;

export interface Code {
  readonly main: CompiledProgram;
  /** The tests that nothing in the file calls. Each test loads the file anew, and must not pay for all the others. */
  readonly tests: ReadonlyMap<string, CompiledProgram>;
}

/** A parsed source, with the code that has been generated from it. */
export class Compilation {
  readonly program: Program;
  private readonly names: readonly BareNames[];
  private readonly variables: readonly string[];
  private readonly variants = new Map<string, Code>();

  constructor(source: Source) {
    this.program = source instanceof BuiltSource ? source.program : parse(source);
    this.names = this.program.items.map(bareNamesOf);
    this.variables = [...new Set(this.names.flatMap(({ variables }) => [...variables]))];
  }

  get calledNames(): string[] {
    return [...new Set(this.names.flatMap(({ called }) => [...called]))];
  }

  /**
   * The code for an engine in which `isGlobal` names already exist, and where a call of an `isStd` name leaves that
   * free for variables. The program must have no syntax errors.
   */
  codeFor(isGlobal: NameTest, isStd: NameTest, options: CompileOptions): Code {
    const globals = this.variables.filter(isGlobal);
    const variant = [
      options.keepsLocals,
      options.isObserved,
      options.leavesTrail,
      options.isAsEditor,
      ...globals,
      "",
      ...this.variables.filter(isStd),
    ].join();
    let code = this.variants.get(variant);
    if (code === undefined) {
      const names = this.names.map((each) => ({
        ...each,
        called: new Set([...each.called].filter((name) => !isStd(name))),
      }));
      const { source, items } = this.program;
      const locals = resolveLocals(this.program, names, new Set(globals));
      const compiled = (bodies: readonly Body[]) => new CompiledProgram(source, bodies, locals, options);
      const called = new Set(names.flatMap((each) => [...each.called]));
      const isTest = (item: Body): item is Definition =>
        item.kind === "definition" && item.name.text.startsWith("test_") && !called.has(item.name.text);
      code = {
        main: compiled(items.filter((item) => !isTest(item))),
        tests: new Map(items.filter(isTest).map((test) => [test.name.text, compiled([test])])),
      };
      this.variants.set(variant, code);
    }
    return code;
  }
}

const bySource = new WeakMap<Source, Compilation>();

/** A macro that runs on many files loads its libraries anew for each, so the latest few are also found by their text. */
const RECENT_FILES = 64;
const recent = new Map<string, Compilation>();

export function compile(source: Source): Compilation {
  const known = bySource.get(source);
  if (known !== undefined) return known;
  if (source instanceof BuiltSource) return bySource.set(source, new Compilation(source)).get(source) as Compilation;
  let compilation = recent.get(source.name);
  if (compilation?.program.source.text !== source.text) compilation = new Compilation(source);
  bySource.set(source, compilation);
  if (recent.size >= RECENT_FILES && !recent.has(source.name)) recent.clear();
  recent.set(source.name, compilation);
  return compilation;
}
