import { namesPassedBy } from "../../../analysis/passed-names.ts";
import { refusalOfCall } from "../refused-calls.ts";
import type { Rule } from "../rule.ts";

export const unknownArgument: Rule = {
  id: "unknown-argument",
  severity: "error",
  *find({ file, scope }) {
    for (const { node, body } of file.namedCalls) {
      if (body.broken && file.hasSyntaxErrorIn(node)) continue;
      const refusals = scope.callees(node.name.text).map((callee) => refusalOfCall(node, callee));
      const [refusal] = refusals;
      if (refusal === undefined || refusals.includes(undefined)) continue;
      const at = namesPassedBy(node).known.find(({ name }) => name === refusal.unknownName)?.key;
      if (at !== undefined) yield { at, message: refusal.message, hint: refusal.hint };
    }
  },
};
