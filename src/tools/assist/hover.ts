import { ARGUMENT_VARIABLES } from "../../analysis/arguments.ts";
import { fromBytes } from "../../text/bytes.ts";
import type { Scope } from "../lint/scope.ts";
import { parametersOf, spellName } from "../lint/usage.ts";
import { type Description, describe } from "./documentation.ts";
import { type Place, placeOf } from "./place.ts";
import { type MacroSymbol, occurrencesOf, symbolAt } from "./symbol.ts";

const LONGEST_EXCERPT = 120;

function describeVariable(scope: Scope, symbol: MacroSymbol): Description {
  const { name } = symbol;
  const argument = /^\$[1-9]$/.test(name) ? `Positional argument ${name[1]}.` : ARGUMENT_VARIABLES.get(name);
  if (argument !== undefined) return { usage: name, text: argument, isMarkdown: true };
  const what = symbol.kind === "local" ? "A local variable" : "A global variable";
  const first = occurrencesOf(scope, symbol).find(({ role }) => role === "definition");
  if (first === undefined) return { usage: name, text: `${what} that nothing sets.`, isMarkdown: false };
  const { file, span } = first;
  const line = file.source.lineAt(span.start);
  const code = fromBytes(file.textOf(file.source.lineSpan(line))).trim();
  const where = file === scope.file ? "" : ` of ${file.name.replace(/^.*[\\/]/, "")}`;
  const usage = code.length > LONGEST_EXCERPT ? name : code;
  return { usage, text: `${what}, first set on line ${line}${where}.`, isMarkdown: false };
}

function describeSymbol(scope: Scope, symbol: MacroSymbol): Description | undefined {
  if (symbol.kind === "function") {
    const [callee] = scope.callees(symbol.name);
    return callee === undefined || callee.kind === "host" ? undefined : describe(callee);
  }
  if (symbol.kind === "named") {
    const { owner, name } = symbol;
    const label = parametersOf(owner).find((parameter) => parameter.kind === "named" && parameter.name === name)?.label;
    const text =
      label === undefined ? `${owner.name} does not mention this name.` : `A named argument of ${owner.name}.`;
    return { usage: label ?? spellName(name), text, isMarkdown: false };
  }
  const builtin = scope.builtin(symbol.name);
  return builtin === undefined ? describeVariable(scope, symbol) : describe(builtin);
}

export function hover(scope: Scope, offset: number): (Description & Place) | undefined {
  const symbol = symbolAt(scope, offset);
  const description = symbol && describeSymbol(scope, symbol);
  return symbol && description && { ...description, ...placeOf(scope.file, symbol.span) };
}
