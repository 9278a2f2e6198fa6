import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import type { Value } from "../../runtime/value.ts";
import { complete } from "../assist/completion.ts";
import type { Session } from "./session.ts";

/** The fields that the array at a path such as `table.row` has right now. */
function fieldsAt(session: Session, path: string): string[] {
  const [name = "", ...fields] = path.split(".");
  let value: Value | undefined = session.valueOfVariable(name);
  for (const field of fields) value = typeof value === "object" ? value.get(field) : undefined;
  const keys = typeof value === "object" ? value.entries().map(([key]) => key) : [];
  return keys.filter((key) => /^[A-Za-z]\w*$/.test(key));
}

/** What the names in `code` mean, with the latest definition first. */
export function scopeOfEntry(session: Session, code: string): FileScope {
  const libraries = session.sources.map((source) => new MacroFile(source)).reverse();
  return new FileScope(MacroFile.fromText("", code), { libraries, hasStd: true });
}

/** The ways to go on from the end of `code`, and the text there that each of them starts with. */
export function completeEntry(session: Session, code: string): [candidates: string[], typed: string] {
  const [, path, field = ""] = /(?<![\w$.])([$A-Za-z][\w.]*)\.(\w*)$/.exec(code) ?? [];
  if (path !== undefined) return [fieldsAt(session, path).filter((key) => key.startsWith(field)), field];

  const { from, items } = complete(scopeOfEntry(session, code), code.length);
  const offered = items.map(
    ({ label, kind, insert }) => insert ?? (kind === "function" || kind === "action" ? `${label}(` : label),
  );
  // The linter knows what the text sets, but only the session knows what earlier entries did.
  const wantsVariable = items.some(({ kind }) => kind === "variable");
  const variables = wantsVariable ? session.variables().map(([name]) => name) : [];
  const typed = code.slice(from);
  return [[...new Set([...offered, ...variables])].filter((text) => text.startsWith(typed)).sort(), typed];
}
