import { type Bytes, isAscii } from "../text/bytes.ts";
import { lowerCase, upperCase } from "../text/case.ts";
import { announceAllocation, announceString } from "../text/memory.ts";
import { characterLength } from "../text/utf8.ts";
import { bytesOf, inBothCases } from "./byte-set.ts";
import { NativeScanner } from "./native-scanner.ts";
import type { Captures, NativeForm, Scanner } from "./scanner.ts";
import { BYTES_PER_NODE, type Node } from "./tree.ts";

/** Compiling a RegExp costs about as much as a plain pass over so many bytes. */
const BYTES_PER_COMPILATION = 16384;
const BYTES_PER_WANTED_BYTE = 1024;
const BYTES_PER_CALL = 64;

/** Finds a string byte for byte. */
export class ExactScanner implements Scanner {
  end = 0;
  readonly behind = 0;
  private compiled: NativeScanner | undefined = undefined;

  constructor(readonly wanted: Bytes) {}

  forward(text: Bytes, from: number, open: boolean): number {
    const start = text.indexOf(this.wanted, from);
    this.end = start < 0 ? text.length : start + this.wanted.length;
    return start < 0 && open ? Math.max(from, text.length - this.wanted.length + 1) : start;
  }

  backward(text: Bytes, from: number, open: boolean): number {
    const start = open && from + this.wanted.length > text.length ? from : text.lastIndexOf(this.wanted, from);
    this.end = Math.min(start + this.wanted.length, text.length);
    return start;
  }

  captures(): Captures {
    return [this.wanted];
  }

  nativeForm(text: Bytes): NativeForm | undefined {
    if (text.length < BYTES_PER_COMPILATION * this.wanted.length) return undefined;
    this.compiled ??= new NativeScanner(sequenceOf(this.wanted), 0n);
    return this.compiled.nativeForm();
  }
}

function sequenceOf(text: Bytes): Node {
  return { kind: "sequence", items: [...text].map((byte) => ({ kind: "byte", set: bytesOf(byte) })) };
}

function caseBlindTree(wanted: Bytes, utf8: boolean): Node {
  announceAllocation(wanted.length * BYTES_PER_NODE);
  const items: Node[] = [];
  for (let at = 0; at < wanted.length; ) {
    const character = wanted.slice(at, at + (utf8 ? characterLength(wanted, at) : 1));
    at += character.length;
    if (character.length === 1) {
      items.push({ kind: "byte", set: inBothCases(bytesOf(character)) });
      continue;
    }
    const upper = upperCase(character, true);
    const forms = new Set([character, upper, lowerCase(character, true), lowerCase(upper, true)]);
    // Only sigma has two small letters for one capital.
    if (forms.has("\xce\xa3")) forms.add("\xcf\x82");
    items.push({ kind: "group", number: 0, body: { kind: "choice", items: [...forms].map(sequenceOf) } });
  }
  return { kind: "sequence", items };
}

function lowered(text: Bytes): Bytes {
  announceString(text.length);
  return text.toLowerCase();
}

/** Finds a string in either case. One that is sought only a few times in short texts never gets a RegExp. */
class CaseBlindScanner implements Scanner {
  end = 0;
  readonly behind = 0;
  private budget: number;
  private readonly lowered: ExactScanner;
  private compiled: NativeScanner | undefined = undefined;

  constructor(
    private readonly wanted: Bytes,
    private readonly utf8: boolean,
  ) {
    this.budget = isAscii(wanted) ? BYTES_PER_COMPILATION + BYTES_PER_WANTED_BYTE * wanted.length : 0;
    this.lowered = new ExactScanner(lowered(wanted));
  }

  forward(text: Bytes, from: number, open: boolean): number {
    const scanner = this.scannerFor(text);
    const start = scanner.forward(scanner === this.lowered ? lowered(text) : text, from, open);
    this.end = scanner.end;
    return start;
  }

  backward(text: Bytes, from: number, open: boolean): number {
    const scanner = this.scannerFor(text);
    const start = scanner.backward(scanner === this.lowered ? lowered(text) : text, from, open);
    this.end = scanner.end;
    return start;
  }

  captures(text: Bytes, start: number): Captures {
    return [text.slice(start, this.end)];
  }

  nativeForm(text: Bytes): NativeForm | undefined {
    return this.scannerFor(text) === this.lowered ? undefined : this.compiled?.nativeForm();
  }

  private scannerFor(text: Bytes): Scanner {
    if (this.compiled !== undefined) return this.compiled;
    this.budget -= text.length + BYTES_PER_CALL;
    if (this.budget >= 0) return this.lowered;
    this.compiled = new NativeScanner(caseBlindTree(this.wanted, this.utf8), 0n);
    return this.compiled;
  }
}

/** Keeps the matches that stand as words. A side on which the string has a delimiter of its own needs no other. */
export class WordScanner implements Scanner {
  end = 0;
  readonly behind = 1;
  private readonly delimiters: Bytes;
  private readonly checksStart: boolean;
  private readonly checksEnd: boolean;

  constructor(
    private readonly scanner: Scanner,
    wanted: Bytes,
    delimiters: Bytes,
  ) {
    this.delimiters = `${delimiters} \t\n\r\v\f`;
    this.checksStart = !this.delimiters.includes(wanted.charAt(0));
    this.checksEnd = !this.delimiters.includes(wanted.slice(-1));
  }

  forward(text: Bytes, from: number, open: boolean): number {
    let start = this.scanner.forward(text, from, open);
    while (start >= 0 && !this.accepts(text, start, open)) start = this.scanner.forward(text, start + 1, open);
    return start;
  }

  backward(text: Bytes, from: number, open: boolean): number {
    let start = this.scanner.backward(text, from, open);
    while (start >= 0 && !this.accepts(text, start, open))
      start = start === 0 ? -1 : this.scanner.backward(text, start - 1, open);
    return start;
  }

  captures(text: Bytes, start: number): Captures {
    return this.scanner.captures(text, start);
  }

  private accepts(text: Bytes, start: number, open: boolean): boolean {
    this.end = this.scanner.end;
    if (open && this.end === text.length) return true;
    // Outside the text, `charAt` gives "", which every string includes.
    if (this.checksStart && !this.delimiters.includes(text.charAt(start - 1))) return false;
    return !this.checksEnd || this.delimiters.includes(text.charAt(this.end));
  }
}

/** `wanted` is not empty. */
export function literalScanner(wanted: Bytes, ignoreCase: boolean, utf8: boolean): Scanner {
  const hasCase = ignoreCase && upperCase(wanted, utf8) !== lowerCase(wanted, utf8);
  return hasCase ? new CaseBlindScanner(wanted, utf8) : new ExactScanner(wanted);
}
