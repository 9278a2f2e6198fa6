import { isLogical } from "../../analysis/operators.ts";
import type { ArrayLiteral, Binary, Call, Expression, Gap, Increment, KeyedEntry } from "../../syntax/tree.ts";
import type { Reader } from "./reader.ts";
import {
  group,
  hang,
  hug,
  indent,
  isForced,
  LAST_COMMA,
  NEWLINE,
  NOTHING_OR_NEWLINE,
  packed,
  type Shape,
  SPACE_OR_BACKSLASH,
  SPACE_OR_NEWLINE,
} from "./shape.ts";
import { joinTrivia, printTrivia, type Trivia } from "./trivia.ts";

type Entry = Expression | KeyedEntry | Gap;

export function printExpression(reader: Reader, node: Entry): Shape {
  switch (node.kind) {
    case "array":
      return printLiteral(reader, node);
    case "call":
      return reader.bareBreaks ? printCall(reader, node) : printStockCall(reader, node);
    case "keyed":
      return printKeyed(reader, node);
    case "index":
      return [printExpression(reader, node.array), printKeys(reader, node.keys)];
    case "field":
      return [printExpression(reader, node.array), reader.token("."), reader.verbatim(node.name)];
    case "increment":
      return printIncrement(reader, node);
    case "unary":
      // Two minus signs that touch would be `--`.
      return [
        reader.token(node.operator),
        node.operator === "-" && reader.sees("-") ? reader.space() : "",
        printExpression(reader, node.operand),
      ];
    case "binary":
      return printBinary(reader, node);
    case "concatenation":
      return printConcatenation(reader, node.parts);
    case "parenthesized":
      return [reader.token("("), printExpression(reader, node.inner), reader.token(")")];
    case "gap":
      return "";
    case "number":
    case "string":
    case "variable":
    case "invalid":
      return reader.verbatim(node);
  }
}

function printIncrement(reader: Reader, { operator, prefix, target }: Increment): Shape {
  return prefix
    ? [reader.token(operator), printExpression(reader, target)]
    : [printExpression(reader, target), reader.token(operator)];
}

/** A literal breaks inside its braces, so the line need not break before it. */
function printOperand(reader: Reader, operand: Expression): Shape {
  return reader.sees("{")
    ? [reader.orComments(" "), printExpression(reader, operand)]
    : reader.packed(SPACE_OR_BACKSLASH, () => printExpression(reader, operand));
}

/** A long `&&` or `||` has one operand on each line; other operators fill their lines. */
function printBinary(reader: Reader, { first, links }: Binary): Shape {
  const shapes = [printExpression(reader, first)];
  for (const { operator, operand } of links) {
    shapes.push(reader.orComments(" "), reader.token(operator === "^" && reader.sees("**") ? "**" : operator));
    if (isLogical(operator)) shapes.push(reader.orComments(SPACE_OR_BACKSLASH), printExpression(reader, operand));
    else shapes.push(printOperand(reader, operand));
  }
  return hang(shapes);
}

/** A long concatenation breaks where its text does, and otherwise fills its lines. */
function printConcatenation(reader: Reader, parts: readonly Expression[]): Shape {
  const shapes: Shape[] = [];
  let previous: Expression | undefined;
  for (const part of parts) {
    if (previous === undefined) shapes.push(printExpression(reader, part));
    else if (previous.kind === "string" && previous.value.endsWith("\n"))
      shapes.push(reader.orComments(SPACE_OR_BACKSLASH), printExpression(reader, part));
    else shapes.push(printOperand(reader, part));
    previous = part;
  }
  return hang(shapes);
}

/** Items with commas between them, which fill their lines and break with backslashes. */
export function printCommaList<Item>(
  reader: Reader,
  items: readonly Item[],
  print: (reader: Reader, item: Item) => Shape,
): Shape {
  const shapes: Shape[] = [];
  reader.dropLeadingComma();
  for (const item of items)
    if (shapes.length === 0) shapes.push(print(reader, item));
    else
      shapes.push(
        reader.token(","),
        reader.packed(SPACE_OR_BACKSLASH, () => print(reader, item)),
      );
  return items.length > 1 ? hang(shapes) : shapes;
}

function printKeys(reader: Reader, keys: readonly Expression[]): Shape {
  return [reader.token("["), printCommaList(reader, keys, printExpression), reader.token("]")];
}

