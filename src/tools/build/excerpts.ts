import type { Span } from "../../syntax/source.ts";
import type { Comment, Program } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";

const DEFAULT_STEP = "    ";

/** Moves every line but the first to the right. A continued line stays, since it may lie inside a string. */
export function indentRest(text: Bytes, by: Bytes): Bytes {
  return text.replace(/(?<!\\)\n(?!\n)/g, `\n${by}`);
}

/** Joins pieces of code, and keeps two words from running together. */
export function glue(pieces: readonly Bytes[]): Bytes {
  const filled = pieces.filter((piece) => piece !== "");
  const touches = (left: Bytes, right: Bytes): boolean => /[\w$]/.test(left.slice(-1)) && /^\w/.test(right);
  return filled.map((piece, index) => (touches(filled[index - 1] ?? "", piece) ? ` ${piece}` : piece)).join("");
}

export function parenthesized(expression: Bytes): Bytes {
  return /^[\w$]+$/.test(expression) ? expression : `(${expression})`;
}

export function withComment(line: Bytes, comment: Bytes | undefined): Bytes {
  return comment === undefined ? line : `${line}  ${comment}`;
}

/** The index of the first of some spans in source order that starts at or after `offset`. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = spans.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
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

/** Takes text out of a source, and keeps account of the comments that went with it, so that none is lost. */
export class Excerpts {
  readonly text: Bytes;
  private readonly comments: readonly Comment[];
  private readonly taken = new Set<Comment>();

  constructor(
    program: Program,
    readonly step: Bytes,
  ) {
    this.text = program.source.text;
    this.comments = program.comments;
  }

  /** The text of a range, without the comments that have gone elsewhere. */
  copy(start: number, end: number): Bytes {
    let copied = "";
    let from = start;
    for (const comment of this.commentsIn(start, end)) {
      if (this.taken.has(comment)) {
        copied += withoutFinal(" \t", this.text.slice(from, comment.start));
        from = comment.end;
      }
      this.taken.add(comment);
    }
    return copied + this.text.slice(from, end);
  }

  /** Copies text that NEdit must read as one line. */
  copyContinued(start: number, end: number): Bytes {
    return this.copy(start, end).replace(/(?<!\\)\n/g, " \\\n");
  }

  /** The text of `span` with `texts` in the places of its `parts`. */
  splice(span: Span, parts: readonly Span[], texts: readonly Bytes[]): Bytes {
    const pieces = parts.flatMap((part, index) => [
      this.copyContinued(parts[index - 1]?.end ?? span.start, part.start),
      texts[index] ?? "",
    ]);
    return glue([...pieces, this.copyContinued(parts.at(-1)?.end ?? span.start, span.end)]);
  }

  /** The comments in a range that have no place in the output yet, each as a line. The caller must give them one. */
  takeCommentLines(start: number, end: number): Bytes[] {
    const found = this.commentsIn(start, end).filter((comment) => !this.taken.has(comment));
    for (const comment of found) this.taken.add(comment);
    // A final backslash would join the next line to the comment's own.
    return found.map(({ text }) => withoutFinal(" \t\\", text));
  }

  /** The comment that ends the line of `offset`, if only blanks and commas lie between; as `takeCommentLines`. */
  takeCommentBeside(offset: number): Bytes | undefined {
    const gap = /[ \t,]*#/y;
    gap.lastIndex = offset;
    return gap.test(this.text) ? this.takeCommentLines(offset, gap.lastIndex)[0] : undefined;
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

  private commentsIn(start: number, end: number): Comment[] {
    return this.comments.slice(firstFrom(this.comments, start), firstFrom(this.comments, end));
  }
}
