import { positional } from "../../../analysis/arguments.ts";
import { constantText, unwrap } from "../../../analysis/constants.ts";
import { conditionsOf } from "../../../analysis/control.ts";
import {
  type CallSite,
  type IndexedBody,
  type Site,
  soleValue,
  withParentheses,
} from "../../../analysis/model/indexed-body.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { lastPassing } from "../../../analysis/model/offsets.ts";
import { remembered } from "../../../analysis/remembered.ts";
import { DEFAULT_DELIMITERS, searchFor } from "../../../regex/search.ts";
import type { Call, Expression, Node } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import { guessedFix, inserting } from "../fix.ts";
import type { Rule } from "../rule.ts";

/** Each routine that stores text, with the position of that argument and the functions that read the same place. */
const WRITERS: ReadonlyMap<string, { readonly position: number; readonly readers: readonly string[] }> = new Map([
  ["replace_range", { position: 2, readers: ["get_range", "get_selection", "get_character"] }],
  ["replace_selection", { position: 0, readers: ["get_selection", "get_range"] }],
  ["write_file", { position: 0, readers: ["read_file"] }],
  ["string_to_clipboard", { position: 0, readers: ["clipboard_to_string"] }],
]);
/** Functions that pass their first argument on, changed, and keep an empty one empty. */
const FILTERS = new Set(["replace_in_string", "toupper", "tolower"]);
/** A pattern that matches all of these is taken to match any text, as `^` and `.*` do. */
const PROBES = ["", "a", " ", "0;\n"];

function isFilter(node: Node | undefined): node is Call {
  return node?.kind === "call" && FILTERS.has(node.name.text);
}

/** The text that a chain of filters starts from. */
function origin(expression: Expression): Expression {
  const node = unwrap(expression);
  const [first] = isFilter(node) ? positional(node.arguments) : [];
  return first === undefined ? node : origin(first);
}

/** The end of the chain of filters and conditionals that a value goes through. */
function destination(inner: Site): Site {
  const site = withParentheses(inner);
  const { parent } = site;
  if (parent?.node.kind === "conditional" && !conditionsOf(parent.node).some((each) => each === site.node))
    return destination(parent);
  return parent && isFilter(parent.node) && parent.node.arguments[0] === site.node ? destination(parent) : site;
}

/** Whether the value at `site` is stored in the place that `text` was read from. */
function isStoredOver(site: Site, text: Expression, body: IndexedBody): boolean {
  const call = site.parent?.node;
  const writer = call?.kind === "call" ? WRITERS.get(call.name.text) : undefined;
  if (call?.kind !== "call" || writer === undefined || positional(call.arguments)[writer.position] !== site.node)
    return false;
  const source = origin((text.kind === "variable" ? soleValue(text.name, body) : undefined) ?? text);
  return source.kind === "call" && writer.readers.includes(source.name.text);
}

/** Whether a value goes into a condition, by itself or through a comparison, a length or a search. */
function isTested(site: Site): boolean {
  const owner = site.parent;
  if (owner === undefined || owner.node.kind === "block" || owner.node.kind === "assignment") return false;
  return conditionsOf(owner.node).some((condition) => condition === site.node) || isTested(owner);
}

function isWrittenBack(site: CallSite, text: Expression, file: MacroFile): boolean {
  const result = destination(site);
  const assignment = result.parent?.node;
  if (assignment?.kind !== "assignment") return isStoredOver(result, text, site.body);
  const { target } = assignment;
  const uses = target.kind === "variable" ? (site.body.variables.get(target.name) ?? []) : [];
  const next = lastPassing(uses.length, (index) => (uses[index]?.node.start ?? 0) < assignment.end) + 1;
  // An author who tests the result knows that it may be empty.
  if (uses[next] !== undefined && isTested(uses[next])) return false;
  if (file.textOf(target).replace(/\s/g, "") === file.textOf(text).replace(/\s/g, "")) return true;
  for (let index = next, use = uses[index]; use?.role === "read"; use = uses[++index])
    if (isStoredOver(destination(use), text, site.body)) return true;
  return false;
}

const searchesIn = remembered((body: IndexedBody) =>
  body.calls.filter(({ node }) => /^search(?:_string)?$/.test(node.name.text)),
);

function searches(node: Node): boolean {
  return (node.kind === "call" && node.name.text.startsWith("search")) || childrenOf(node).some(searches);
}

/** Whether the macro has made sure of a match: it searched for the same pattern, or a search lets it get here. */
function isGuarded(site: CallSite, pattern: Expression, file: MacroFile): boolean {
  for (let outer = site.parent; outer !== undefined; outer = outer.parent)
    if (conditionsOf(outer.node).some(searches)) return true;
  return searchesIn(site.body).some(({ node }) => {
    if (node.start >= site.node.start) return false;
    const sought = node.arguments[node.name.text === "search" ? 0 : 1];
    return sought !== undefined && file.textOf(sought) === file.textOf(pattern);
  });
}

function alwaysMatches(pattern: Expression, options: readonly (string | undefined)[]): boolean {
  const text = constantText(pattern);
  if (text === undefined || !options.some((option) => option?.startsWith("regex"))) return false;
  const search = searchFor(text, "regex", DEFAULT_DELIMITERS, false);
  return PROBES.every((probe) => search.find(probe, 0) >= 0);
}

export const replaceWithoutCopy: Rule = {
  id: "replace-without-copy",
  severity: "warning",
  text: {
    finds:
      'A `replace_in_string` whose result takes the place of the text. It returns `""` when nothing matches. The rule accepts a pattern that always matches, a search beforehand, and a test of the result.',
    wrong: '$title = replace_in_string($title, "_", " ")',
    right: '$title = replace_in_string($title, "_", " ", "copy")',
    fix: 'With `--unsafe`, adds the option `"copy"`.',
  },
  *find({ file, scope }) {
    for (const site of file.calls) {
      const { name } = site.node;
      if (name.text !== "replace_in_string" || scope.routine(name.text) === undefined) continue;
      const [text, pattern, replacement, ...rest] = positional(site.node.arguments);
      const options = rest.map(constantText);
      if (!text || !pattern || !replacement || options.includes("copy") || options.includes(undefined)) continue;
      if (!isWrittenBack(site, origin(text), file) || alwaysMatches(pattern, options) || isGuarded(site, pattern, file))
        continue;
      yield {
        at: name,
        message: 'replace_in_string returns "" when nothing matches, so this can wipe out the text',
        hint: 'add "copy" as the last argument, to keep the text when nothing matches',
        fix: guessedFix('Add "copy"', inserting((rest.at(-1) ?? replacement).end, ', "copy"')),
      };
    }
  },
};
