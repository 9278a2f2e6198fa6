import { type ByteSet, complement, rangesOf } from "./byte-set.ts";
import type { Node } from "./tree.ts";

function classOf(set: ByteSet): string {
  const hex = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;
  return `[${rangesOf(set)
    .map(([first, last]) => `${hex(first)}-${hex(last)}`)
    .join("")}]`;
}

export function translate(tree: Node, delimiters: ByteSet): string {
  const word = classOf(complement(delimiters));
  const anchors = {
    lineStart: "(?<![^\\n])",
    lineEnd: "(?![^\\n])",
    wordStart: `(?<!${word})(?=${word})`,
    wordEnd: `(?<=${word})(?!${word})`,
    notWordEdge: `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    characterEdge: "",
  };
  function emit(node: Node): string {
    switch (node.kind) {
      case "byte":
      case "character":
        return classOf(node.set);
      case "anchor":
        return anchors[node.anchor];
      case "group":
        return `(${node.number > 0 ? "" : "?:"}${emit(node.body)})`;
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${emit(node.body)})`;
      case "reference":
        return `(?:\\${node.group.number})`;
      case "repeat":
        return `${emit(node.body)}{${node.min},${node.max === Infinity ? "" : node.max}}${node.lazy ? "?" : ""}`;
      default:
        return node.items.map(emit).join(node.kind === "choice" ? "|" : "");
    }
  }
  return emit(tree);
}
