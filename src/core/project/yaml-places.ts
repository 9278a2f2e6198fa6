import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument, Scalar } from "yaml";
import type { Source } from "../../syntax/source.ts";
import { type Bytes, byteOffsetsOf, fromBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";

/** The keys and list positions that lead to a value. */
export type Path = readonly (string | number)[];

const QUOTING_ADVICE = "text that holds a colon and a blank, or starts with a sign, needs quotes or a block after |";

/** The YAML library's own words are for programmers. */
const SYNTAX_MESSAGES: Readonly<Record<string, string>> = {
  BAD_SCALAR_START: QUOTING_ADVICE,
  BLOCK_AS_IMPLICIT_KEY: `a key is indented too far, or ${QUOTING_ADVICE}`,
  DUPLICATE_KEY: "this key is given twice",
  MULTILINE_IMPLICIT_KEY: "this line is no `key: value`; the colon needs an ordinary blank after it",
  MULTIPLE_DOCS: "a second document starts here, but there can be only one",
  TAB_AS_INDENT: "YAML is indented with blanks, not tabs",
};

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

/** A YAML file that can say where each of its values stands. */
export class YamlPlaces {
  readonly value: unknown;
  private readonly text: string;
  private readonly byteOffset: (offset: number) => number;
  private readonly document: Document;

  /** Throws a FileError. */
  constructor(readonly source: Source) {
    this.text = fromBytes(source.text);
    this.byteOffset = byteOffsetsOf(this.text);
    this.document = parseDocument(this.text, { prettyErrors: false, logLevel: "error" });
    const [slip] = [...this.document.errors, ...this.document.warnings];
    if (slip !== undefined)
      throw new FileError("read", this.placeAt(slip.pos[0]), SYNTAX_MESSAGES[slip.code] ?? slip.message);
    try {
      // A key without a value counts as absent, as when all of a list is commented out.
      this.value = this.document.toJS({ reviver: (_key, value) => value ?? undefined });
    } catch (error) {
      throw new FileError("read", source.name, (error as Error).message);
    }
  }

  /** `file:line` of the key or list entry at the end of a path, or of the nearest one above it that exists. */
  placeOf(path: Path): string {
    return this.placeAt(this.follow(path).start);
  }

  errorAt(path: Path, reason: string): FileError {
    return new FileError("read", this.placeOf(path), reason);
  }

  /** For each byte of a text value, and for its end, the offset in the file. Indentation and quoting are skipped over. */
  offsetsOf(path: Path, value: Bytes): number[] {
    const { node, start } = this.follow(path);
    const [from, to] = (isScalar(node) && node.range) || [start, start];
    const type = isScalar(node) ? node.type : undefined;
    const isBlock = type === Scalar.BLOCK_LITERAL || type === Scalar.BLOCK_FOLDED;
    const raw = this.source.text.slice(0, this.byteOffset(to));
    let at = this.byteOffset(isBlock ? this.text.indexOf("\n", from) + 1 : type === Scalar.PLAIN ? from : from + 1);
    const offsets = value.split("").map((byte) => {
      const here = at;
      // A fold makes a blank, and an escape perhaps several bytes, that the file does not hold.
      if (raw[at] !== byte && (byte === " " || /[\x80-\xbf]/.test(byte)) && type !== Scalar.BLOCK_LITERAL) return here;
      if (type === Scalar.QUOTE_DOUBLE && raw[at] === "\\") {
        at += ESCAPE_LENGTHS[raw.charAt(at + 1)] ?? 2;
        return here;
      }
      at = raw.indexOf(byte, at) + 1 || at;
      return Math.max(here, at - 1);
    });
    return [...offsets, value.endsWith("\n") ? (offsets.at(-1) ?? at) : at];
  }

  private follow(path: Path): { node: unknown; start: number } {
    let node: unknown = this.document.contents;
    let start = (isNode(node) && node.range?.[0]) || 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      const head: unknown = isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!isNode(head)) return { node: undefined, start };
      start = head.range?.[0] ?? start;
      node = pair ? pair.value : head;
      if (isAlias(node)) node = node.resolve(this.document);
    }
    return { node, start };
  }

  private placeAt(offset: number): string {
    return `${this.source.name}:${this.source.lineAt(this.byteOffset(offset))}`;
  }
}
