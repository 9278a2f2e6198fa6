import { ARGUMENT_VARIABLES, argumentNumber } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import { parametersOf } from "../../analysis/model/parameters.ts";
import { spellName } from "../../analysis/usage.ts";
import { fromBytes } from "../../text/bytes.ts";
import { type Description, describe } from "./documentation.ts";
import { type Place, placeOf } from "./place.ts";
import { type MacroSymbol, occurrencesOf, symbolAt } from "./symbol.ts";

const LONGEST_EXCERPT = 120;

function describeVariable(scope: FileScope, symbol: MacroSymbol): Description {
  const { name } = symbol;
  const position = argumentNumber(name);
  const argument = position === undefined ? ARGUMENT_VARIABLES.get(name) : `Positional argument ${position}.`;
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

function describeSymbol(scope: FileScope, symbol: MacroSymbol): Description | undefined {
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
  const builtin = symbol.kind === "global" ? scope.builtin(symbol.name) : undefined;
  return builtin === undefined ? describeVariable(scope, symbol) : describe(builtin);
}

export function hover(scope: FileScope, offset: number): (Description & Place) | undefined {
  const symbol = symbolAt(scope, offset);
  const description = symbol && describeSymbol(scope, symbol);
  return symbol && description && { ...description, ...placeOf(scope.file, symbol.span) };
}
