import type { Bytes } from "../text/bytes.ts";
import { lowerCase, upperCase } from "../text/case.ts";
import { announceAllocation } from "../text/memory.ts";
import { joinText, PIECE_BYTES, splitText } from "../text/pieces.ts";
import { characterLength } from "../text/utf8.ts";
import { byteEscape } from "./escapes.ts";
import type { Captures } from "./scanner.ts";

type CaseChange = "u" | "U" | "l" | "L";

interface Insertion {
  readonly group: number;
  readonly change: CaseChange | undefined;
  /** The plain text that follows. */
  after: Bytes;
}

function changeCase(text: Bytes, change: CaseChange, utf8: boolean): Bytes {
  if (change === "U") return upperCase(text, utf8);
  if (change === "L") return lowerCase(text, utf8);
  const length = utf8 ? characterLength(text, 0) : 1;
  return (change === "u" ? upperCase : lowerCase)(text.slice(0, length), utf8) + text.slice(length);
}

function quoted(text: Bytes): string {
  return text.includes("$") ? joinText(splitText(text, "$"), "$$") : text;
}

/** A replacement string: plain text, or for a regex search, text with `&`, `\1` and escapes. */
export class Template {
  private lead: Bytes = "";
  private readonly insertions: Insertion[] = [];

  constructor(
    readonly source: Bytes,
    isRegex: boolean,
    private readonly utf8: boolean,
  ) {
    if (!isRegex) {
      this.lead = source;
      return;
    }
    announceAllocation(source.length * 2 * PIECE_BYTES);
    for (let at = 0; at < source.length; ) at = this.readPart(at);
  }

  /** Whether it inserts any group, besides the whole match. */
  get usesGroups(): boolean {
    return this.insertions.some(({ group }) => group > 0);
  }

  get isPlain(): boolean {
    return this.insertions.length === 0;
  }

  /** How many pieces one replacement consists of. */
  get parts(): number {
    return 2 * this.insertions.length + 1;
  }

  /** The same in the notation of `String.prototype.replace`, for a pattern with so many groups, if it has one. */
  native(groups: number): string | undefined {
    let result = quoted(this.lead);
    for (const { group, change, after } of this.insertions) {
      if (change !== undefined) return undefined;
      result += (group === 0 ? "$&" : group <= groups ? `$0${group}` : "") + quoted(after);
    }
    return result;
  }

  expand(captures: Captures): Bytes {
    let result = this.lead;
    for (const { group, change, after } of this.insertions) {
      const text = captures[group] ?? "";
      result += (change === undefined ? text : changeCase(text, change, this.utf8)) + after;
    }
    return result;
  }

  /** Reads one insertion or byte, with the case change before it, and returns where that ends. */
  private readPart(start: number): number {
    const { source } = this;
    const letter = source[start] === "\\" ? source[start + 1] : undefined;
    const change = letter === "u" || letter === "U" || letter === "l" || letter === "L" ? letter : undefined;
    const at = change === undefined ? start : start + 2;
    const next = source.charAt(at + 1);
    if (source[at] === "&") {
      this.insertions.push({ group: 0, change, after: "" });
      return at + 1;
    }
    if (source[at] !== "\\" || next === "") {
      this.addText(source.charAt(at));
      return at + 1;
    }
    if (next >= "1" && next <= "9") {
      this.insertions.push({ group: Number(next), change, after: "" });
      return at + 2;
    }
    const escaped = byteEscape(source, at + 1);
    this.addText(escaped === undefined ? next : String.fromCharCode(escaped.byte));
    return escaped?.end ?? at + 2;
  }

  private addText(text: Bytes): void {
    const last = this.insertions.at(-1);
    if (last === undefined) this.lead += text;
    else last.after += text;
  }
}
