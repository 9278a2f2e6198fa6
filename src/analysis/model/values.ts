// What is sure about the values in a body, as far as the files around it show.
import type { Expression } from "../../syntax/tree.ts";
import { unwrap } from "../constants.ts";
import { isName } from "../keys.ts";
import { remembered } from "../remembered.ts";
import { Types } from "../types.ts";
import type { FileScope } from "./file-scope.ts";
import { type IndexedBody, writesAmong } from "./indexed-body.ts";

const typesByBody = remembered((scope: FileScope) =>
  remembered((body: IndexedBody) => {
    const typeOfBuiltin = (name: string) => {
      const builtin = name.startsWith("$") ? scope.builtin(name) : scope.routine(name);
      return builtin?.kind === "variable" || builtin?.kind === "function" ? builtin.returns : undefined;
    };
    return new Types(body.node, (name) => scope.isLocalIn(body, name), typeOfBuiltin);
  }),
);

export function typesIn(scope: FileScope, body: IndexedBody): Types {
  return typesByBody(scope)(body);
}

const assignedAmong = remembered((writes: ReturnType<typeof writesAmong>) => {
  const values = writes.flatMap(({ role, parent }) =>
    role === "set" && parent?.node.kind === "assignment" ? parent.node.value : [],
  );
  return values.length > 0 && values.length === writes.length ? values.map(unwrap) : undefined;
});

/** The expressions that one stands for: all that is assigned to a local which changes in no other way, or else itself. */
export function originsOf(scope: FileScope, body: IndexedBody, expression: Expression): readonly Expression[] {
  const node = unwrap(expression);
  const uses = node.kind === "variable" && scope.isLocalIn(body, node.name) ? body.variables.get(node.name) : undefined;
  return (uses && assignedAmong(writesAmong(uses))) ?? [node];
}

const areWords = remembered((origins: readonly Expression[]) => origins.every((origin) => isName([origin])));

/** Whether an expression is surely text that is not numeric. */
export function isWord(scope: FileScope, body: IndexedBody, expression: Expression): boolean {
  return typesIn(scope, body).of(expression) === "text" && areWords(originsOf(scope, body, expression));
}
