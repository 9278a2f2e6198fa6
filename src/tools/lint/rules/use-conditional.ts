import { alternativesOf } from "../../../analysis/constants.ts";
import { mayBeLent } from "../../../analysis/lenders.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { IndexedBody } from "../../../analysis/model/indexed-body.ts";
import { typesIn } from "../../../analysis/model/values.ts";
import { mayBeArray } from "../../../analysis/types.ts";
import type { Block, Expression, If } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { replacing, safeFix } from "../fix.ts";
import { commentsIn, deeper, endsItsLine, indentOf, linesOf } from "../lines.ts";
import type { Problem, Rule } from "../rule.ts";

const WIDTH = 100;

/** What a branch does with its value: `return`, or `name =`. */
interface Giving {
  readonly lead: string;
  readonly value: Expression;
}

function givenBy(block: Block | undefined, scope: FileScope, body: IndexedBody): Giving | undefined {
  const [node, other] = block?.statements ?? [];
  if (node === undefined || other !== undefined) return undefined;
  // The caller could tell a copy of a lent array from the array itself.
  const isCopied = (value: Expression): boolean =>
    !mayBeArray(typesIn(scope, body).of(value)) || !mayBeLent(value, (name) => scope.routine(name) === undefined);
  if (node.kind === "return")
    return node.value && isCopied(node.value) ? { lead: "return", value: node.value } : undefined;
  const isPlain = node.kind === "assignment" && node.operator === "=";
  return isPlain && node.target.kind === "variable" ? { lead: `${node.target.name} =`, value: node.value } : undefined;
}

function rewritten(node: If, scope: FileScope, body: IndexedBody): Bytes | undefined {
  const { file } = scope;
  const last = givenBy(node.otherwise, scope, body);
  if (last === undefined || commentsIn(file, node).length > 0 || !endsItsLine(file, node)) return undefined;
  const enclosed = (part: Expression): Bytes =>
    part.kind === "conditional" ? `(${file.textOf(part)})` : file.textOf(part);
  const choices: Bytes[] = [];
  for (const { condition, body: block } of node.branches) {
    const given = givenBy(block, scope, body);
    // A choice within a choice reads better as it is.
    if (condition === undefined || given?.lead !== last.lead || alternativesOf(given.value).length > 1)
      return undefined;
    choices.push(`${enclosed(condition)} ? ${file.textOf(given.value)} :`);
  }
  const parts = [...choices, file.textOf(last.value)];
  const oneLine = `${last.lead} ${parts.join(" ")}`;
  const fits = node.start - linesOf(file, node).start + oneLine.length <= WIDTH;
  return fits ? oneLine : `${last.lead} ${parts.join(`\n${deeper(indentOf(file, node))}`)}`;
}

export const useConditional: Rule = {
  id: "use-conditional",
  severity: "warning",
  text: {
    finds:
      "An `if … else` whose branches only choose a value for one variable, or for `return`. One with comments between its branches stays. So does a `return` of what may be a global's or a caller's array, since `?:` would give a copy.",
    wrong: 'if ($modified)\n    star = "*"\nelse\n    star = ""\nt_print(star)',
    right: 'star = $modified ? "*" : ""\nt_print(star)',
    fix: "Writes the conditional expression.",
    options: "--modernize",
  },
  modernizes: true,
  find({ file, scope }) {
    const problems: Problem[] = [];
    for (const body of file.bodies)
      walk(body.node, (node) => {
        const text = node.kind === "if" ? rewritten(node, scope, body) : undefined;
        if (text !== undefined)
          problems.push({
            at: { start: node.start, end: node.start + "if".length },
            message: "this `if` only chooses a value",
            hint: "`condition ? a : b` says that in one statement",
            fix: safeFix("Write a conditional expression", replacing(node, text)),
          });
      });
    return problems;
  },
};
