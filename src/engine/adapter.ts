import { usageOfRoutine } from "../analysis/usage.ts";
import type { Routine } from "../builtins/declare/builtin.ts";
import type { Context } from "../builtins/declare/context.ts";
import { type Parameter, readInteger, readText } from "../builtins/declare/parameters.ts";
import type { Callable, DirectCall, SteppedCall } from "../runtime/callable.ts";
import { runSteps } from "../runtime/driver.ts";
import { Fault } from "../runtime/fault.ts";
import { toText } from "../runtime/operators.ts";
import { flatten, noteString } from "../text/memory.ts";

type Factory = (context: Context, name: string) => DirectCall | SteppedCall;

const factories = new WeakMap<Routine, Factory>();

function conversion({ type, measuredOnly }: Parameter, argument: string, isAction: boolean): string {
  if (type === "integer") return `(typeof ${argument} === "number" ? ${argument} : readInteger(${argument}, name))`;
  const other = type === "text" ? `${isAction ? "toText" : "readText"}(${argument}, name)` : argument;
  return `(typeof ${argument} === "string" ? ${measuredOnly ? argument : `flatten(${argument})`} : ${other})`;
}

function argumentCode(parameter: Parameter, index: number, isAction: boolean): string {
  if (parameter.type === "named") return "named";
  if (parameter.presence === "rest") return `convertRest(others, name)`;
  const converted = conversion(parameter, `a${index}`, isAction);
  return parameter.presence === "required" ? converted : `a${index} === undefined ? undefined : ${converted}`;
}

/**
 * Each routine gets checking code of its own, so that the JavaScript engine can inline it into the macro together with
 * the routine. One shared loop over the parameters would cost more than most routines do.
 */
function adapterCode(routine: Routine): string {
  const { parameters, kind } = routine;
  const isAction = kind === "action";
  const fixed = parameters
    .filter(({ type, presence }) => type !== "named" && presence !== "rest")
    .map((_, at) => `a${at}`);
  const required = parameters.filter(({ presence }) => presence === "required").length;
  const rest = parameters.find(({ presence }) => presence === "rest");
  const tail = rest !== undefined || isAction ? "...others" : "surplus";
  const call = `implementation(${["context", ...parameters.map((_, at) => `checked${at}`)].join(", ")})`;
  const stepped = routine.steps !== undefined;
  const outcome = `${stepped ? "yield* " : ""}${call}`;
  return [
    '"use strict";',
    "const { implementation, flatten, noteString, readInteger, readText, toText, wrongCount, refuseNames } = tools;",
    "const context = givenContext, name = givenName;",
    "function convertRest(others, name) {",
    `  for (let at = 0; at < others.length; at++) others[at] = ${rest ? conversion(rest, "others[at]", isAction) : "toText(others[at])"};`,
    "  return others;",
    "}",
    `return function${stepped ? "* (" : " (depth, "}${["named", ...fixed, tail].join(", ")}) {`,
    isAction ? "if (named !== undefined) refuseNames(name);" : "",
    isAction && rest === undefined ? "if (others.length > 0) convertRest(others, name);" : "",
    required > 0 ? `if (a${required - 1} === undefined) return wrongCount(context, name, true);` : "",
    tail === "surplus" ? "if (surplus !== undefined) wrongCount(context, name, false);" : "",
    ...parameters.map((each, at) => `const checked${at} = ${argumentCode(each, at, isAction)};`),
    routine.effects?.includes("edits") ? "if (context.document.readOnly) return;" : "",
    `${routine.returns === undefined ? "" : "return "}${routine.returns === "text" ? `noteString(${outcome})` : outcome};`,
    "};",
  ].join("\n");
}

function createFactory(routine: Routine): Factory {
  const tools = {
    implementation: routine.steps ?? routine.run,
    flatten,
    noteString,
    readInteger,
    readText,
    toText,
    wrongCount(context: Context, name: string, tooFew: boolean): void {
      const wording = tooFew ? routine.tooFew : routine.tooMany;
      if (routine.kind === "function")
        throw new Fault(
          wording ?? `Wrong number of arguments to function ${name}`,
          `call it as ${usageOfRoutine(routine)}`,
        );
      context.warn(wording ?? `${name} lacks an argument: ${usageOfRoutine(routine)}`);
    },
    refuseNames(name: string): never {
      throw new Fault(
        `${name} action routine called with named argument array`,
        "an action takes only positional arguments",
      );
    },
  };
  const instantiate = new Function("tools", "givenContext", "givenName", adapterCode(routine));
  return (context, name) => instantiate(tools, context, name);
}

/** A built-in as macro code calls it, under `name`. */
export function adapt(routine: Routine, context: Context, name: string): Callable {
  let factory = factories.get(routine);
  if (factory === undefined) {
    factory = createFactory(routine);
    factories.set(routine, factory);
  }
  if (routine.steps === undefined) return { call: factory(context, name) as DirectCall, steps: undefined };
  return callableOfSteps(factory(context, name) as SteppedCall);
}

export function callableOfSteps(steps: SteppedCall): Callable {
  return { steps, call: (depth, named, ...positional) => runSteps(steps(named, ...positional), depth) };
}
