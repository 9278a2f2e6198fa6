import { MULTIBYTE_PATTERN } from "../text/utf8.ts";
import { consumableBytes, mostBytes } from "./analysis.ts";
import { type ByteSet, CONTINUATION_BYTES, complement, HIGH_BYTES, rangesOf, WORD_BYTES } from "./byte-set.ts";
import { type Anchor, type GroupNode, isSingleStep, type LookNode, type Node, type RepeatNode } from "./tree.ts";

const INSIDE_CHARACTER = `(?=[\\x80-\\xbf])(?<=(?=${MULTIBYTE_PATTERN})(?:[\\xc2-\\xf4]|[\\xe0-\\xf4][^]|[\\xf0-\\xf4][^][^]))`;
const CHARACTER_EDGE = `(?!${INSIDE_CHARACTER})`;

function byteSource(byte: number): string {
  return `\\x${byte.toString(16).padStart(2, "0")}`;
}

function setSource(set: ByteSet): string {
  const ranges = rangesOf(set);
  const [only] = ranges;
  if (ranges.length === 1 && only !== undefined && only[0] === only[1]) return byteSource(only[0]);
  return `[${ranges.map(([first, last]) => `${byteSource(first)}-${byteSource(last)}`).join("")}]`;
}

function quantifier(min: number, max: number, lazy: boolean): string {
  return `{${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
}

/** Whether the first or last thing that a node does is to consume a byte of `set`. */
function bordersOn(node: Node | undefined, side: 0 | -1, set: ByteSet): boolean {
  if (node?.kind === "byte") return (node.set & ~set) === 0n;
  if (node?.kind === "group" || (node?.kind === "repeat" && node.min > 0)) return bordersOn(node.body, side, set);
  if (node?.kind === "choice") return node.items.every((item) => bordersOn(item, side, set));
  return node?.kind === "sequence" && bordersOn(node.items.at(side), side, set);
}

class Translator {
  private readonly numbers = new Map<GroupNode, number>();
  private readonly wordBytes: ByteSet;
  private readonly word: string;

  constructor(
    delimiters: ByteSet,
    private open: boolean,
    private groups: number,
  ) {
    this.wordBytes = complement(delimiters);
    this.word = setSource(this.wordBytes);
  }

  source(node: Node): string {
    switch (node.kind) {
      case "byte":
      case "character":
        return this.orEnd(this.step(node.kind, node.set));
      case "anchor":
        return this.orEnd(this.anchor(node.anchor));
      case "group":
        if (node.number === 0) return `(?:${this.source(node.body)})`;
        this.numbers.set(node, ++this.groups);
        return `(${this.source(node.body)})`;
      case "reference":
        return this.reference(node.group);
      case "look":
        return this.look(node);
      case "repeat":
        return this.repeat(node, CHARACTER_EDGE);
      case "choice":
        return node.items.map((item) => this.source(item)).join("|");
      case "sequence":
        return node.items.map((item, index, items) => this.item(item, items[index - 1], items[index + 1])).join("");
    }
  }

  private orEnd(source: string): string {
    return this.open ? `(?:${source}|$)` : source;
  }

  private step(kind: "byte" | "character", set: ByteSet): string {
    if (kind === "byte") return setSource(set);
    return `(?:${setSource(set & ~HIGH_BYTES)}|[\\x80-\\xff](?:${INSIDE_CHARACTER}[^])*${CHARACTER_EDGE})`;
  }

  /** An item of a sequence need not check what its neighbours make sure of. */
  private item(node: Node, before: Node | undefined, after: Node | undefined): string {
    const anchor = node.kind === "anchor" ? node.anchor : undefined;
    if (anchor === "wordStart" && bordersOn(after, 0, this.wordBytes)) {
      // `\b` rules most places out faster than a class does.
      const quick = (WORD_BYTES & ~this.wordBytes) === 0n && bordersOn(after, 0, WORD_BYTES);
      return this.orEnd(`${quick ? "\\b" : ""}(?<!${this.word})`);
    }
    if (anchor === "wordEnd" && bordersOn(before, -1, this.wordBytes)) return `(?!${this.word})`;
    if (node.kind === "repeat" && bordersOn(after, 0, complement(CONTINUATION_BYTES))) return this.repeat(node, "");
    return this.source(node);
  }

  private anchor(anchor: Anchor): string {
    const { word } = this;
    switch (anchor) {
      case "lineStart":
        return "(?<![^\\n])";
      case "lineEnd":
        return "(?![^\\n])";
      case "wordStart":
        return `(?<!${word})(?=${word})`;
      case "wordEnd":
        return `(?<=${word})(?!${word})`;
      case "notWordEdge":
        return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
      case "characterEdge":
        return CHARACTER_EDGE;
    }
  }

  private reference(group: GroupNode): string {
    const exact = `\\${this.numbers.get(group)}`;
    if (!this.open) return `(?:${exact})`;
    // The end could cut the repetition short only if the rest of the text could be part of the group.
    const bytes = consumableBytes(group);
    return `(?:${exact}|${setSource(bytes)}${quantifier(0, Math.min(mostBytes(group), 2 ** 30), false)}$)`;
  }

  private look({ behind, negated, body }: LookNode): string {
    const plain = (): string => {
      const { open } = this;
      this.open = false;
      const source = `(?${behind ? "<" : ""}${negated ? "!" : "="}${this.source(body)})`;
      this.open = open;
      return source;
    };
    if (behind || !this.open) return this.orEnd(plain());
    // A look-ahead that runs into the end takes the match there.
    const number = ++this.groups;
    const seen = `(?=(${this.source(body)}))`;
    return negated ? `(?:${seen}\\${number}$|${plain()})` : `${seen}(?:\\${number}$)?`;
  }

  private repeat({ body, min, max, lazy }: RepeatNode, edge: string): string {
    if (!isSingleStep(body)) return this.source(body) + quantifier(min, max, lazy);
    if (body.kind === "character" && max === Infinity && min <= 1) {
      // A loop over a plain class is much faster than one over whole characters, and needs no stack.
      if (edge === "") return this.repeat({ kind: "repeat", body: { ...body, kind: "byte" }, min, max, lazy }, "");
      const some = setSource(body.set) + quantifier(1, max, lazy) + edge;
      return min === 1 ? this.orEnd(some) : lazy ? `(?:|${some})` : `(?:${some}|)`;
    }
    const step = this.step(body.kind, body.set);
    const whole = step + quantifier(min, max, lazy);
    if (!this.open || min <= 1) return min === 0 ? whole : this.orEnd(whole);
    return `(?:${whole}|${step}${quantifier(0, min - 1, false)}$)`;
  }
}

/**
 * The source of a RegExp that finds the next match, with the pattern's own groups.
 *
 * An `open` one is for a piece of a text that goes on. As soon as an attempt reaches the end of the piece, all the rest
 * of the pattern succeeds. So a match that ends there means "undecided", and any other result holds for the whole text.
 */
export function forwardSource(tree: Node, delimiters: ByteSet, open: boolean): string {
  return new Translator(delimiters, open, 0).source(tree);
}

/** The source of a sticky RegExp that steps back to the nearest match. It captures the match first and the way last. */
export function backwardSource(tree: Node, delimiters: ByteSet, open: boolean): string {
  return `(?<=(?=(${new Translator(delimiters, open, 1).source(tree)}))([^]*?))`;
}
