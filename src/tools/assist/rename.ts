import { isArgument } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { declarationOf, signatureOf } from "../../analysis/model/signature.ts";
import { isBare, isFieldName } from "../../analysis/names.ts";
import { namesPassedBy } from "../../analysis/passed-names.ts";
import { spellName } from "../../analysis/usage.ts";
import { KEYWORDS } from "../../syntax/lexer.ts";
import type { Span } from "../../syntax/source.ts";
import { fieldAt, fieldOccurrences, whyFieldIsFixed, whyUnfitForField } from "./field-names.ts";
import { type Place, placeOf } from "./place.ts";
import {
  allFiles,
  callsOf,
  filesSharing,
  type MacroSymbol,
  macrosNamed,
  type Occurrence,
  occurrencesOf,
  parameterOf,
  symbolAt,
} from "./symbol.ts";

/** Why a rename would break the macro or change its meaning. */
export interface RefusedRename {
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

/** A name that can be changed. */
interface Target {
  readonly span: Span;
  readonly isGlobal: boolean;
  /** The words that a file must hold to mention it, and the files that could. */
  readonly words: readonly string[];
  readonly files: readonly MacroFile[];
  occurrences(): Occurrence[];
  whyUnfit(name: string): string | undefined;
}

function renamableField(scope: FileScope, offset: number): Target | RefusedRename {
  const field = fieldAt(scope, offset);
  if (field === undefined) return { refusal: "there is no function, variable, named argument or field here" };
  const refusal = whyFieldIsFixed(field);
  if (refusal !== undefined) return { refusal };
  return {
    span: field.span,
    isGlobal: false,
    words: [field.mention.name],
    files: allFiles(scope),
    occurrences: () => fieldOccurrences(field),
    whyUnfit: (name) => whyUnfitForField(field, name),
  };
}

function renamable(scope: FileScope, offset: number): Target | RefusedRename {
  const symbol = symbolAt(scope, offset);
  if (symbol === undefined) return renamableField(scope, offset);
  const refusal = whyFixed(scope, symbol);
  if (refusal !== undefined) return { refusal };
  return {
    span: symbol.span,
    isGlobal: symbol.kind === "global",
    words: symbol.kind === "named" ? [symbol.owner.name, symbol.name] : [symbol.name],
    files: symbol.kind === "local" ? [scope.file] : allFiles(scope),
    occurrences: () => occurrencesOf(scope, symbol),
    whyUnfit: (name) => whyUnfit(scope, symbol, name),
  };
}

/** A file with a syntax error that may mention the name: the tree lacks the names in text that did not parse. */
function brokenFileWith({ files, words }: Target): MacroFile | undefined {
  return files.find(({ program, source }) => {
    if (program.diagnostics.length === 0) return false;
    const present = new Set(source.text.match(/\$?\w+/g));
    return words.every((word) => present.has(word));
  });
}

/** The name that a rename at `offset` would change. */
export function prepareRename(scope: FileScope, offset: number): Place | RefusedRename {
  const target = renamable(scope, offset);
  return "refusal" in target ? target : placeOf(scope.file, target.span);
}

export function rename(scope: FileScope, offset: number, newName: string): Renaming | RefusedRename {
  const target = renamable(scope, offset);
  if ("refusal" in target) return target;
  const text = target.isGlobal && isBare(newName) ? `$${newName}` : newName;
  const refusal = target.whyUnfit(text);
  if (refusal !== undefined) return { refusal };
  const occurrences = target.occurrences();
  const broken = occurrences.find(({ file }) => file.program.diagnostics.length > 0)?.file ?? brokenFileWith(target);
  if (broken !== undefined) return { refusal: `fix the syntax errors in ${broken.name} first` };
  return { text, places: occurrences.map(({ file, span }) => placeOf(file, span)) };
}
