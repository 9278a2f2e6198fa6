import type { Use } from "../../../analysis/model/indexed-body.ts";
import { type Fix, guessedFix, inserting, replacing } from "../fix.ts";
import type { Rule } from "../rule.ts";

function movingCursor({ node, parent }: Use): Fix | undefined {
  const user = parent?.node;
  if (node.name !== "$cursor" || user?.kind !== "assignment" || user.operator !== "=") return undefined;
  const opening = replacing({ start: node.start, end: user.value.start }, "set_cursor_pos(");
  return guessedFix("Call set_cursor_pos", opening, inserting(user.end, ")"));
}

export const assignToBuiltin: Rule = {
  id: "assign-to-builtin",
  severity: "error",
  text: {
    finds: "An assignment to a built-in variable, or to the name of a function that is built in or defined further up.",
    wrong: "$cursor = 0",
    right: "set_cursor_pos(0)",
    fix: "With `--unsafe`, turns an assignment to `$cursor` into a call of `set_cursor_pos`.",
  },
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const [name, uses] of body.variables) {
        const kind = scope.builtin(name)?.kind;
        if (kind !== "variable" && !scope.isFunctionIn(body, name)) continue;
        const what = kind === undefined ? "a function" : `a built-in ${kind}`;
        const hint =
          name === "$cursor"
            ? "move the cursor with set_cursor_pos(position)"
            : `${kind === "variable" ? "it is read-only" : "functions and variables share their names"}; choose another name`;
        for (const use of uses.filter(({ role }) => role !== "read"))
          yield { at: use.node, message: `cannot assign to ${name}, which is ${what}`, hint, fix: movingCursor(use) };
      }
  },
};
