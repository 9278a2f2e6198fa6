export interface Unframed {
  /** Without a byte-order mark, and with `\n` line ends unless it mixes several kinds. */
  readonly text: string;
  /** The byte-order mark, or "". */
  readonly mark: string;
  readonly lineEnd: "\n" | "\r\n" | "\r";
}

/** Reads macro code that a host gives as a string, as a macro file would be read. */
export function unframe(code: string): Unframed {
  if (typeof code !== "string") throw new TypeError("the macro's code must be given as a string");
  const mark = code.startsWith("\ufeff") ? "\ufeff" : "";
  const text = code.slice(mark.length);
  if (!text.includes("\r") || /(?<!\r)\n/.test(text)) return { text, mark, lineEnd: "\n" };
  const lineEnd = text.includes("\n") ? "\r\n" : "\r";
  return { text: text.replaceAll(lineEnd, "\n"), mark, lineEnd };
}
