import { FileScope } from "../../analysis/model/file-scope.ts";
import { type CallSite, givesValue, type IndexedBody, type Use } from "../../analysis/model/indexed-body.ts";
import type { MacroFile, MacroFunction } from "../../analysis/model/macro-file.ts";
import { signatureOf } from "../../analysis/model/signature.ts";
import { isGlobal, parameterNamed } from "../../analysis/names.ts";
import { namesPassedBy } from "../../analysis/passed-names.ts";
import type { Span } from "../../syntax/source.ts";
import type { Parameter } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { touches } from "./place.ts";

/** What a name at some place stands for. A function's argument variables and positional parameters are among its locals. */
export type MacroSymbol = { readonly name: Bytes; readonly span: Span } & (
  | { readonly kind: "function" | "global" }
  | { readonly kind: "local"; readonly body: IndexedBody }
  | { readonly kind: "named"; readonly owner: MacroFunction }
);

export interface Occurrence {
  readonly file: MacroFile;
  readonly span: Span;
  readonly role: "definition" | "write" | "read";
}

/** The function or top-level code that a byte offset lies in or follows. */
export function bodyAt(file: MacroFile, offset: number): IndexedBody | undefined {
  return file.bodies.findLast(({ node }) => node.start <= offset);
}

export function macrosNamed(scope: FileScope, name: string): MacroFunction[] {
  return scope.callees(name).filter((callee) => callee.kind === "macro");
}

/** The parameter that declares a local or a named argument. */
export function parameterOf(symbol: MacroSymbol): Parameter | undefined {
  if (symbol.kind === "local") return parameterNamed(symbol.body.node, symbol.name);
  const parameter = symbol.kind === "named" ? parameterNamed(symbol.owner.definition, symbol.name) : undefined;
  return parameter?.named ? parameter : undefined;
}

/** The name within `.name` or `"name"`. */
export function bareName(file: MacroFile, span: Span): Span {
  return file.source.text[span.start] === '"' ? { start: span.start + 1, end: span.end - 1 } : span;
}

function namedArgumentAt(scope: FileScope, body: IndexedBody, offset: number): MacroSymbol | undefined {
  const { file } = scope;
  for (const { node } of body.calls)
    for (const { name, key } of touches(node, offset) ? namesPassedBy(node).known : []) {
      const [owner] = macrosNamed(scope, node.name.text);
      if (key.kind === "string" && key.value === name && owner !== undefined && touches(key, offset))
        return { kind: "named", name, span: bareName(file, key), owner };
    }
  const owner = file.functionOf(body);
  for (const [name, { mentions }] of owner ? signatureOf(owner).named : []) {
    const mention = mentions.find((span) => touches(span, offset));
    if (owner && mention) return { kind: "named", name, span: bareName(file, mention), owner };
  }
  return undefined;
}

export function symbolAt(scope: FileScope, units: number): MacroSymbol | undefined {
  const offset = scope.file.offsets.fromUnits(units);
  const body = bodyAt(scope.file, offset);
  if (body === undefined) return undefined;
  const names = body.calls.map(({ node }) => node.name);
  if (body.node.kind === "definition") names.push(body.node.name);
  const called = names.find((name) => touches(name, offset));
  if (called !== undefined) return { kind: "function", name: called.text, span: called };
  for (const [name, uses] of body.variables) {
    const span = uses.find(({ node }) => touches(node, offset))?.node;
    if (span === undefined) continue;
    if (isGlobal(name)) return { kind: "global", name, span };
    const owner = parameterNamed(body.node, name)?.named ? scope.file.functionOf(body) : undefined;
    if (owner !== undefined) return { kind: "named", name, span, owner };
    return scope.isFunctionIn(body, name) ? { kind: "function", name, span } : { kind: "local", name, span, body };
  }
  return namedArgumentAt(scope, body, offset);
}

function fromUses(file: MacroFile, uses: readonly Use[] = []): Occurrence[] {
  const first = uses.find(givesValue);
  return uses.map((use) => ({
    file,
    span: use.node,
    role: use === first ? "definition" : use.role === "read" ? "read" : "write",
  }));
}

/** Every file in sight, tests included. */
export function allFiles(scope: FileScope): MacroFile[] {
  return [...new Set([...scope.files, ...(scope.surroundings.neighbours ?? [])])];
}

/** The files in which `name` means the function that it means here. Unrelated files may each have their own. */
export function filesSharing(scope: FileScope, name: string): MacroFile[] {
  const ours = macrosNamed(scope, name);
  const neighbours = allFiles(scope);
  return neighbours.filter((file) => {
    if (!file.functions.has(name) && !file.calls.some(({ node }) => node.name.text === name)) return false;
    if (file === scope.file) return true;
    const theirs = macrosNamed(new FileScope(file, { ...scope.surroundings, neighbours }), name);
    return ours.length === 0 ? theirs.length === 0 : theirs.some((macro) => ours.includes(macro));
  });
}

function functionOccurrences(scope: FileScope, name: string): Occurrence[] {
  return filesSharing(scope, name).flatMap((file): Occurrence[] => [
    ...(file.functions.get(name) ?? []).map(
      ({ definition }) => ({ file, span: definition.name, role: "definition" }) as const,
    ),
    ...file.calls
      .filter(({ node }) => node.name.text === name)
      .map(({ node }) => ({ file, span: node.name, role: "read" }) as const),
  ]);
}

/** The calls, in every file, that may reach a function. */
export function callsOf(scope: FileScope, { name }: MacroFunction): { file: MacroFile; site: CallSite }[] {
  return filesSharing(scope, name).flatMap((file) =>
    file.calls.filter(({ node }) => node.name.text === name).map((site) => ({ file, site })),
  );
}

function namedOccurrences(scope: FileScope, symbol: MacroSymbol & { readonly kind: "named" }): Occurrence[] {
  const { owner, name } = symbol;
  const asLocal = parameterOf(symbol) ? fromUses(owner.file, owner.body.variables.get(name)) : [];
  const inArgs = (signatureOf(owner).named.get(name)?.mentions ?? []).map(
    (span, index): Occurrence => ({
      file: owner.file,
      span: bareName(owner.file, span),
      role: index === 0 && asLocal.length === 0 ? "definition" : "read",
    }),
  );
  const inCalls = callsOf(scope, owner).flatMap(({ file, site }) =>
    namesPassedBy(site.node)
      .known.filter((passed) => passed.name === name)
      .map(({ key }): Occurrence => ({ file, span: bareName(file, key), role: "write" })),
  );
  return [...asLocal, ...inArgs, ...inCalls];
}

export function occurrencesOf(scope: FileScope, symbol: MacroSymbol): Occurrence[] {
  switch (symbol.kind) {
    case "local":
      return fromUses(scope.file, symbol.body.variables.get(symbol.name));
    case "global":
      return allFiles(scope).flatMap((file) => fromUses(file, file.globals.get(symbol.name)));
    case "function":
      return functionOccurrences(scope, symbol.name);
    case "named":
      return namedOccurrences(scope, symbol);
  }
}
