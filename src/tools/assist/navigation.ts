import type { FileScope } from "../../analysis/model/file-scope.ts";
import { fieldAt, fieldOccurrences } from "./field-names.ts";
import { type Place, placeOf, touches } from "./place.ts";
import { type Occurrence, occurrencesOf, symbolAt } from "./symbol.ts";

export interface Reference extends Place {
  readonly role: Occurrence["role"];
}

/** Every place that names the function, variable, named argument or field at `offset`. */
export function references(scope: FileScope, offset: number): Reference[] {
  const symbol = symbolAt(scope, offset);
  const field = symbol ? undefined : fieldAt(scope, offset);
  // The standard library is no file that an editor could open.
  return (symbol ? occurrencesOf(scope, symbol) : field ? fieldOccurrences(field) : [])
    .filter(({ file }) => !file.isStd)
    .map(({ file, span, role }) => ({ ...placeOf(file, span), role }));
}

/** A function's `define`, a variable's first assignment, or the file that an `include` or a `load_macro_file` names. */
export function definitions(scope: FileScope, offset: number): Place[] {
  const defining = references(scope, offset).filter(({ role }) => role === "definition");
  if (defining.length > 0) return defining;
  const byte = scope.file.offsets.fromUnits(offset);
  const file =
    scope.loads.find(({ site }) => touches(site.node, byte))?.file ??
    scope.includes.of(scope.file).find(({ line }) => touches(line, byte))?.file;
  return file === undefined ? [] : [{ file, from: 0, to: 0 }];
}
