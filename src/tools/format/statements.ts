import type {
  Block,
  Definition,
  Expression,
  For,
  ForIn,
  ForOf,
  If,
  Parameter,
  ParameterList,
  Program,
  Statement,
  TopLevel,
} from "../../syntax/tree.ts";
import { printExpression } from "./expressions.ts";
import { printCommaList, printList, readList } from "./lists.ts";
import type { Reader } from "./reader.ts";
import { hang, head, indent, NEWLINE, type Shape, SPACE_OR_BACKSLASH } from "./shape.ts";
import { joinTrivia, printTrivia, type Trivia } from "./trivia.ts";

/** The whole file, after one line break that belongs to no line. Definitions stand between blank lines. */
export function printProgram(reader: Reader, program: Program): Shape {
  const parts = program.items.flatMap((item): readonly (Definition | TopLevel | Statement)[] =>
    item.kind === "topLevel" && !item.braced ? item.statements : [item],
  );
  const opening = reader.trivia();
  let trivia: Trivia = {
    ...opening,
    notes: opening.notes.map((note, index) => (index === 0 ? { ...note, breaksBefore: 1 } : note)),
  };
  const shapes: Shape[] = [];
  parts.forEach((part, index) => {
    const apart = index > 0 && (part.kind === "definition" || parts[index - 1]?.kind === "definition");
    shapes.push(printTrivia(trivia, index === 0 ? "bracket" : "statement", "statement", apart), NEWLINE);
    if (part.kind === "definition") shapes.push(printDefinition(reader, part));
    else if (part.kind === "topLevel") shapes.push(printBraces(reader, part.statements, reader.trivia()));
    else shapes.push(printStatement(reader, part));
    trivia = reader.trivia();
  });
  return [shapes, printTrivia(trivia, parts.length === 0 ? "bracket" : "statement", "bracket"), NEWLINE];
}

function printDefinition(reader: Reader, { name, parameters, body }: Definition): Shape {
  return [
    reader.token("define"),
    reader.space(),
    reader.verbatim(name),
    parameters ? printParameters(reader, parameters) : "",
    printBody(reader, body),
  ];
}

function printParameter(reader: Reader, parameter: Parameter | "..."): Shape {
  if (parameter === "...") return reader.token(parameter);
  const { named, variable, fallback } = parameter;
  const name = [named ? reader.token(".") : "", reader.verbatim(variable)];
  if (fallback === undefined) return name;
  return [name, reader.space(), reader.token("="), reader.space(), printExpression(reader, fallback)];
}

/** Nothing can be added after `...`, so it gets no comma. */
function printParameters(reader: Reader, { entries, rest }: ParameterList): Shape {
  const opening = reader.token("(");
  const list = readList(reader, rest ? [...entries, "..." as const] : entries, printParameter);
  return [opening, printList(list, reader.token(")"), rest === undefined)];
}

/** Comments `before` the opening brace move behind it, so that it can stay on the line of its head. */
function printBraces(reader: Reader, statements: readonly Statement[], before: Trivia): Shape {
  reader.token("{");
  let trivia = joinTrivia(before, reader.trivia());
  const empty = statements.length === 0;
  const lines: Shape[] = [];
  for (const statement of statements) {
    const previous = lines.length === 0 ? "bracket" : "statement";
    lines.push(printTrivia(trivia, previous, "statement"), NEWLINE, printStatement(reader, statement));
    trivia = reader.trivia();
  }
  reader.token("}");
  if (empty && trivia.notes.length === 0) return "{}";
  return ["{", indent([lines, printTrivia(trivia, empty ? "bracket" : "statement", "bracket")]), NEWLINE, "}"];
}

function printBody(reader: Reader, { braced, statements }: Block): Shape {
  const before = reader.trivia();
  if (braced) return [" ", printBraces(reader, statements, before)];
  const only = statements.map((statement) => printStatement(reader, statement));
  return indent([printTrivia(before, "bracket", "bracket"), NEWLINE, only]);
}

