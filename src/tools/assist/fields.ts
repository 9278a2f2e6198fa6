import { alternativesOf, unwrap } from "../../analysis/constants.ts";
import { constantKey } from "../../analysis/keys.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { IndexedBody, Use } from "../../analysis/model/indexed-body.ts";
import { isFieldName, isGlobal } from "../../analysis/names.ts";
import type { Expression } from "../../syntax/tree.ts";

function keysOfLiterals(expression: Expression): (string | undefined)[] {
  const node = unwrap(expression);
  if (node.kind === "conditional") return alternativesOf(node).flatMap(keysOfLiterals);
  if (node.kind === "array")
    return node.entries.map((entry) => (entry.kind === "keyed" ? constantKey(entry.keys) : undefined));
  return node.kind === "binary"
    ? [node.first, ...node.links.map(({ operand }) => operand)].flatMap(keysOfLiterals)
    : [];
}

function keysShownBy({ node, parent }: Use, cursor: number): (string | undefined)[] {
  const user = parent?.node;
  if (user?.kind === "field") return user.name.start <= cursor && cursor <= user.name.end ? [] : [user.name.text];
  if (user?.kind === "index" && user.array === node) return [constantKey(user.keys)];
  if (user?.kind === "parameter" && user.variable === node) return user.fallback ? keysOfLiterals(user.fallback) : [];
  return user?.kind === "assignment" && user.target === node ? keysOfLiterals(user.value) : [];
}

/** The fields that a variable is seen to have, but for the one that is being typed at `cursor`. */
export function fieldsOf(scope: FileScope, body: IndexedBody | undefined, name: string, cursor: number): string[] {
  const keys = isGlobal(name)
    ? scope.files.flatMap(
        (file) => file.globals.get(name)?.flatMap((use) => keysShownBy(use, file === scope.file ? cursor : -1)) ?? [],
      )
    : (body?.variables.get(name)?.flatMap((use) => keysShownBy(use, cursor)) ?? []);
  return [...new Set(keys)].filter((key): key is string => key !== undefined && isFieldName(key));
}
