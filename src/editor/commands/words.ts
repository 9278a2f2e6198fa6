import type { Document } from "../document.ts";
import { endsLine, isBlank, NEWLINE } from "../layout/ruler.ts";

type ByteTest = (byte: number) => boolean;

/** The classes of bytes that make up a "word" when moving and deleting. All fail outside the text. */
function classesOf({ preferences }: Document): Record<"delimiter" | "letter", ByteTest> {
  const isSpace: ByteTest = (byte) => isBlank(byte) || byte === NEWLINE;
  const delimiter: ByteTest = (byte) =>
    isSpace(byte) || (byte > 0 && preferences.wordDelimiters.includes(String.fromCharCode(byte)));
  return {
    delimiter,
    letter: (byte) => byte >= 0 && !delimiter(byte),
  };
}

function skipForward({ buffer }: Document, from: number, test: ByteTest): number {
  let position = from;
  while (test(buffer.charCodeAt(position))) position++;
  return position;
}

function skipBackward({ buffer }: Document, from: number, test: ByteTest): number {
  let position = from;
  while (test(buffer.charCodeAt(position - 1))) position--;
  return position;
}

export function nextWordStart(document: Document, position: number): number {
  const { delimiter, letter } = classesOf(document);
  return skipForward(document, skipForward(document, position, letter), delimiter);
}

export function nextWordEnd(document: Document, position: number): number {
  const { delimiter, letter } = classesOf(document);
  return skipForward(document, skipForward(document, position, delimiter), letter);
}

export function previousWordStart(document: Document, position: number): number {
  const { delimiter, letter } = classesOf(document);
  return skipBackward(document, skipBackward(document, position, delimiter), letter);
}

/** The end of the next word in the line. Without one, the line's end. */
export function wordEndInLine(document: Document, position: number): number {
  const { delimiter, letter } = classesOf(document);
  const word = skipForward(document, position, (byte) => !endsLine(byte) && delimiter(byte));
  return skipForward(document, word, letter);
}

/** The start of the previous word in the line. Without one, the line's start. */
export function wordStartInLine(document: Document, position: number): number {
  const { delimiter, letter } = classesOf(document);
  const word = skipBackward(document, position, (byte) => !endsLine(byte) && delimiter(byte));
  return skipBackward(document, word, letter);
}
