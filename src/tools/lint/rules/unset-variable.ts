import { type Unit, type Use, writesAmong } from "../../../analysis/model/indexed-body.ts";
import { remembered } from "../../../analysis/remembered.ts";
import { flowOf, type UnsetRead } from "../flow.ts";
import type { MacroFile } from "../macro-file.ts";
import type { Rule } from "../rule.ts";
import type { Scope } from "../scope.ts";
import { speller } from "../speller.ts";

function sets(unit: Unit, name: string): boolean {
  return unit.variables.get(name)?.some(({ role }) => role !== "read" && role !== "update") ?? false;
}

const topLevelWrites = remembered((file: MacroFile): Map<string, Use | undefined> => {
  const writes = new Map<string, Use | undefined>();
  for (const unit of file.units)
    for (const [name, uses] of unit.node.kind === "topLevel" ? unit.variables : [])
      if (!writes.has(name) && sets(unit, name)) writes.set(name, writesAmong(uses)[0]);
  return writes;
});

function explain(
  { variable: { name }, afterLoop }: UnsetRead,
  unit: Unit,
  file: MacroFile,
  scope: Scope,
): string | undefined {
  if (afterLoop) return `a \`for … in\` that runs to its end leaves ${name} unset; copy it inside the loop`;
  if (sets(unit, name)) return `set ${name} before this line`;
  if (scope.builtin(`$${name}`) !== undefined || scope.isAssignedGlobal(`$${name}`)) return `did you mean $${name}?`;
  const write = topLevelWrites(file).get(name);
  if (write === undefined) return undefined;
  const why =
    unit.node.kind === "definition" ? "a function does not see outer locals" : "top-level locals end at each `define`";
  return `line ${file.source.lineAt(write.node.start)} sets another ${name}: ${why}; use $${name} to share it`;
}

export const unsetVariable: Rule = {
  id: "unset-variable",
  severity: "error",
  *find({ file, scope }) {
    for (const unit of file.units) {
      const suggest = speller(() => [...unit.variables.keys()].filter((name) => sets(unit, name)));
      for (const read of flowOf(unit).unsetReads) {
        const { name } = read.variable;
        if (!scope.isLocalIn(unit, name) || (scope.callees(name).length > 0 && !sets(unit, name))) continue;
        yield {
          at: read.variable,
          message: `${name} is read ${read.afterLoop ? "after its loop has unset it" : "before it is set"}`,
          hint:
            explain(read, unit, file, scope) ?? suggest(name) ?? `nothing sets ${name}; text needs quotes: "${name}"`,
        };
      }
    }
  },
};