function printStatement(reader: Reader, node: Statement): Shape {
  switch (node.kind) {
    case "assignment":
      return [
        printExpression(reader, node.target),
        reader.space(),
        reader.token(node.operator),
        reader.space(),
        printExpression(reader, node.value),
      ];
    case "delete":
      return [reader.token("delete"), reader.space(), printExpression(reader, node.target)];
    case "if":
      return printIf(reader, node);
    case "while":
      return [printHead(reader, "while", () => printCondition(reader, node.condition)), printBody(reader, node.body)];
    case "for":
      return [printHead(reader, "for", () => printClauses(reader, node)), printBody(reader, node.body)];
    case "forIn":
    case "forOf":
      return [printHead(reader, "for", () => printIteration(reader, node)), printBody(reader, node.body)];
    case "doWhile":
      return [
        reader.token("do"),
        printBody(reader, node.body),
        printAfterBody(reader, node.body),
        printHead(reader, "while", () => printCondition(reader, node.condition)),
      ];
    case "include":
      return [reader.token("include"), reader.space(), node.path ? reader.verbatim(node.path) : reader.token("std")];
    case "return":
      return [reader.token("return"), node.value ? [reader.space(), printExpression(reader, node.value)] : ""];
    case "break":
    case "continue":
      return reader.token(node.kind);
    case "call":
    case "increment":
    case "invalid":
      return printExpression(reader, node);
  }
}

function printHead(reader: Reader, keyword: string, inside: () => Shape): Shape {
  return head([reader.token(keyword), reader.space(), reader.token("("), inside(), reader.token(")")]);
}

function printCondition(reader: Reader, condition: Expression | undefined): Shape {
  return condition === undefined ? "" : printExpression(reader, condition);
}

function printIteration(reader: Reader, loop: ForIn | ForOf): Shape {
  const key = loop.kind === "forOf" && loop.key ? [reader.verbatim(loop.key), reader.token(","), reader.space()] : "";
  const [variable, word] = loop.kind === "forOf" ? [loop.value, "of"] : [loop.variable, "in"];
  return [
    key,
    reader.verbatim(variable),
    reader.space(),
    reader.token(word),
    reader.space(),
    printExpression(reader, loop.array),
  ];
}

function printClauses(reader: Reader, { setup, condition, steps }: For): Shape {
  return hang([
    printCommaList(reader, setup, printStatement),
    reader.token(";"),
    condition ? [reader.orComments(SPACE_OR_BACKSLASH), printExpression(reader, condition)] : "",
    reader.token(";"),
    steps.length > 0 ? printSteps(reader, steps) : "",
  ]);
}

function printSteps(reader: Reader, steps: readonly Statement[]): Shape {
  reader.dropLeadingComma();
  return [reader.orComments(SPACE_OR_BACKSLASH), printCommaList(reader, steps, printStatement)];
}

/** `else` and the `while` of a `do` follow a closing brace on its line, unless comments stand between them. */
function printAfterBody(reader: Reader, body: Block): Shape {
  const trivia = reader.trivia();
  return body.braced && trivia.notes.length === 0 ? " " : [printTrivia(trivia, "statement", "bracket"), NEWLINE];
}

function printElse(reader: Reader, after: Block): Shape {
  return [printAfterBody(reader, after), reader.token("else")];
}

function printIf(reader: Reader, { branches, otherwise }: If): Shape {
  const shapes: Shape[] = [];
  let previous: Block | undefined;
  for (const { condition, body } of branches) {
    if (previous !== undefined) shapes.push(printElse(reader, previous), reader.orComments(" "));
    shapes.push(
      printHead(reader, "if", () => printCondition(reader, condition)),
      printBody(reader, body),
    );
    previous = body;
  }
  if (otherwise !== undefined && previous !== undefined)
    shapes.push(printElse(reader, previous), printBody(reader, otherwise));
  return shapes;
}
