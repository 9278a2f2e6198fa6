import { standsAlone } from "../../../analysis/control.ts";
import type { Use } from "../../../analysis/model/indexed-body.ts";
import { isBare } from "../../../analysis/names.ts";
import type { Rule } from "../rule.ts";

/** Names by which authors say that they drop a value. */
const THROWAWAY = /^(?:dummy|unused|ignore|junk)/i;

function usesValue({ role, parent }: Use): boolean {
  // A loop needs its variable even if it only counts.
  if (role === "read" || role === "loop") return true;
  return parent?.node.kind === "increment" && !standsAlone(parent.node, parent.parent?.node);
}

export const unusedVariable: Rule = {
  id: "unused-variable",
  severity: "warning",
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const [name, uses] of body.broken ? [] : body.variables) {
        if (!isBare(name) || uses.some(usesValue) || THROWAWAY.test(name)) continue;
        const first = uses.find(({ role }) => role !== "update");
        if (first === undefined || !scope.isLocalIn(body, name)) continue;
        yield {
          at: first.node,
          message: `${name} is set but never read`,
          hint:
            scope.builtin(`$${name}`) === undefined && scope.files.some(({ globals }) => globals.has(`$${name}`))
              ? `did you mean $${name}?`
              : `remove it, or call it $${name} if other code is to see it`,
        };
      }
  },
};
