import { MacroSyntaxError, SyntaxFault } from "../../engine/errors.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { formatSource } from "./source.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** Macro code in the style of `nmac fmt`, with its comments and its kind of line ends. Throws `MacroSyntaxError`. */
export function format(code: string): string {
  if (typeof code !== "string") throw new TypeError("format takes the macro's code as a string");
  const mark = code.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const macintosh = code.includes("\r") && !code.includes("\n");
  const text = code.slice(mark.length);
  const source = new Source("<code>", toBytes(macintosh ? text.replaceAll("\r", "\n") : text));
  const result = formatSource(source);
  if ("problems" in result) throw new MacroSyntaxError(new SyntaxFault(source, result.problems));
  return mark + fromBytes(macintosh ? result.text.replaceAll("\n", "\r") : result.text);
}
