import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Bytes } from "../../text/bytes.ts";
import { characterLength } from "../../text/utf8.ts";

/** Converts between a file's bytes and Unicode. Where it cannot, it substitutes, so callers check the way back. */
interface Codec {
  decode(content: Buffer): string;
  encode(text: string): Buffer;
}

/** Bytes 0x80 to 0x9F. The five unassigned ones stand for themselves, as in browsers, so that every file survives. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const CODECS: Readonly<Record<string, Codec>> = {
  "windows-1252": {
    decode: (content) =>
      content.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80)),
    encode: (text) =>
      Buffer.from(
        text.replace(/[^\x00-\xff]/g, (character) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character))),
        "latin1",
      ),
  },
  "utf-16le": {
    decode: (content) => content.toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le"),
  },
  "utf-16be": {
    decode: (content) =>
      Buffer.from(content.subarray(0, content.length - (content.length % 2)))
        .swap16()
        .toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
};

function codecOf(encoding: string): Codec {
  return (
    CODECS[encoding] ?? {
      decode: (content) => iconv.decode(content, encoding, { stripBOM: false }),
      encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
    }
  );
}

/** Our spelling of an encoding's name, or undefined if there is no such encoding. */
export function encodingNamed(name: string): string | undefined {
  const letters = name.toLowerCase().replace(/[^a-z0-9]/g, "");
  if (letters === "bytes") return letters;
  if (/^utf(8|(16|32)([lb]e)?)$/.test(letters)) return `utf-${letters.slice(3)}`;
  if (/^(windows|win|cp)?1252$/.test(letters)) return "windows-1252";
  return !/^(base64|hex)$/.test(letters) && iconv.encodingExists(letters) ? name.toLowerCase() : undefined;
}

/** `content` in UTF-8; undefined unless writing that back would give the very same bytes. */
export function convertToUtf8(content: Buffer, encoding: string): Buffer | undefined {
  const codec = codecOf(encoding);
  const text = codec.decode(content);
  const converted = Buffer.from(text);
  if (encoding === "windows-1252") return converted;
  // A lone surrogate survives the codec, but not UTF-8.
  return codec.encode(text).equals(content) && !/\p{Surrogate}/u.test(text) ? converted : undefined;
}

/** Throws an Error that names the first character or stray byte that the encoding cannot hold. */
export function convertFromUtf8(text: Bytes, encoding: string): Bytes {
  const codec = codecOf(encoding);
  const utf8 = Buffer.from(text, "latin1");
  if (isUtf8(utf8)) {
    const unicode = utf8.toString();
    const converted = codec.encode(unicode);
    if (codec.decode(converted) === unicode) return converted.toString("latin1");
  }
  throw new Error(describeMisfit(text, codec, encoding));
}

function describeMisfit(text: Bytes, codec: Codec, encoding: string): string {
  const hex = (code: number, digits: number): string => code.toString(16).toUpperCase().padStart(digits, "0");
  const fitting = new Set<Bytes>();
  for (let at = 0, line = 1; at < text.length; ) {
    const bytes = text.slice(at, at + characterLength(text, at));
    at += bytes.length;
    if (bytes === "\n") line++;
    if (fitting.has(bytes)) continue;
    if (bytes.length === 1 && bytes >= "\x80")
      return `line ${line} holds the byte \\x${hex(bytes.charCodeAt(0), 2)}, which is no character in UTF-8 and so has no form in ${encoding}`;
    const character = Buffer.from(bytes, "latin1").toString();
    if (codec.decode(codec.encode(character)) !== character)
      return `${encoding} cannot hold "${character}" (U+${hex(character.codePointAt(0) ?? 0, 4)}) in line ${line}`;
    fitting.add(bytes);
  }
  return `${encoding} cannot hold this text`;
}
