import { ARGUMENT_VARIABLES, argumentNumber } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import { parametersOf } from "../../analysis/model/parameters.ts";
import { declarationOf } from "../../analysis/model/signature.ts";
import { spellName } from "../../analysis/usage.ts";
import { fromBytes } from "../../text/bytes.ts";
import { type Description, describe, describeParameter } from "./documentation.ts";
import { describeField, fieldAt } from "./field-names.ts";
import { type Place, placeOf } from "./place.ts";
import { type MacroSymbol, occurrencesOf, parameterOf, symbolAt } from "./symbol.ts";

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
  const parameter = parameterOf(symbol);
  const macro = symbol.kind === "named" ? symbol.owner : symbol.kind === "local" && scope.file.functionOf(symbol.body);
  if (parameter && macro) return describeParameter(parameter, macro);
  if (symbol.kind === "named") {
    const { owner, name } = symbol;
    const declaration = declarationOf(owner);
    if (declaration?.isOpen === false)
      return { usage: spellName(name), text: `${declaration.unknown(spellName(name))}.`, isMarkdown: false };
    const label = parametersOf(owner).find((each) => each.kind === "named" && each.name === name)?.label;
    const text =
      label === undefined ? `${owner.name} does not mention this name.` : `A named argument of ${owner.name}.`;
    return { usage: label ?? spellName(name), text, isMarkdown: false };
  }
  const builtin = symbol.kind === "global" ? scope.builtin(symbol.name) : undefined;
  return builtin === undefined ? describeVariable(scope, symbol) : describe(builtin);
}

export function hover(scope: FileScope, offset: number): (Description & Place) | undefined {
  const symbol = symbolAt(scope, offset);
  const field = symbol ? undefined : fieldAt(scope, offset);
  const description = symbol ? describeSymbol(scope, symbol) : field && describeField(scope, field);
  const span = (symbol ?? field)?.span;
  return span && description && { ...description, ...placeOf(scope.file, span) };
}
