import { constantTruth } from "../../../analysis/constants.ts";
import { lower } from "../../../analysis/control.ts";
import { flowOf } from "../../../analysis/model/flow.ts";
import type { Statement } from "../../../syntax/tree.ts";
import type { Rule } from "../rule.ts";

/** `if (0)` and `if (1) return` are how authors switch code off. */
function isSwitch(statement: Statement): boolean {
  return statement.kind === "if" && statement.branches.some(({ condition }) => constantTruth(condition) !== undefined);
}

function reason(statement: Statement, line: number): string {
  const { kind } = lower(statement);
  if (kind === "if") return `every branch of the \`if\` on line ${line} leaves`;
  if (statement.kind === "doWhile" && constantTruth(statement.condition) !== true)
    return `the first round of the loop on line ${line} always returns, or never ends`;
  if (kind === "loop") return `the loop on line ${line} has no \`break\` and no end`;
  return `it follows the \`${kind}\` on line ${line}`;
}

export const unreachableCode: Rule = {
  id: "unreachable-code",
  severity: "warning",
  text: {
    finds:
      "Code after `return`, `break`, `continue` or an endless loop. `if (0)` and `if (1) return` are taken to switch code off on purpose.",
    wrong: "define done {\n    return 1\n    beep()\n}",
    right: "define done {\n    beep()\n    return 1\n}",
  },
  appliesToDeadCode: true,
  *find({ file }) {
    for (const body of file.bodies)
      for (const { after, ...at } of flowOf(body).dead)
        if (after !== undefined && !isSwitch(after))
          yield { at, message: "this code can never run", hint: reason(after, file.source.lineAt(after.start)) };
  },
};
