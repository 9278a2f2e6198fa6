import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { MacroFile, MacroFunction } from "../../../analysis/model/macro-file.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { inserting, replacing, safeFix } from "../fix.ts";
import { commentsIn, hasOwnLines, indentOf, linesOf, wholeLines } from "../lines.ts";
import type { Rule } from "../rule.ts";

interface Copy extends Span {
  readonly name: string;
}

/** The `name = $1`, `name = $2`, … with which a function starts. */
function leadingCopies({ definition, body, file }: MacroFunction, scope: FileScope): Copy[] {
  const copies: Copy[] = [];
  for (const node of definition.body.statements) {
    if (node.kind !== "assignment" || node.operator !== "=" || node.target.kind !== "variable") break;
    const {
      start,
      end,
      target: { name },
      value,
    } = node;
    const isNext = value.kind === "variable" && value.name === `$${copies.length + 1}` && copies.length < 9;
    const isNew = scope.isLocalIn(body, name) && !copies.some((copy) => copy.name === name);
    if (!isNext || !isNew || !hasOwnLines(file, node) || commentsIn(file, node).length > 0) break;
    copies.push({ name, start, end });
  }
  return copies;
}

/** With comments among them, the lines become those of the list. */
function listOf(file: MacroFile, copies: readonly Copy[], lines: Span): Bytes {
  if (commentsIn(file, lines).length === 0) return `(${[...copies.map(({ name }) => name), "..."].join(", ")})`;
  const pieces = copies.map(
    ({ name, end }, index) => `${name},${file.textOf({ start: end, end: copies[index + 1]?.start ?? lines.end })}`,
  );
  const indent = indentOf(file, copies[0] as Copy);
  return `(\n${indent}${pieces.join("")}\n${indent}...\n)`;
}

export const useParameters: Rule = {
  id: "use-parameters",
  severity: "warning",
  text: {
    finds:
      "A function that starts by copying `$1`, `$2` and so on into locals. The new list ends in `...`, because a caller that is not checked, such as a menu item, may pass more arguments. Remove the `...` once you know that none does; then every call is checked exactly.",
    wrong: "define area {\n    width = $1\n    height = $2\n    return width * height\n}",
    right: "define area(width, height, ...) {\n    return width * height\n}",
    fix: "Declares the parameters.",
    options: "--modernize",
  },
  modernizes: true,
  *find({ file, scope }) {
    for (const macro of [...file.functions.values()].flat()) {
      const { definition } = macro;
      const copies = definition.parameters === undefined && macro.name !== "" ? leadingCopies(macro, scope) : [];
      const [first] = copies;
      if (first === undefined) continue;
      const span = { start: first.start, end: (copies.at(-1) as Copy).end };
      const declaring = inserting(definition.name.end, listOf(file, copies, linesOf(file, span)));
      yield {
        at: definition.name,
        message: `${macro.name} copies its arguments into locals`,
        hint: `declare them as parameters: ${macro.name}(${copies.map(({ name }) => name).join(", ")})`,
        fix: safeFix("Declare the parameters", declaring, replacing(wholeLines(file, span), "")),
      };
    }
  },
};
