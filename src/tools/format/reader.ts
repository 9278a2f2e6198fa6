import type { Span } from "../../syntax/source.ts";
import type { Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { countCharacters } from "../../text/utf8.ts";
import { type Break, indent, NEWLINE, packed, type Shape } from "./shape.ts";
import { type Note, remark, type Trivia } from "./trivia.ts";

const TAB_STOP = 8;
const BLANKS = " \t\r";
const BETWEEN_TOKENS = " \t\r\n\\";
const NO_TRIVIA: Trivia = { notes: [], breaksAfter: 0 };

function columnAt(text: Bytes, offset: number): number {
  const pieces = text.slice(text.lastIndexOf("\n", offset) + 1, offset).split("\t");
  return pieces.reduce((column, piece) => column - (column % TAB_STOP) + TAB_STOP + countCharacters(piece), -TAB_STOP);
}

/** Drops blanks at the end, unless they keep a backslash from continuing the line. */
function trimComment(text: Bytes): Bytes {
  let end = text.length;
  while (BLANKS.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end) + (text[end - 1] === "\\" ? " " : "");
}

/**
 * Moves through the source in step with the printer, which must ask for every token in order. A comment that the
 * printer does not place itself is written before the token that follows it, so none can be lost.
 */
export class Reader {
  private readonly text: Bytes;
  private at = 0;
  private nextComment = 0;
  private dropped = -1;

  constructor(
    private readonly program: Program,
    /** Whether a line may break without a backslash between the parentheses of a call. */
    readonly bareBreaks: boolean,
  ) {
    this.text = program.source.text;
  }

  /** Passes all up to the next token. */
  trivia(): Trivia {
    const { text } = this;
    const notes: Note[] = [];
    let breaks = 0;
    for (;;) {
      const comment = this.program.comments[this.nextComment];
      const character = text[this.at];
      if (comment?.start === this.at) {
        const whole = text[comment.end] === "\\" ? `${comment.text}\\` : comment.text;
        const continued = whole.endsWith("\\");
        const written = continued ? whole : trimComment(whole);
        notes.push({ text: written, continued, breaksBefore: breaks, column: columnAt(text, this.at) });
        breaks = 0;
        this.at = comment.end;
        this.nextComment++;
      } else if (character !== undefined && (BETWEEN_TOKENS.includes(character) || this.at === this.dropped)) {
        if (character === "\n") breaks++;
        this.at++;
      } else return breaks === 0 && notes.length === 0 ? NO_TRIVIA : { notes, breaksAfter: breaks };
    }
  }

  /** Where the next token starts. */
  private peek(): number {
    const { at, nextComment } = this;
    this.trivia();
    const start = this.at;
    this.at = at;
    this.nextComment = nextComment;
    return start;
  }

  sees(token: Bytes): boolean {
    return this.text.startsWith(token, this.peek());
  }

  /** NEdit ignores a comma at the start of a list of arguments or statements, so it counts as a blank. */
  dropLeadingComma(): void {
    if (this.sees(",")) this.dropped = this.peek();
  }

  token(token: Bytes, printed: Bytes = token): Shape {
    const comments = this.comments();
    if (!this.text.startsWith(token, this.at)) throw new Error(`the formatter lost its place at byte ${this.at}`);
    this.at += token.length;
    return comments === undefined ? printed : [indent(comments), printed];
  }

  /** A name, number or string, as it is written. */
  verbatim({ start, end }: Span): Shape {
    const written = this.text.slice(start, end);
    return this.token(written, written.replaceAll("\r\n", "\n"));
  }

  /** `separator`, unless comments stand here and take its place. */
  orComments(separator: Shape): Shape {
    return this.comments() ?? separator;
  }

  space(): Shape {
    const comments = this.comments();
    return comments === undefined ? " " : indent(comments);
  }

  /** What `print` gives, on this line if it fits here. */
  packed(before: Break, print: () => Shape): Shape {
    const comments = this.comments();
    return comments === undefined ? packed(before, print()) : [comments, print()];
  }

  /** Comments in the middle of a statement. Each keeps its own kind of line end, which the grammar allowed there. */
  private comments(): Shape | undefined {
    const { notes } = this.trivia();
    if (notes.length === 0) return undefined;
    return notes.map((note, index) => [index === 0 ? remark([note]) : note.text, NEWLINE]);
  }
}
