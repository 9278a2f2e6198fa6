import { standsAlone } from "../../../analysis/control.ts";
import type { Callee } from "../../../analysis/model/file-scope.ts";
import { signatureOf } from "../../../analysis/model/signature.ts";
import type { Rule } from "../rule.ts";

function givesNoValue(callee: Callee): boolean {
  if (callee.kind === "host") return false;
  return callee.kind === "macro" ? !signatureOf(callee).returnsValue : callee.returns === undefined;
}

export const noValue: Rule = {
  id: "no-value",
  severity: "error",
  text: {
    finds: "A use of the value of an action, or of a function that returns none.",
    wrong: 'if (find("TODO"))\n    beep()',
    right: 'if (search("TODO", $cursor) != -1)\n    beep()',
  },
  *find({ file, scope }) {
    for (const site of file.calls) {
      if (standsAlone(site.node, site.parent?.node)) continue;
      const { name } = site.node;
      const callees = scope.eventualCallees(name.text);
      const kind = callees[0]?.kind;
      if (kind === undefined || !callees.every(givesNoValue)) continue;
      yield {
        at: name,
        message: `${name.text} does not return a value`,
        hint:
          kind === "macro"
            ? `no \`return\` in ${name.text} has a value`
            : `${kind === "action" ? "it is an action; " : ""}call it as a statement of its own`,
      };
    }
  },
};
