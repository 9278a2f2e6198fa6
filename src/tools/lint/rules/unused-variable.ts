import { isArgument } from "../../../analysis/arguments.ts";
import { constantValue } from "../../../analysis/constants.ts";
import { standsAlone } from "../../../analysis/control.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import { flowOf } from "../../../analysis/model/flow.ts";
import type { Use } from "../../../analysis/model/indexed-body.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { declarationOf, signatureOf } from "../../../analysis/model/signature.ts";
import { isBare } from "../../../analysis/names.ts";
import { remembered } from "../../../analysis/remembered.ts";
import type { Edit } from "../../../syntax/source.ts";
import type { Parameter } from "../../../syntax/tree.ts";
import { nearestNames } from "../../../text/spelling.ts";
import { type Fix, replacing, safeFix } from "../fix.ts";
import { commentsIn, hasOwnLines, linesOf, wholeLines } from "../lines.ts";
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

/** Only an assignment of a constant can go, on a line that is neither a body by itself nor has a comment. */
function removalOf({ node, parent }: Use, file: MacroFile): Edit | undefined {
  const [statement, block] = [parent?.node, parent?.parent?.node];
  if (statement?.kind !== "assignment" || statement.target !== node || statement.operator !== "=") return undefined;
  const hasSiblings = (block?.kind === "topLevel" || block?.kind === "block") && block.statements.length > 1;
  const isBareLine = hasOwnLines(file, statement) && commentsIn(file, linesOf(file, statement)).length === 0;
  return hasSiblings && isBareLine && constantValue(statement.value) !== undefined
    ? replacing(wholeLines(file, statement), "")
    : undefined;
}

function removal(uses: readonly Use[], file: MacroFile): Fix | undefined {
  const edits = uses.flatMap((use) => removalOf(use, file) ?? []);
  return edits.length === uses.length ? { title: "Remove the variable", edits, isSafe: true } : undefined;
}

function unusedLocal({ node: at, parent }: Use, uses: readonly Use[], scope: FileScope): Problem {
  const { name } = at;
  const message = `${name} is set but never read`;
  if (parent?.node.kind === "forOf") {
    const { value } = parent.node;
    const fix =
      uses.length === 1 ? safeFix("Remove the key", replacing({ start: at.start, end: value.start }, "")) : undefined;
    return { at, message, hint: `the key can be left out: for (${value.name} of …)`, fix };
  }
  const isFree = scope.builtin(`$${name}`) === undefined && !isArgument(`$${name}`);
  if (isFree && scope.filesWith(`$${name}`).length > 0) return { at, message, hint: `did you mean $${name}?` };
  const hint = isFree ? `remove it, or call it $${name} if other code is to see it` : "remove it";
  return { at, message, hint, fix: isMissed(name, scope.file) ? undefined : removal(uses, scope.file) };
}

/** With more unset names than this, any of them may be the one. */
const MOST_COMPARED = 50;

const unsetNamesOf = remembered(({ bodies }: MacroFile) => [
  ...new Set(bodies.flatMap((body) => flowOf(body).unsetReads.map(({ variable }) => variable.name))),
]);

/** If the file reads this name or a near one where it is not set, the assignment was likely meant for that. */
function isMissed(name: string, file: MacroFile): boolean {
  const unset = unsetNamesOf(file);
  return unset.length > MOST_COMPARED || unset.includes(name) || nearestNames(name, unset).length > 0;
}

export const unusedVariable: Rule = {
  id: "unused-variable",
  severity: "warning",
  text: {
    finds:
      "A local or a parameter that is never read, unless its name starts with `dummy`, `unused`, `ignore` or `junk`. A parameter is not unused if the function may read its argument through `$1` or `$args`, is empty, or replaces a built-in.",
    wrong: 'count = 0\nfor (key, day of { "Mon" })\n    t_print(day)',
    right: 'for (day of { "Mon" })\n    t_print(day)',
    fix: "Removes the key of a `for … of`, and a local that only ever gets constants.",
  },
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const [name, uses] of body.broken ? [] : body.variables) {
        if (!isBare(name) || uses.some(usesValue) || THROWAWAY.test(name)) continue;
        const first = uses.find(({ role }) => role !== "update");
        if (first === undefined || !scope.isLocalIn(body, name)) continue;
        const setter = first.parent?.node;
        const problem =
          setter?.kind === "parameter" ? unusedParameter(setter, first, scope) : unusedLocal(first, uses, scope);
        if (problem !== undefined) yield problem;
      }
  },
};
