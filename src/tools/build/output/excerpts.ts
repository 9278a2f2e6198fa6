import type { Span } from "../../../syntax/source.ts";
import type { Comment, Program } from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { commentBeside, commentsIn } from "../spans.ts";

const DEFAULT_STEP = "    ";

/** Joins pieces of code, and keeps two words from running together. */
export function glue(pieces: readonly Bytes[]): Bytes {
  const filled = pieces.filter((piece) => piece !== "");
  const touches = (left: Bytes, right: Bytes): boolean => /[\w$]/.test(left.slice(-1)) && /^\w/.test(right);
  return filled.map((piece, index) => (touches(filled[index - 1] ?? "", piece) ? ` ${piece}` : piece)).join("");
}

function withoutFinal(characters: string, text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The step by which a file indents the body of a block. */
export function indentStepOf(text: Bytes): Bytes {
  return /^(?:define|if|for|while)\b.*\n(?:\{\n)?\n*([ \t]+)\S/m.exec(text)?.[1] ?? DEFAULT_STEP;
}

/** Takes text out of a source, and keeps account of the comments that went with it, so that each comes out once. */
export class Excerpts {
  private readonly text: Bytes;
  private readonly taken = new Set<Comment>();

  constructor(private readonly program: Program) {
    this.text = program.source.text;
  }

  /** The text of a range, without the comments that have gone elsewhere. */
  copy(start: number, end: number): Bytes {
    let copied = "";
    let from = start;
    for (const comment of commentsIn(this.program, start, end)) {
      if (this.taken.has(comment)) {
        copied += withoutFinal(" \t", this.text.slice(from, comment.start));
        from = comment.end;
      }
      this.taken.add(comment);
    }
    return copied + this.text.slice(from, end);
  }

  /** The `gaps` with `texts` between them, as what NEdit reads as one line. */
  splice(gaps: readonly Span[], texts: readonly Bytes[]): Bytes {
    const continued = ({ start, end }: Span): Bytes => this.copy(start, end).replace(/(?<!\\)\n/g, " \\\n");
    return glue(gaps.flatMap((gap, index) => [continued(gap), texts[index] ?? ""]));
  }

  /** A comment for a new place. */
  take(comment: Comment): Bytes {
    this.taken.add(comment);
    // A final backslash would join the next line to the comment's own.
    return withoutFinal(" \t\\", comment.text);
  }

  /** The comments within a span that have no place in the output yet. The caller must give them one. */
  takeRest({ start, end }: Span): Bytes[] {
    const rest = commentsIn(this.program, start, end).filter((comment) => !this.taken.has(comment));
    return rest.map((comment) => this.take(comment));
  }

  /** Ends `line` with the comment that stands beside `offset`, if there is one. */
  withCommentBeside(line: Bytes, offset: number): Bytes {
    const comment = commentBeside(this.program, offset);
    return comment === undefined || this.taken.has(comment) ? line : `${line}  ${this.take(comment)}`;
  }

  /** Where the next `token` ends. No string may come first. */
  endOfNext(token: string, from: number): number {
    let at = from;
    while (!this.text.startsWith(token, at)) at = this.text[at] === "#" ? this.text.indexOf("\n", at) : at + 1;
    return at + token.length;
  }

  spansLines(start: number, end: number): boolean {
    return /(?<!\\)\n/.test(this.text.slice(start, end));
  }

  /** The blanks that start the line of `offset`. */
  indentAt(offset: number): Bytes {
    const blanks = /[ \t]*/y;
    blanks.lastIndex = this.text.lastIndexOf("\n", offset) + 1;
    return blanks.exec(this.text)?.[0] ?? "";
  }
}

/** Moves every line but the first to the right. A continued line stays, since it may lie inside a string. */
export function indentRest(text: Bytes, by: Bytes): Bytes {
  return text.replace(/(?<!\\)\n(?!\n)/g, `\n${by}`);
}

export function endingLine(text: Bytes): Bytes {
  // A final backslash would continue into whatever is put after it.
  return text === "" || /(?<!\\)\n$/.test(text) ? text : endingLine(`${text}\n`);
}
