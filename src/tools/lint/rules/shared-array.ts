import { isArgs } from "../../../analysis/arguments.ts";
import { writesOf } from "../../../analysis/control.ts";
import { builtins } from "../../../builtins/table.ts";
import type { Assignment, Statement, Variable } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Rule } from "../rule.ts";

interface Pair {
  readonly copy: Assignment;
  readonly other: string;
}

/** Follows one block for `b = a`, then a change to an element of one of them, and then a use of the other. */
function* changesThatShow(statements: readonly Statement[]): Generator<{ copy: Assignment; changed: Variable }> {
  const pairs = new Map<string, Pair>();
  const stale = new Map<string, { copy: Assignment; changed: Variable }>();
  for (const statement of statements) {
    const [replaced, used] = [new Set<string>(), new Set<string>()];
    walk(statement, (node) => {
      for (const { variable, depth } of writesOf(node)) if (depth === 0) replaced.add(variable.name);
      if (node.kind === "variable") used.add(node.name);
    });
    for (const name of used) {
      const change = stale.get(name);
      if (change && !replaced.has(name)) yield change;
      stale.delete(name);
    }
    for (const name of replaced) {
      pairs.delete(pairs.get(name)?.other ?? "");
      pairs.delete(name);
    }
    const [write] = writesOf(statement);
    const pair = write && pairs.get(write.variable.name);
    if (write && pair) stale.set(pair.other, { copy: pair.copy, changed: write.variable });
    if (statement.kind !== "assignment" || statement.operator !== "=") continue;
    const { target, value } = statement;
    if (target.kind === "variable" && value.kind === "variable" && !builtins.has(value.name) && !isArgs(value))
      pairs
        .set(target.name, { copy: statement, other: value.name })
        .set(value.name, { copy: statement, other: target.name });
  }
}

export const sharedArray: Rule = {
  id: "shared-array",
  severity: "warning",
  text: {
    finds:
      "A change to an array that another variable is surely read for afterwards. NEdit-ng never copies an array, so the change shows there too. `--as nedit-ng` finds the cases that depend on the data.",
    wrong: "old = { 1 }\nnew = old\nnew[0] = 2\nt_print(old[0], new[0])",
    right: "old = { 1 }\nnew = old + {}\nnew[0] = 2\nt_print(old[0], new[0])",
    options: "--editor nedit-ng",
  },
  isAboutEditors: true,
  *find({ file, editors }) {
    const blocks: (readonly Statement[])[] = [];
    if (editors.includes("nedit-ng"))
      walk(file.program, (node) => "statements" in node && blocks.push(node.statements));
    for (const { copy, changed } of blocks.flatMap((statements) => [...changesThatShow(statements)]))
      yield {
        at: changed,
        message: `NEdit-ng does not copy the array on line ${file.source.lineAt(copy.start)}, so this change shows in the other variable too`,
        hint: "`array + {}` copies one level in every editor, and a declared parameter is a copy",
      };
  },
};
