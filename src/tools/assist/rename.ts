import { isArgument } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import { signatureOf } from "../../analysis/model/signature.ts";
import { isBare, isFieldName } from "../../analysis/names.ts";
import { KEYWORDS } from "../../syntax/lexer.ts";
import { type Place, placeOf } from "./place.ts";
import { allFiles, type MacroSymbol, macrosNamed, occurrencesOf, symbolAt } from "./symbol.ts";

/** Why a rename would break the macro or change its meaning. */
export interface Refusal {
  readonly refusal: string;
}

export interface Renaming {
  readonly text: string;
  readonly places: readonly Place[];
}

function whyFixed(scope: FileScope, symbol: MacroSymbol): string | undefined {
  const { name } = symbol;
  if (symbol.kind === "named") {
    const { owner } = symbol;
    if (signatureOf(owner).takesAnyName) return `${owner.name} may read this name in places that cannot be traced`;
    const isSpelledOut = occurrencesOf(scope, symbol).every(({ file, span }) => file.textOf(span) === name);
    return isSpelledOut ? undefined : "this name is put together from pieces or escapes somewhere";
  }
  if (symbol.kind === "local" ? isArgument(name) : scope.builtin(name) !== undefined) return `${name} is built in`;
  if (symbol.kind === "function" && macrosNamed(scope, name).length === 0)
    return `${name} is not defined in these files`;
  return undefined;
}

function isTaken(scope: FileScope, symbol: MacroSymbol, name: string): boolean {
  if (symbol.kind === "named") return signatureOf(symbol.owner).named.has(name);
  if (symbol.kind === "global") return allFiles(scope).some((file) => file.globals.has(name));
  if (scope.callees(name).length > 0) return true;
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
  if (symbol.kind !== "named" && KEYWORDS.some((keyword) => keyword === name)) return `${name} is a keyword`;
  if (symbol.kind !== "named" && (isArgument(name) || scope.builtin(name) !== undefined)) return `${name} is built in`;
  return name !== symbol.name && isTaken(scope, symbol, name) ? `${name} is already in use` : undefined;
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
  // The tree lacks the names in text that did not parse.
  const broken = occurrences.find(({ file }) => file.program.diagnostics.length > 0)?.file;
  if (broken !== undefined) return { refusal: `fix the syntax errors in ${broken.name} first` };
  return { text, places: occurrences.map(({ file, span }) => placeOf(file, span)) };
}
