import { isArgument } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { declarationOf, signatureOf } from "../../analysis/model/signature.ts";
import { isBare, isFieldName } from "../../analysis/names.ts";
import { namesPassedBy } from "../../analysis/passed-names.ts";
import { spellName } from "../../analysis/usage.ts";
import { KEYWORDS } from "../../syntax/lexer.ts";
import { type Place, placeOf } from "./place.ts";
import {
  allFiles,
  callsOf,
  filesSharing,
  type MacroSymbol,
  macrosNamed,
  occurrencesOf,
  parameterOf,
  symbolAt,
} from "./symbol.ts";

/** Why a rename would break the macro or change its meaning. */
export interface Refusal {
  readonly refusal: string;
}

export interface Renaming {
  readonly text: string;
  readonly places: readonly Place[];
}

function whyNamedIsFixed(scope: FileScope, symbol: MacroSymbol & { readonly kind: "named" }): string | undefined {
  const { owner, name } = symbol;
  const declaration = declarationOf(owner);
  if (declaration?.isOpen === false && !declaration.named.has(name)) return declaration.unknown(spellName(name));
  if (signatureOf(owner).takesAnyName) return `${owner.name} may read this name in places that cannot be traced`;
  if (filesSharing(scope, owner.name).flatMap(({ functions }) => functions.get(owner.name) ?? []).length > 1)
    return `${owner.name} is defined more than once`;
  for (const { file, site } of callsOf(scope, owner)) {
    const { unknown } = namesPassedBy(site.node);
    if (unknown !== undefined)
      return `the call at ${file.name}:${file.source.lineAt(unknown.start)} may pass this name in a spread or a computed key`;
  }
  const isSpelledOut = occurrencesOf(scope, symbol).every(({ file, span }) => file.textOf(span) === name);
  return isSpelledOut ? undefined : "this name is put together from pieces or escapes somewhere";
}

function whyFixed(scope: FileScope, symbol: MacroSymbol): string | undefined {
  const { name } = symbol;
  if (symbol.kind === "named" ? symbol.owner.file.isStd : symbol.kind === "function" && scope.meansStd(name))
    return `${name} belongs to the standard library`;
  if (symbol.kind === "named") return whyNamedIsFixed(scope, symbol);
  if (symbol.kind === "local" ? isArgument(name) : scope.builtin(name) !== undefined) return `${name} is built in`;
  if (symbol.kind === "function" && macrosNamed(scope, name).length === 0)
    return `${name} is not defined in these files`;
  return undefined;
}

function isTaken(scope: FileScope, symbol: MacroSymbol, name: string): boolean {
  if (symbol.kind === "named") {
    const { owner } = symbol;
    const isPassed = callsOf(scope, owner).some(({ site }) =>
      namesPassedBy(site.node).known.some((each) => each.name === name),
    );
    const isLocal = owner.definition.parameters !== undefined && owner.body.variables.has(name);
    return isPassed || isLocal || signatureOf(owner).named.has(name);
  }
  if (symbol.kind === "global") return allFiles(scope).some((file) => file.globals.has(name));
  const isFree = parameterOf(symbol) !== undefined || (symbol.kind === "local" && scope.meansStd(name));
  if (scope.callees(name).length > 0 && !isFree) return true;
  if (symbol.kind === "local") return symbol.body.variables.has(name);
  // A function's name cannot serve as a local anywhere after it.
  return allFiles(scope).some(
    (file) => file.functions.has(name) || file.bodies.some(({ variables }) => variables.has(name)),
  );
}

function whyUnfit(scope: FileScope, symbol: MacroSymbol, name: string): string | undefined {
  if (symbol.kind === "global" ? !/^\$\w+$/.test(name) : !isFieldName(name))
    return symbol.kind === "global"
      ? "a global's name is `$` and then letters, digits or `_`"
      : "a name is a letter and then letters, digits or `_`";
  const isParameter = parameterOf(symbol) !== undefined;
  if ((symbol.kind !== "named" || isParameter) && KEYWORDS.some((keyword) => keyword === name))
    return `${name} is a keyword`;
  // A parameter may have the name of a function.
  if (symbol.kind !== "named" && !isParameter && (isArgument(name) || scope.builtin(name) !== undefined))
    return `${name} is built in`;
  return name !== symbol.name && isTaken(scope, symbol, name) ? `${name} is already in use` : undefined;
}

/** A file with a syntax error that may mention the symbol: the tree lacks the names in text that did not parse. */
function brokenFileWith(scope: FileScope, symbol: MacroSymbol): MacroFile | undefined {
  const names = symbol.kind === "named" ? [symbol.owner.name, symbol.name] : [symbol.name];
  return (symbol.kind === "local" ? [scope.file] : allFiles(scope)).find(({ program, source }) => {
    if (program.diagnostics.length === 0) return false;
    const words = new Set(source.text.match(/\$?\w+/g));
    return names.every((name) => words.has(name));
  });
}

function renamable(scope: FileScope, offset: number): MacroSymbol | Refusal {
  const symbol = symbolAt(scope, offset);
  if (symbol === undefined) return { refusal: "there is no function, variable or named argument here" };
  const refusal = whyFixed(scope, symbol);
  return refusal === undefined ? symbol : { refusal };
}

/** The name that a rename at `offset` would change. */
export function prepareRename(scope: FileScope, offset: number): Place | Refusal {
  const symbol = renamable(scope, offset);
  return "refusal" in symbol ? symbol : placeOf(scope.file, symbol.span);
}

export function rename(scope: FileScope, offset: number, newName: string): Renaming | Refusal {
  const symbol = renamable(scope, offset);
  if ("refusal" in symbol) return symbol;
  const text = symbol.kind === "global" && isBare(newName) ? `$${newName}` : newName;
  const refusal = whyUnfit(scope, symbol, text);
  if (refusal !== undefined) return { refusal };
  const occurrences = occurrencesOf(scope, symbol);
  const broken =
    occurrences.find(({ file }) => file.program.diagnostics.length > 0)?.file ?? brokenFileWith(scope, symbol);
  if (broken !== undefined) return { refusal: `fix the syntax errors in ${broken.name} first` };
  return { text, places: occurrences.map(({ file, span }) => placeOf(file, span)) };
}
