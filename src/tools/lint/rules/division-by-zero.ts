import { constantNumber } from "../../../analysis/constants.ts";
import { originsOf } from "../../../analysis/model/values.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Problem, Rule } from "../rule.ts";

function divisorsOf(node: Node): Expression[] {
  if (node.kind === "assignment") return node.operator === "/=" || node.operator === "%=" ? [node.value] : [];
  if (node.kind !== "binary") return [];
  return node.links.filter(({ operator }) => operator === "/" || operator === "%").map(({ operand }) => operand);
}

export const divisionByZero: Rule = {
  id: "division-by-zero",
  severity: "error",
  text: {
    finds:
      "A division or a remainder by the constant 0. Old macros do that to stop with an error; `fail` of the standard library also gives the reason.",
    wrong: "if ($read_only)\n    t_print(1 / 0)",
    right: 'include std\nif ($read_only)\n    fail("the document is locked")',
  },
  find({ file, scope }) {
    const problems: Problem[] = [];
    for (const body of file.bodies.filter(({ broken, node }) => !broken && /[/%]/.test(file.textOf(node))))
      walk(body.node, (node) => {
        for (const at of divisorsOf(node)) {
          if (!originsOf(scope, body, at).every((origin) => constantNumber(origin) === 0)) continue;
          // A variable that is 0 may be a setting, which the code tests first.
          if (at.kind === "variable" && body.variables.get(at.name)?.length !== 2) continue;
          const hint = "to stop a macro on purpose, call `fail` of the standard library";
          problems.push({ at, message: "division by zero", hint });
        }
      });
    return problems;
  },
};
