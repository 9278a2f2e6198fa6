import type { FileFormat } from "../../editor/document.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { type Bytes, toBytes, toValidUnicode } from "../../text/bytes.ts";
import { onFile } from "../files/file-error.ts";
import type { System } from "../files/system.ts";
import type { TextForm } from "../files/text-form.ts";
import { isWide, PLAIN_FORM } from "../files/text-form.ts";

/**
 * What was built from one file, as an editor must get it. NEdit-ng reads only UTF-8. The others take bytes, so they get
 * the file's own, as far as they can read them. Throws a FileError about `what`.
 */
export function encodeFor(
  system: System,
  editor: EditorName,
  code: Bytes,
  { encoding }: Pick<TextForm, "encoding">,
  what: string,
): Bytes {
  if (editor === "nedit-ng") return toBytes(toValidUnicode(code));
  return onFile("write", what, () => system.encode(code, isWide(encoding) ? PLAIN_FORM : { ...PLAIN_FORM, encoding }));
}

/** Files keep their line ends if they agree on them. */
export function sharedFormat([first, ...others]: readonly TextForm[]): FileFormat {
  return first !== undefined && others.every(({ format }) => format === first.format) ? first.format : "unix";
}
