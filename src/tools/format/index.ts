import { MacroSyntaxError, SyntaxFault } from "../../engine/errors.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { formatSource } from "./source.ts";

/** Macro code in the style of `nmac fmt`, with its comments and its kind of line ends. Throws `MacroSyntaxError`. */
export function format(code: string): string {
  const { text, mark, lineEnd } = unframe(code);
  const source = new Source("<code>", toBytes(text));
  const result = formatSource(source);
  if ("problems" in result) throw new MacroSyntaxError(new SyntaxFault(source, result.problems));
  return mark + fromBytes(result.text).replaceAll("\n", lineEnd);
}
