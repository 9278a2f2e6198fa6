import type { Bytes } from "../text/bytes.ts";
import { lowerByte } from "../text/case.ts";
import { couldSplitCharacter } from "./analysis.ts";
import {
  ALL_BYTES,
  type ByteSet,
  byteRange,
  bytesOf,
  complement,
  DIGITS,
  inBothCases,
  LETTERS,
  NEWLINE,
  oneByte,
  WORD_BYTES,
} from "./byte-set.ts";
import { byteEscape } from "./escapes.ts";
import { type Anchor, childrenOf, contains, type GroupNode, type Node, widthOf } from "./tree.ts";

const MAX_CAPTURES = 49;
const MAX_COUNT = 65535;
/** Every pass over the tree recurses, perhaps on top of a deep macro stack. */
export const MAX_GROUP_NESTING = 250;

/** Why a pattern is invalid, and the offset in it where that shows. */
export class PatternProblem {
  constructor(
    readonly message: string,
    readonly offset: number,
  ) {}
}

export interface Dialect {
  readonly ignoreCase: boolean;
  readonly delimiters: ByteSet;
  readonly utf8: boolean;
}

interface Modes {
  readonly ignoreCase: boolean;
  readonly matchNewline: boolean;
}

const ANCHORS: Readonly<Record<string, Anchor>> = { "^": "lineStart", $: "lineEnd", "<": "wordStart", ">": "wordEnd" };

const MODE_GROUPS: Readonly<Record<string, Partial<Modes>>> = {
  ":": {},
  i: { ignoreCase: true },
  I: { ignoreCase: false },
  n: { matchNewline: true },
  N: { matchNewline: false },
};

/** The set of `\d`, `\l`, `\s` or `\w`, whatever the case of the letter. */
function shortcutSet(letter: string, modes: Modes): ByteSet | undefined {
  switch (letter.toLowerCase()) {
    case "d":
      return DIGITS;
    case "l":
      return LETTERS;
    case "w":
      return WORD_BYTES;
    case "s":
      return bytesOf(modes.matchNewline ? " \t\r\v\f\n" : " \t\r\v\f");
    default:
      return undefined;
  }
}

/** All that `.` and a negated class can match. */
function anyByte(modes: Modes): ByteSet {
  return modes.matchNewline ? ALL_BYTES : complement(NEWLINE);
}

function literal(set: ByteSet, { ignoreCase }: Modes): Node {
  return { kind: "byte", set: ignoreCase ? inBothCases(set) : set, literal: ignoreCase ? "caseBlind" : "exact" };
}

function consumesReference(node: Node): boolean {
  return node.kind === "reference" || (node.kind !== "look" && childrenOf(node).some(consumesReference));
}

class Parser {
  private at = 0;
  private depth = 0;
  private captures = 0;
  private readonly closedGroups: GroupNode[] = [];
  private readonly optionalGroups = new Set<Node>();

  constructor(
    private readonly source: Bytes,
    private readonly dialect: Dialect,
  ) {}

  pattern(): Node {
    const tree = this.choice({ ignoreCase: this.dialect.ignoreCase, matchNewline: false });
    if (this.at < this.source.length) this.fail("this ) has no ( before it; write \\) for the character");
    return this.fromCharacterEdge(tree);
  }

  private fromCharacterEdge(node: Node): Node {
    if (!this.dialect.utf8 || !couldSplitCharacter(node)) return node;
    return {
      kind: "sequence",
      items: [
        { kind: "anchor", anchor: "characterEdge" },
        { kind: "group", number: 0, body: node },
      ],
    };
  }

  private fail(message: string, offset: number = this.at): never {
    throw new PatternProblem(message, offset);
  }

