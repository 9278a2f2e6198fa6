import { isMap, isNode, isScalar, LineCounter, type Pair, parseDocument } from "yaml";
import type { IndentMacros, SmartIndentSettings } from "../../editor/settings/smart-indent.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { FileError } from "../files/file-error.ts";
import { commonMacro, modeMacros, STOCK_WORD } from "./smart-indent.ts";

const MACRO_KEYS = ["on_init", "on_newline", "on_modification"];

/** Reads NEdit-ng's `indent.yaml`: `common`, and under `languages` each mode's macros. Throws a FileError. */
export function parseIndentYaml(text: Bytes, file: string): SmartIndentSettings {
  const lineCounter = new LineCounter();
  const problemAt = (offset: number, reason: string): FileError =>
    new FileError("read", `${file}:${lineCounter.linePos(offset).line}`, reason);
  const problemIn = (node: unknown, reason: string): FileError =>
    problemAt((isNode(node) && node.range?.[0]) || 0, reason);

  function textOf(node: unknown, what: string): Bytes {
    if (node === undefined || node === null) return "";
    if (isScalar(node)) return toBytes(String(node.value ?? ""));
    throw problemIn(node, `${what} must be text`);
  }

  function pairsOf(node: unknown, expected: string): Pair[] {
    if (isMap(node)) return node.items;
    if (!node || (isScalar(node) && !node.value)) return [];
    throw problemIn(node, `expected ${expected}`);
  }

  const fieldsOf = (node: unknown, expected: string): Map<string, unknown> =>
    new Map(pairsOf(node, expected).map(({ key, value }) => [String(key), value]));

  function modeOf({ key, value }: Pair): [Bytes, IndentMacros | "stock"] {
    const mode = textOf(key, "the name of a language mode");
    if (isScalar(value) && value.value === STOCK_WORD) return [mode, "stock"];
    const fields = fieldsOf(value, `${STOCK_WORD}, or the keys ${MACRO_KEYS.join(", ")}`);
    const macros = MACRO_KEYS.map((name) => textOf(fields.get(name), name));
    return [mode, modeMacros(file, mode, macros)];
  }

  const document = parseDocument(fromBytes(text), { lineCounter, schema: "failsafe", prettyErrors: false });
  const [error] = document.errors;
  if (error !== undefined) throw problemAt(error.pos[0], error.message);
  const fields = fieldsOf(document.contents, "the keys common and languages");
  return {
    common: commonMacro(file, textOf(fields.get("common"), "common")),
    modes: new Map(pairsOf(fields.get("languages"), "a key for each language mode").map(modeOf)),
  };
}
