import { ofKind, PATTERN, type Parameter, position, text } from "./declare/parameters.ts";

/** The leading positional parameters of those functions of the standard library that have any of a kind. */
export const STD_PARAMETERS: ReadonlyMap<string, readonly Parameter[]> = new Map([
  ["captures", [ofKind("subject", text("text")), ofKind("regex", PATTERN)]],
  ...["line_start", "line_end", "line_text"].map((name): [string, Parameter[]] => [name, [position("position")]]),
]);
