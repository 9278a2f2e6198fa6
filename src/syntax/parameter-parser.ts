import type { Cursor } from "./cursor.ts";
import { ExpressionParser, MAX_ARGUMENTS, nameOf } from "./expression-parser.ts";
import type { Span } from "./source.ts";
import type { Name, Parameter, ParameterList } from "./tree.ts";

function parameterName(cursor: Cursor): Name | undefined {
  if (cursor.at("name") && !cursor.token.text.startsWith("$")) return nameOf(cursor.advance());
  cursor.expected("a parameter", cursor.at("name") ? "a parameter is a local, so its name has no $" : undefined);
  return undefined;
}

/** parameter := (name | "." field) ["=" expression] */
function parameter(cursor: Cursor): Parameter | undefined {
  const expressions = new ExpressionParser(cursor);
  const { start } = cursor.token;
  const named = cursor.at(".");
  const name = named ? expressions.field() : parameterName(cursor);
  if (name === undefined || cursor.lost) return undefined;
  if (cursor.peekPastNewlines(0).kind === "=") cursor.skipNewlines();
  const hasFallback = cursor.accept("=");
  if (hasFallback) cursor.skipNewlines();
  const fallback = hasFallback ? expressions.expression() : undefined;
  const variable = { kind: "variable", name: name.text, start: name.start, end: name.end } as const;
  return { kind: "parameter", variable, named, fallback, start, end: cursor.end };
}

function reportClashes(cursor: Cursor, parameters: readonly Parameter[]): void {
  const names = new Set<string>();
  let optional: string | undefined;
  for (const { variable, named, fallback } of parameters) {
    const { name } = variable;
    if (names.has(name)) cursor.report(variable, `there is already a parameter named ${name}`);
    names.add(name);
    if (named) continue;
    if (fallback !== undefined) optional = name;
    else if (optional !== undefined)
      cursor.report(
        variable,
        `expected a default for ${name}, since ${optional} before it has one`,
        `put ${name} first, or make it a named parameter: .${name}`,
      );
  }
  const surplus = parameters[MAX_ARGUMENTS];
  if (surplus) cursor.report(surplus, `too many parameters: the limit is ${MAX_ARGUMENTS}`, "take them in an array");
}

/** parameters := "(" (parameter ",")* [parameter | "..." [","]] ")" */
export function parameterList(cursor: Cursor): ParameterList {
  const opener = cursor.index;
  const { start } = cursor.advance();
  const entries: Parameter[] = [];
  let rest: Span | undefined;
  do {
    cursor.skipNewlines();
    if (cursor.at(")")) break;
    if (rest !== undefined) cursor.expected("')'", "... comes last");
    else if (cursor.at("...")) {
      rest = { start: cursor.token.start, end: cursor.advance().end };
      if (cursor.at("name")) cursor.expected("')'", "... takes no name; the further arguments are in $args");
    } else {
      const entry = parameter(cursor);
      if (entry !== undefined) entries.push(entry);
    }
    cursor.skipNewlines();
  } while (cursor.accept(","));
  cursor.close(opener, ")", "',' or ')'");
  reportClashes(cursor, entries);
  const list = { entries, rest, start, end: cursor.end };
  cursor.noteExtension("parameters", list);
  return list;
}
