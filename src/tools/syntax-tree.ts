import { MacroFile } from "../analysis/model/macro-file.ts";
import type { Comment, Definition, TopLevel } from "../syntax/tree.ts";
import { toValidUnicode } from "../text/bytes.ts";
import { type Finding, toFinding } from "./finding.ts";

/** A macro as plain data. Its texts are ordinary Unicode, and `code.slice(node.start, node.end)` is a node's source. */
export interface SyntaxTree {
  readonly items: readonly (Definition | TopLevel)[];
  readonly comments: readonly Comment[];
  /** The syntax errors, and the warnings about slips that NEdit lets pass. */
  readonly diagnostics: readonly Finding[];
}

/** A copy of a part of the byte-based tree, in the host's units. */
function forHost<Part>(part: Part, toUnits: (offset: number) => number): Part {
  if (typeof part === "string") return toValidUnicode(part) as Part;
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return part.map((each) => forHost(each, toUnits)) as Part;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(part))
    copy[key] = key === "start" || key === "end" ? toUnits(value) : forHost(value, toUnits);
  return copy as Part;
}

/** Parses any text; what is wrong with it is in the result's `diagnostics`. */
export function parse(code: string): SyntaxTree {
  const file = MacroFile.fromText("macro", code);
  const { items, comments, diagnostics, warnings } = file.program;
  return {
    ...forHost({ items, comments }, (offset) => file.offsets.toUnits(offset)),
    diagnostics: [...diagnostics, ...warnings].map((diagnostic) => toFinding(file, diagnostic)),
  };
}
