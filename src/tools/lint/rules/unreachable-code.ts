import { constantTruth } from "../../../analysis/constants.ts";
import type { Statement } from "../../../syntax/tree.ts";
import { flowOf } from "../flow.ts";
import type { Rule } from "../rule.ts";

/** `if (0)` and `if (1) return` are how authors switch code off. */
function isSwitch(statement: Statement): boolean {
  return statement.kind === "if" && statement.branches.some(({ condition }) => constantTruth(condition) !== undefined);
}

function reason({ kind }: Statement, line: number): string {
  if (kind === "if") return `every branch of the \`if\` on line ${line} leaves`;
  if (kind === "while" || kind === "for") return `the loop on line ${line} has no \`break\` and no end`;
  return `it follows the \`${kind}\` on line ${line}`;
}

export const unreachableCode: Rule = {
  id: "unreachable-code",
  severity: "warning",
  appliesToDeadCode: true,
  *find({ file }) {
    for (const unit of file.units)
      for (const { after, ...at } of flowOf(unit).dead)
        if (after !== undefined && !isSwitch(after))
          yield { at, message: "this code can never run", hint: reason(after, file.source.lineAt(after.start)) };
  },
};