function printKeyed(reader: Reader, { dotted, keys, value }: KeyedEntry): Shape {
  const name = dotted ? [reader.token("."), keys.map((key) => reader.verbatim(key))] : printKeys(reader, keys);
  return [name, reader.space(), reader.token("="), reader.space(), printExpression(reader, value)];
}

function printStockCall(reader: Reader, call: Call): Shape {
  return [
    reader.verbatim(call.name),
    reader.token("("),
    printCommaList(reader, call.arguments, printExpression),
    reader.token(")"),
  ];
}

/** What stands between two brackets. `around[i]` comes before entry `i`, and the last of them after the last entry. */
interface List {
  readonly shapes: readonly Shape[];
  readonly around: readonly Trivia[];
  readonly commented: boolean;
}

function readList(reader: Reader, entries: readonly Entry[]): List {
  const shapes: Shape[] = [];
  const around: Trivia[] = [];
  let trivia = reader.trivia();
  const passComma = (): void => {
    reader.token(",");
    trivia = joinTrivia(trivia, reader.trivia());
  };
  for (const entry of entries) {
    if (shapes.length > 0) passComma();
    around.push(trivia);
    shapes.push(printExpression(reader, entry));
    trivia = reader.trivia();
  }
  while (reader.sees(",")) passComma();
  around.push(trivia);
  return { shapes, around, commented: around.some(({ notes }) => notes.length > 0) };
}

/** One entry on each line, with the comments and blank lines between them; or with `rows`, the author's own lines. */
function printOpenList({ shapes, around }: List, lastComma: boolean, rows: boolean): Shape {
  const lines = around.map((trivia, index): Shape => {
    const shape = shapes[index];
    const previous = index === 0 ? "bracket" : "entry";
    if (shape === undefined) return printTrivia(trivia, previous, "bracket");
    const entry = lastComma || index < shapes.length - 1 ? [shape, ","] : shape;
    if (rows && index > 0 && trivia.breaksAfter === 0) return packed(SPACE_OR_NEWLINE, entry);
    return [printTrivia(trivia, previous, "entry"), NEWLINE, entry];
  });
  return [indent(lines), NEWLINE];
}

function joinWithCommas(shapes: readonly Shape[], space: Shape): Shape {
  return shapes.map((shape, index) => (index === 0 ? shape : [",", space, shape]));
}

function isFullLiteral(entry: Entry): boolean {
  const value = entry.kind === "keyed" ? entry.value : entry;
  return value.kind === "array" && value.entries.length > 0;
}

function printCall(reader: Reader, call: Call): Shape {
  const opening = [reader.verbatim(call.name), reader.token("(")];
  reader.dropLeadingComma();
  const list = readList(reader, call.arguments);
  const { shapes } = list;
  const closing = reader.token(")");
  if (list.commented) return [opening, group([printOpenList(list, false, false), closing])];
  if (shapes.length === 0) return [opening, closing];

  const inside = indent([NOTHING_OR_NEWLINE, joinWithCommas(shapes, SPACE_OR_NEWLINE)]);
  const oneOnEachLine = group([inside, NOTHING_OR_NEWLINE, closing]);
  const lead = shapes.slice(0, -1).map((shape) => [shape, ", "]);
  const hugs = call.arguments.findIndex(isFullLiteral) === shapes.length - 1 && !isForced(lead);
  return [opening, hugs ? hug(lead, [shapes.at(-1) ?? "", closing], oneOnEachLine) : oneOnEachLine];
}

function isConstant(entry: Entry): boolean {
  if (entry.kind === "unary") return entry.operand.kind === "number";
  return entry.kind === "number" || entry.kind === "string" || entry.kind === "gap";
}

/** A line break after `{` keeps a literal open. Plain constants share lines; other entries get one each. */
function printLiteral(reader: Reader, { entries }: ArrayLiteral): Shape {
  const opening = reader.token("{");
  const list = readList(reader, entries);
  const { shapes, around } = list;
  const closing = reader.token("}");
  const rows = entries.every(isConstant);
  if (shapes.length === 0 && !list.commented) return [opening, closing];
  if (list.commented || around[0]?.breaksAfter !== 0)
    return [opening, group([printOpenList(list, true, rows), closing])];

  const inside = rows
    ? shapes.map((shape, index) => (index === 0 ? shape : [",", packed(SPACE_OR_NEWLINE, shape)]))
    : joinWithCommas(shapes, SPACE_OR_NEWLINE);
  return [opening, group([indent([SPACE_OR_NEWLINE, inside, LAST_COMMA]), SPACE_OR_NEWLINE, closing])];
}
