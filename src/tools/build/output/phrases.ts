// Prints expressions and one-line statements.
import type { Bytes } from "../../../text/bytes.ts";
import { isFromSource, operandsOf } from "../plain/rewrite.ts";
import type { Phrase, PlainCall } from "../plain/tree.ts";
import type { Excerpts } from "./excerpts.ts";

export interface PhraseContext {
  readonly excerpts: Excerpts;
  /** The blanks that start a continued line. */
  readonly continuation: Bytes;
  nameOf(call: PlainCall): string;
}

/** In a concatenation, a name before `(` would be called, and one before `++` stepped. */
function keepApart(texts: readonly Bytes[]): Bytes[] {
  let next = "";
  const apart = texts.toReversed().map((text) => {
    next = /^(\(|\+\+|--)/.test(next) && /[\w$]/.test(text.slice(-1)) ? `(${text})` : text;
    return next;
  });
  return apart.reverse();
}

/** A phrase that has no spacing of the author's, from the texts of its operands. A call lacks its name. */
function inUsualForm(node: Phrase, texts: readonly Bytes[], space: Bytes): Bytes {
  const [first = "", ...rest] = texts;
  switch (node.kind) {
    case "number":
      return String(node.value);
    case "string":
      return node.spelling ?? "";
    case "variable":
      return node.name;
    case "call":
      return `(${texts.join(", ")})`;
    case "index":
      return `${first}[${rest.join(", ")}]`;
    case "increment":
      return node.prefix ? node.operator + first : first + node.operator;
    case "unary":
      return node.operator + first;
    case "binary":
      return first + node.links.map(({ operator }, at) => ` ${operator}${space}${rest[at]}`).join("");
    case "concatenation":
      return texts.join(space);
    case "parenthesized":
      return `(${first})`;
    case "assignment":
      return `${first} ${node.operator} ${rest[0]}`;
    case "delete":
    case "return":
    case "break":
      return [node.kind, ...texts].join(" ");
  }
}

export function printPhrase(node: Phrase, context: PhraseContext): Bytes {
  const { excerpts } = context;
  if (isFromSource(node)) return excerpts.copy(node.start, node.end);
  const operands = operandsOf(node).map((operand) => printPhrase(operand, context));
  const texts = node.kind === "concatenation" ? keepApart(operands) : operands;
  const space = node.wraps ? ` \\\n${context.continuation}` : " ";
  const text = node.gaps ? excerpts.splice(node.gaps, texts) : inUsualForm(node, texts, space);
  return node.kind === "call" ? context.nameOf(node) + text : text;
}