  private take(text: string): boolean {
    const found = this.source.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private sees(characters: string): boolean {
    return this.at < this.source.length && characters.includes(this.source.charAt(this.at));
  }

  // choice := sequence ("|" sequence)*
  private choice(modes: Modes): Node {
    const first = this.sequence(modes);
    const items = [first];
    while (this.take("|")) items.push(this.sequence(modes));
    return items.length === 1 ? first : { kind: "choice", items };
  }

  // sequence := (comment | piece)*
  private sequence(modes: Modes): Node {
    const items: Node[] = [];
    while (this.at < this.source.length && !this.sees("|)")) {
      items.push(this.take("(?#") ? this.comment() : this.piece(modes));
    }
    return items.length === 1 ? (items[0] as Node) : { kind: "sequence", items };
  }

  // comment := "(?#" text [")"]
  private comment(): Node {
    this.at = this.source.indexOf(")", this.at) + 1 || this.source.length;
    return { kind: "sequence", items: [] };
  }

  // piece := atom [("*" | "+" | "?" | counts) ["?"]]
  private piece(modes: Modes): Node {
    const body = this.atom(modes);
    const start = this.at;
    if (!this.sees("*+?{")) return body;
    const sign = this.source[this.at++];
    const [min, max] = sign === "{" ? this.counts(start) : [sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity];
    const lazy = this.take("?");
    if (this.sees("*+?{")) this.fail("a quantifier cannot follow another");
    if (min === 1 && max === 1) return { kind: "group", number: 0, body };
    if (min === 0 && body.kind === "group") this.optionalGroups.add(body);
    if (widthOf(body).min === 0) this.fail(`what ${this.source.slice(start, this.at)} repeats could be empty`, start);
    return { kind: "repeat", body, min, max, lazy };
  }

  // counts := "{" [number] ["," [number]] "}"
  private counts(start: number): [number, number] {
    const min = this.number();
    const max = (this.take(",") ? this.number() : min) ?? Infinity;
    if (!this.take("}")) this.fail("this { starts no valid count; write \\{ for the character", start);
    if (max === 0) this.fail("a count of at most 0 repeats nothing", start);
    if ((min ?? 0) > max) this.fail("the first count is above the second", start);
    return [min ?? 0, max];
  }

  private number(): number | undefined {
    const start = this.at;
    while (this.sees("0123456789")) this.at++;
    if (this.at === start) return undefined;
    const value = Number(this.source.slice(start, this.at));
    return value > MAX_COUNT ? this.fail(`a count can be at most ${MAX_COUNT}`, start) : value;
  }

  // atom := anchor | "." | class | group | escape | byte
  private atom(modes: Modes): Node {
    const start = this.at;
    if (this.sees("*+?{")) this.fail(`this ${this.source[start]} has nothing to repeat`);
    const character = this.source.charAt(this.at++);
    const anchor = ANCHORS[character];
    if (anchor !== undefined) return { kind: "anchor", anchor };
    if (character === ".") return { kind: this.dialect.utf8 ? "character" : "byte", set: anyByte(modes) };
    if (character === "[") return this.byteClass(modes, start);
    if (character === "(") return this.group(modes, start);
    if (character === "\\") return this.escape(modes, start);
    return literal(bytesOf(character), modes);
  }

  // group := "(" ["?" (":" | "i" | "I" | "n" | "N" | "=" | "!" | "<=" | "<!")] choice ")"
  private group(modes: Modes, start: number): Node {
    if (!this.take("?")) {
      const number = ++this.captures;
      if (number > MAX_CAPTURES) this.fail(`a pattern can have at most ${MAX_CAPTURES} capturing groups`, start);
      const group: GroupNode = { kind: "group", number, body: this.groupBody(modes, start) };
      this.closedGroups[number] = group;
      return group;
    }
    const behind = this.take("<");
    const sign = this.source.charAt(this.at++);
    if (sign === "=" || sign === "!") {
      const body = this.groupBody(modes, start);
      if (behind) this.checkLookBehind(body, start);
      return {
        kind: "look",
        behind,
        negated: sign === "!",
        body: behind && contains(body, "character") ? this.fromCharacterEdge(body) : body,
      };
    }
    const change = behind ? undefined : MODE_GROUPS[sign];
    if (change === undefined) this.fail(`${this.source.slice(start, this.at)} starts no kind of group`, start);
    return { kind: "group", number: 0, body: this.groupBody({ ...modes, ...change }, start) };
  }

  private groupBody(modes: Modes, start: number): Node {
    if (++this.depth > MAX_GROUP_NESTING) this.fail(`groups can nest at most ${MAX_GROUP_NESTING} deep`, start);
    const body = this.choice(modes);
    this.depth--;
    if (!this.take(")")) this.fail("this ( is never closed; write \\( for the character", start);
    return body;
  }

  private checkLookBehind(body: Node, start: number): void {
    const { max } = widthOf(body);
    if (max === Infinity) this.fail("a look-behind must have a bounded length", start);
    if (consumesReference(body)) this.fail("a look-behind cannot hold a back-reference", start);
    if (max > MAX_COUNT) this.fail(`a look-behind can span at most ${MAX_COUNT} bytes`, start);
  }

  private escape(modes: Modes, start: number): Node {
    const letter = this.source.charAt(this.at);
    const shortcut = shortcutSet(letter, modes);
    if (shortcut === undefined && !this.sees("yYB123456789")) return literal(oneByte(this.escapedByte()), modes);
    this.at++;
    if (letter === "B") return { kind: "anchor", anchor: "notWordEdge" };
    if (letter === "y") return { kind: "byte", set: this.dialect.delimiters };
    if (letter === "Y") return { kind: "byte", set: complement(this.dialect.delimiters) };
    if (letter === "S") return { kind: "byte", set: anyByte(modes) & ~bytesOf(" \t\r\v\f") };
    if (shortcut !== undefined) return { kind: "byte", set: letter >= "a" ? shortcut : complement(shortcut | NEWLINE) };
    const group = this.closedGroups[Number(letter)];
    if (group === undefined) this.fail(`\\${letter} comes before the end of group ${letter}`, start);
    return { kind: "reference", group, ignoreCase: modes.ignoreCase, optional: this.optionalGroups.has(group) };
  }

  /** Reads what follows a backslash. */
  private escapedByte(): number {
    const found = byteEscape(this.source, this.at);
    if (found !== undefined) {
      this.at = found.end;
      return found.byte;
    }
    if (this.at === this.source.length) this.fail("the pattern ends in a backslash", this.at - 1);
    if (this.sees("0xX")) this.fail("a numeric escape needs a value from 1 to 255", this.at - 1);
    return this.fail(`\\${this.source[this.at]} is not a valid escape here`, this.at - 1);
  }

  // class := "[" ["^"] ["]" | "-"] (member | "-" member)* ["-"] "]"
  private byteClass(modes: Modes, start: number): Node {
    const negated = this.take("^");
    let set = 0n;
    let last = 0;
    for (const first = this.at; this.at === first || !this.take("]"); ) {
      if (this.at === this.source.length) this.fail("this [ is never closed; write \\[ for the character", start);
      const next = this.source.charAt(this.at + 1);
      // NEdit reads \D, \L, \S and \W in a class as their lower-case opposites.
      const shortcut = this.sees("\\") ? shortcutSet(next, modes) : undefined;
      if (shortcut !== undefined) {
        this.at += 2;
        set |= shortcut;
        if (this.sees("-")) this.fail("a - cannot follow a shortcut in a class; write \\- or put it first");
      } else if (this.at > first && next !== "]" && next !== "" && this.take("-")) {
        const dash = this.at - 1;
        const end = this.classByte();
        // The range's first byte is in the set already. Ignoring case, NEdit lowers the second and the last.
        const [low, high] = modes.ignoreCase ? [lowerByte(last + 1), lowerByte(end)] : [last + 1, end];
        if (low > high + 1) this.fail("this range runs backwards", dash);
        set |= byteRange(low, high);
        last = high;
      } else {
        last = this.classByte();
        set |= oneByte(last);
      }
    }
    if (modes.ignoreCase) set = inBothCases(set);
    return { kind: "byte", set: negated ? anyByte(modes) & ~set : set };
  }

  private classByte(): number {
    return this.take("\\") ? this.escapedByte() : this.source.charCodeAt(this.at++);
  }
}

export function parsePattern(source: Bytes, dialect: Dialect): Node | PatternProblem {
  try {
    return new Parser(source, dialect).pattern();
  } catch (error) {
    if (error instanceof PatternProblem) return error;
    throw error;
  }
}
