import { standsAlone } from "../../../analysis/control.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { Use } from "../../../analysis/model/indexed-body.ts";
import { declarationOf, signatureOf } from "../../../analysis/model/signature.ts";
import { isBare } from "../../../analysis/names.ts";
import type { Parameter } from "../../../syntax/tree.ts";
import type { Problem, Rule } from "../rule.ts";

/** Names by which authors say that they drop a value. */
const THROWAWAY = /^(?:dummy|unused|ignore|junk)/i;

function usesValue({ node, role, parent }: Use): boolean {
  // A loop needs its variable even if it only counts, or wants only the keys in order.
  if (role === "read" || role === "loop" || (parent?.node.kind === "forOf" && parent.node.value === node)) return true;
  return parent?.node.kind === "increment" && !standsAlone(parent.node, parent.parent?.node);
}

function unusedParameter(parameter: Parameter, { node: at, body }: Use, scope: FileScope): Problem | undefined {
  const macro = scope.file.functionOf(body);
  if (macro === undefined || scope.isStandIn(macro)) return undefined;
  const { named, takesAnyName, variadic, highest } = signatureOf(macro);
  const readsArgument = parameter.named
    ? takesAnyName || named.get(at.name)?.isRead
    : variadic || highest > (declarationOf(macro)?.positional.indexOf(parameter) ?? 0);
  if (readsArgument) return undefined;
  return {
    at,
    message: `the parameter ${parameter.named ? "." : ""}${at.name} is never read`,
    hint: `remove it here and from the calls${parameter.named ? "" : `, or call it unused_${at.name}`}`,
  };
}

function unusedLocal({ node: at, parent }: Use, scope: FileScope): Problem {
  const { name } = at;
  const message = `${name} is set but never read`;
  if (parent?.node.kind === "forOf")
    return { at, message, hint: `the key can be left out: for (${parent.node.value.name} of …)` };
  const hasGlobal =
    scope.builtin(`$${name}`) === undefined && scope.files.some(({ globals }) => globals.has(`$${name}`));
  return {
    at,
    message,
    hint: hasGlobal ? `did you mean $${name}?` : `remove it, or call it $${name} if other code is to see it`,
  };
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
        const setter = first.parent?.node;
        const problem =
          setter?.kind === "parameter" ? unusedParameter(setter, first, scope) : unusedLocal(first, scope);
        if (problem !== undefined) yield problem;
      }
  },
};
