import type { FileFormat } from "../../editor/document.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { type Bytes, toBytes, toValidUnicode } from "../../text/bytes.ts";
import { onFile } from "../files/file-error.ts";
import { encodeText, PLAIN_FORM, type TextForm } from "../files/text-form.ts";

export function isWide(encoding: string): boolean {
  return /^(utf-?(16|32)|ucs)/.test(encoding);
}

/**
 * What was built from one file, as an editor must get it. NEdit-ng reads only UTF-8. The others take bytes, so they get
 * the file's own, as far as they can read them. Throws a FileError about `what`.
 */
export function encodeFor(
  editor: EditorName,
  code: Bytes,
  { encoding }: Pick<TextForm, "encoding">,
  what: string,
): Bytes {
  if (editor === "nedit-ng") return toBytes(toValidUnicode(code));
  return onFile("write", what, () => encodeText(code, isWide(encoding) ? PLAIN_FORM : { ...PLAIN_FORM, encoding }));
}

/** Files keep their line ends if they agree on them. */
export function sharedFormat([first, ...others]: readonly TextForm[]): FileFormat {
  return first !== undefined && others.every(({ format }) => format === first.format) ? first.format : "unix";
}
