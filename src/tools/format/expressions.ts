import { isLogical } from "../../analysis/operators.ts";
import type {
  ArrayLiteral,
  Binary,
  Call,
  Conditional,
  Expression,
  Gap,
  Increment,
  KeyedEntry,
  Spread,
} from "../../syntax/tree.ts";
import { fitsInWidth } from "./layout.ts";
import { joinWithCommas, printCommaList, printList, printOpenList, readList } from "./lists.ts";
import type { Reader } from "./reader.ts";
import {
  group,
  hang,
  hug,
  indent,
  isForced,
  LAST_COMMA,
  packed,
  type Shape,
  SPACE_OR_BACKSLASH,
  SPACE_OR_NEWLINE,
} from "./shape.ts";

type Entry = Expression | KeyedEntry | Spread | Gap;

/** Keys as short as `row, column` stay on their line, however long what follows them is. */
const SHORT_SUBSCRIPT = 40;

export function printExpression(reader: Reader, node: Entry): Shape {
  switch (node.kind) {
    case "array":
      return printLiteral(reader, node);
    case "call":
      return reader.bareBreaks ? printCall(reader, node) : printStockCall(reader, node);
    case "keyed":
      return printKeyed(reader, node);
    case "spread":
      return [reader.token("..."), printExpression(reader, node.array)];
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
    case "conditional":
      return printConditional(reader, node);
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

/** A long chain has one choice on each line. A single choice that is too long has a line for each of its three parts. */
function printConditional(reader: Reader, { choices, otherwise }: Conditional): Shape {
  const shapes = choices.map(({ condition, value }): Shape => {
    const question = [printExpression(reader, condition), reader.space(), reader.token("?")];
    const answer =
      choices.length === 1
        ? [reader.orComments(SPACE_OR_NEWLINE), printExpression(reader, value)]
        : indent(reader.packed(SPACE_OR_NEWLINE, () => printExpression(reader, value)));
    return [question, answer, reader.space(), reader.token(":"), reader.orComments(SPACE_OR_NEWLINE)];
  });
  return hang([shapes, printExpression(reader, otherwise)]);
}

function printKeys(reader: Reader, keys: readonly Expression[]): Shape {
  const opening = reader.token("[");
  if (!reader.bareBreaks) return [opening, printCommaList(reader, keys, printExpression), reader.token("]")];
  reader.dropLeadingComma();
  const list = readList(reader, keys, printExpression);
  const closing = reader.token("]");
  const joined = joinWithCommas(list.shapes, " ");
  const staysClosed = !list.commented && (keys.length === 1 || fitsInWidth(joined, SHORT_SUBSCRIPT));
  return [opening, staysClosed ? [joined, closing] : printList(list, closing)];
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

function isFullLiteral(entry: Entry): boolean {
  const value = entry.kind === "keyed" ? entry.value : entry.kind === "spread" ? entry.array : entry;
  return value.kind === "array" && value.entries.length > 0;
}

function printCall(reader: Reader, call: Call): Shape {
  const opening = [reader.verbatim(call.name), reader.token("(")];
  reader.dropLeadingComma();
  const list = readList(reader, call.arguments, printExpression);
  const { shapes } = list;
  const closing = reader.token(")");
  const oneOnEachLine = printList(list, closing);
  if (list.commented || shapes.length === 0) return [opening, oneOnEachLine];

  const lead = shapes.slice(0, -1).map((shape) => [shape, ", "]);
  const hugs = call.arguments.findIndex(isFullLiteral) === shapes.length - 1 && !isForced(lead);
  return [opening, hugs ? hug(lead, [shapes.at(-1) ?? "", closing], oneOnEachLine) : oneOnEachLine];
}

function isConstant(entry: Entry): boolean {
  if (entry.kind === "unary") return entry.operand.kind === "number";
  return entry.kind === "number" || entry.kind === "string" || entry.kind === "gap";
}

/**
 * A literal that the author has broken into lines stays open, and keeps those rows. Where a long one has to be broken,
 * plain constants share lines, and other entries get one each.
 */
function printLiteral(reader: Reader, { entries }: ArrayLiteral): Shape {
  const opening = reader.token("{");
  const list = readList(reader, entries, printExpression);
  const { shapes, around } = list;
  const closing = reader.token("}");
  const rows = entries.every(isConstant);
  if (shapes.length === 0 && !list.commented) return [opening, closing];
  const isLaidOut = around.slice(1, -1).some(({ breaksAfter }) => breaksAfter > 0);
  if (list.commented || isLaidOut || around[0]?.breaksAfter !== 0)
    return [opening, group([printOpenList(list, true, rows || isLaidOut), closing])];

  const inside = rows
    ? shapes.map((shape, index) => (index === 0 ? shape : [",", packed(SPACE_OR_NEWLINE, shape)]))
    : joinWithCommas(shapes, SPACE_OR_NEWLINE);
  return [opening, group([indent([SPACE_OR_NEWLINE, inside, LAST_COMMA]), SPACE_OR_NEWLINE, closing])];
}
