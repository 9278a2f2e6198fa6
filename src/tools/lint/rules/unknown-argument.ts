import { namesPassedBy } from "../../../analysis/passed-names.ts";
import { respelling } from "../fix.ts";
import { refusalOfCall } from "../refused-calls.ts";
import type { Rule } from "../rule.ts";

export const unknownArgument: Rule = {
  id: "unknown-argument",
  severity: "error",
  text: {
    finds: "A named argument that the function's list of parameters does not have.",
    wrong: "define rule(.width = 8) { return width }\nt_print(rule(.widht = 4))",
    right: "define rule(.width = 8) { return width }\nt_print(rule(.width = 4))",
    fix: "With `--unsafe`, takes the nearest name.",
  },
  *find({ file, scope }) {
    for (const { node, body } of file.namedCalls) {
      if (body.broken && file.hasSyntaxErrorIn(node)) continue;
      const refusals = scope.callees(node.name.text).map((callee) => refusalOfCall(node, callee));
      const [refusal] = refusals;
      if (refusal === undefined || refusals.includes(undefined)) continue;
      const at = namesPassedBy(node).known.find(({ name }) => name === refusal.unknownName)?.key;
      const fix = at && file.textOf(at) === refusal.unknownName ? respelling(at, refusal.nearName) : undefined;
      if (at !== undefined) yield { at, message: refusal.message, hint: refusal.hint, fix };
    }
  },
};
