import type { Edit } from "../../syntax/source.ts";
import type { Bytes } from "../../text/bytes.ts";
import { FileError, onFile } from "../files/file-error.ts";
import type { System } from "../files/system.ts";
import type { TextForm } from "../files/text-form.ts";
import { PLAIN_FORM } from "../files/text-form.ts";

/** NEdit takes a file for DOS text by this many line ends at its start, and we must not change its mind. */
const SAMPLED_LINES = 5;

function lineEndOf(body: Bytes): Bytes {
  if (!body.includes("\n")) return body.includes("\r") ? "\r" : "\n";
  const lines = body.split("\n", SAMPLED_LINES + 1).slice(0, -1);
  return lines.every((line) => line.endsWith("\r")) ? "\r\n" : "\n";
}

/** One of the user's files, as a text with `\n` line ends whose edits leave every other byte as it is. */
export class UserFile {
  readonly text: Bytes;
  /** The byte-order mark and the encoding that it names. Any other file is taken as bytes. */
  readonly form: TextForm;
  /** What follows the mark, with its own line ends. */
  private readonly body: Bytes;
  private readonly lineEnd: Bytes;

  constructor(
    readonly system: System,
    readonly path: string,
    /** Undefined if there is no such file. */
    readonly content: Bytes | undefined,
  ) {
    const decoded = onFile("read", path, () => system.decode(content ?? ""));
    const { mark, format } = decoded.form;
    this.form = mark === "" ? PLAIN_FORM : { ...decoded.form, format: "unix" };
    this.body = mark === "" ? (content ?? "") : system.encode(decoded.text, { ...PLAIN_FORM, format });
    this.lineEnd = lineEndOf(this.body);
    this.text = this.body.replaceAll(this.lineEnd === "\r" ? "\r" : "\r\n", "\n");
  }

  /** Throws a FileError. */
  static read(system: System, path: string): UserFile {
    const kind = system.kindOf(path);
    if (kind !== undefined && kind !== "file") throw new FileError("read", path, "it is not an ordinary file");
    return new UserFile(system, path, kind && system.read(path));
  }

  holding(content: Bytes | undefined): UserFile {
    return new UserFile(this.system, this.path, content);
  }

  /** `file:line` of an offset in `text`. */
  placeOf(offset: number): string {
    return `${this.path}:${this.text.slice(0, offset).split("\n").length}`;
  }

  /** The edits count in `text`, and are in order. */
  withEdits(edits: readonly Edit[]): UserFile {
    if (edits.length === 0) return this;
    if (this.text.includes("\0"))
      throw new FileError("write", this.path, "it holds NUL bytes, as UTF-16 does, and the editor cannot read those");
    let inText = 0;
    let inBody = 0;
    const advanceTo = (offset: number): number => {
      for (; inText < offset; inText++) inBody += this.body.startsWith("\r\n", inBody) ? 2 : 1;
      return inBody;
    };
    const pieces = edits.map(({ start, end, text }) => {
      const kept = this.body.slice(inBody, advanceTo(start));
      advanceTo(end);
      return kept + text.replaceAll("\n", this.lineEnd);
    });
    const body = pieces.join("") + this.body.slice(inBody);
    return this.holding(onFile("write", this.path, () => this.system.encode(body, this.form)));
  }
}
