import type { Rule } from "../rule.ts";

export const assignToBuiltin: Rule = {
  id: "assign-to-builtin",
  severity: "error",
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
        for (const { node, role } of uses)
          if (role !== "read") yield { at: node, message: `cannot assign to ${name}, which is ${what}`, hint };
      }
  },
};
