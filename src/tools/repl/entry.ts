import { type TokenKind, tokenize } from "../../syntax/lexer.ts";
import { isSound, parseText } from "../../syntax/typed-code.ts";
import type { Bytes } from "../../text/bytes.ts";

/** What may still come after the head of a statement, the block of a `do`, and a `do` itself. */
const MISSING_PARTS = ["{}", "while (0)", "{} while (0)"];

/** Lines that are being collected until they make something to run. */
export class Entry {
  text: Bytes = "";
  /** How many brackets are open. */
  depth = 0;
  /** The last lines, if backslashes join them to one that is still to come. */
  private unfinishedLine: Bytes = "";
  private hopeless = false;
  private lastToken: TokenKind | undefined;

  add(line: Bytes): void {
    this.text += `${line}\n`;
    this.unfinishedLine += `${line}\n`;
    const { tokens } = tokenize(this.unfinishedLine);
    if (line.endsWith("\\") && tokens.at(-2)?.kind !== "newline") return;
    this.unfinishedLine = "";
    this.lastToken = tokens.findLast(({ kind }) => kind !== "newline" && kind !== "end")?.kind ?? this.lastToken;
    for (const { kind } of tokens)
      if (kind === "(" || kind === "[" || kind === "{") this.depth++;
      else if (kind === ")" || kind === "]" || kind === "}") this.depth--;
      else if (kind === "unclosedString") this.hopeless = true;
  }

  /** Whether a bracket is open, the line is continued, or a conditional, an `if (x)` or a `do` lacks its next part. */
  get needsMore(): boolean {
    if (this.unfinishedLine !== "") return true;
    if (this.hopeless || this.depth < 0) return false;
    if (this.depth > 0 || this.lastToken === "?" || this.lastToken === ":") return true;
    return !isSound(parseText(this.text)) && MISSING_PARTS.some((part) => isSound(parseText(this.text + part)));
  }

  /** Whether an `else` on the next line would belong to it. */
  get takesElse(): boolean {
    return this.text.includes("if") && isSound(parseText(`${this.text}else {}`));
  }
}
