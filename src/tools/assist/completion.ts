import { ARGUMENT_VARIABLES } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { IndexedBody } from "../../analysis/model/indexed-body.ts";
import { parametersOf } from "../../analysis/model/parameters.ts";
import { isBare, isFieldName } from "../../analysis/names.ts";
import { parameterAt } from "../../builtins/declare/parameters.ts";
import { ruleIds } from "../lint/index.ts";
import type { Bracket } from "./brackets.ts";
import { type Description, describe } from "./documentation.ts";
import { fieldsOf } from "./fields.ts";
import { possibleKeywords, requiredKeywords } from "./keywords.ts";
import { bodyAt } from "./symbol.ts";
import { namesGiven, type Typing, typingAt } from "./typing.ts";

export interface Completion {
  readonly label: string;
  readonly kind: "named" | "field" | "local" | "global" | "function" | "action" | "variable" | "keyword" | "option";
  /** What to insert, where that is more than the label. */
  readonly insert?: string;
  readonly description?: Description;
}

export interface Completions {
  /** The text from here to the cursor is replaced. */
  readonly from: number;
  /** All that fits the place, the likeliest first. The caller filters them by what has been typed. */
  readonly items: readonly Completion[];
}

function namedArguments(scope: FileScope, cursor: number, call: Bracket | undefined): Completion[] {
  const [callee] = scope.callees(call?.callee ?? "");
  if (call === undefined || callee === undefined || callee.kind === "host") return [];
  const given = namesGiven(scope.file, cursor, call);
  return parametersOf(callee)
    .filter(({ kind, name }) => kind === "named" && isFieldName(name) && !given.includes(name))
    .map(({ name, label }) => ({
      label: `.${name}`,
      kind: "named",
      insert: `.${name} = `,
      description: { usage: label, text: `A named argument of ${callee.name}.`, isMarkdown: false },
    }));
}

function localsOf(body: IndexedBody | undefined): string[] {
  return [...(body?.variables ?? [])]
    .filter(([name, uses]) => isBare(name) && uses.some(({ role }) => role !== "read"))
    .map(([name]) => name);
}

function variables(scope: FileScope, locals: readonly string[]): Completion[] {
  const globals = scope.assignedGlobals().filter((name) => scope.builtin(name) === undefined);
  return [
    ...locals.map((label): Completion => ({ label, kind: "local" })),
    ...globals.map((label): Completion => ({ label, kind: "global" })),
    ...Array.from(
      ARGUMENT_VARIABLES,
      ([label, text]): Completion => ({
        label,
        kind: "variable",
        description: { usage: label, text, isMarkdown: true },
      }),
    ),
    ...scope.builtinNames().flatMap((label): Completion[] => {
      const builtin = isBare(label) ? undefined : scope.builtin(label);
      return builtin === undefined ? [] : [{ label, kind: "variable", description: describe(builtin) }];
    }),
  ];
}

function functions(scope: FileScope): Completion[] {
  return [...scope.functionNames()].flatMap((label): Completion[] => {
    const [callee] = scope.callees(label);
    // The hyphenated spellings are kept only for old macros.
    if (callee === undefined || label === "" || label.includes("-")) return [];
    if (callee.kind === "host") return [{ label, kind: "function" }];
    return [{ label, kind: callee.kind === "action" ? "action" : "function", description: describe(callee) }];
  });
}

function optionWords(scope: FileScope, call: Bracket | undefined): readonly string[] {
  const routine = call?.argument.length === 1 ? scope.routine(call.callee ?? "") : undefined;
  return (call && routine && parameterAt(routine.parameters, call.position)?.words) ?? [];
}

/** The ASCII text before the cursor that the items replace, and the items. */
function offer(scope: FileScope, cursor: number, typing: Typing): [string, Completion[]] {
  const { comment, string, word, before, brackets } = typing;
  const keywords = (labels: readonly string[]): Completion[] => labels.map((label) => ({ label, kind: "keyword" }));
  const options = (labels: readonly string[]): Completion[] => labels.map((label) => ({ label, kind: "option" }));
  const call = brackets.at(-1);
  if (comment !== undefined) {
    const typed = /^#+\s*nmac-ignore(?:-file)?\s(?:.*[\s,])?([\w-]*)$/.exec(comment)?.[1];
    return typed === undefined || comment.includes(" --") ? ["", []] : [typed, options(ruleIds)];
  }
  if (string !== undefined) return /^\w*$/.test(string) ? [string, options(optionWords(scope, call))] : ["", []];
  const previous = before.at(-1);
  if (previous?.kind === "define" || /^\d/.test(word)) return [word, []];
  const required = requiredKeywords(typing);
  if (required !== undefined) return [word, keywords(required)];
  // A parameter's name is new, and its default sees only the parameters before it.
  const list = brackets.find(({ kind }) => kind === "parameters");
  if (list !== undefined && !list.argument.some(({ kind }) => kind === "=")) return [word, []];
  const body = bodyAt(scope.file, cursor);
  const tokensInArgument = (call?.argument.length ?? 0) - (word === "" ? 0 : 1);
  if (previous?.kind === ".") {
    const owner = before.at(-2);
    if (owner?.kind === "name")
      return [word, fieldsOf(scope, body, owner.text, cursor).map((label) => ({ label, kind: "field" }))];
    const touchesWord = scope.file.source.text[cursor - word.length - 1] === ".";
    return tokensInArgument === 1 && touchesWord ? [`.${word}`, namedArguments(scope, cursor, call)] : [word, []];
  }
  if (!isBare(word)) return [word, variables(scope, []).filter(({ label }) => !isBare(label))];
  const locals = list?.givenNames ?? localsOf(body);
  const named = tokensInArgument === 0 ? namedArguments(scope, cursor, call) : [];
  return [word, [...named, ...variables(scope, locals), ...functions(scope), ...keywords(possibleKeywords(typing))]];
}

export function complete(scope: FileScope, offset: number): Completions {
  const cursor = scope.file.offsets.fromUnits(offset);
  const [typed, items] = offer(scope, cursor, typingAt(scope.file, cursor));
  return { from: scope.file.offsets.toUnits(cursor) - typed.length, items };
}
