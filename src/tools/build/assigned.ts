import type { Block, Definition, Node, Statement, TopLevel } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";

/** Variables that surely have a value, so that reading them cannot fail. */
export type Assigned = ReadonlySet<string>;

/** Adds what has a value once an expression or simple statement has run: all that it surely reads or assigns. */
export function assignedAfter(node: Node, before: Assigned): Assigned {
  const added: string[] = [];
  const visit = (inner: Node): void => {
    const operator = inner.kind === "binary" ? inner.links[0]?.operator : undefined;
    if (inner.kind === "variable" && !before.has(inner.name)) added.push(inner.name);
    else if (inner.kind === "binary" && (operator === "&&" || operator === "||")) visit(inner.first);
    else childrenOf(inner).forEach(visit);
  };
  visit(node);
  return added.length === 0 ? before : new Set([...before, ...added]);
}

/** A `for (k in a)` leaves `k` unset, which a later round of any loop around it may find. */
function withoutLoopVariables(loop: Statement, assigned: Assigned): Assigned {
  const rest = new Set(assigned);
  walk(loop, (node) => node.kind === "forIn" && rest.delete(node.variable.name));
  return rest;
}

function leavesEarly({ statements }: Block): boolean {
  return statements.some(({ kind }) => kind === "return" || kind === "break" || kind === "continue");
}

/** For each statement, and each expression in the head of one, the variables that are set when it starts. */
export function findAssigned(item: Definition | TopLevel): Map<Node, Assigned> {
  const found = new Map<Node, Assigned>();

  function straight(node: Node | undefined, before: Assigned): Assigned {
    if (node === undefined) return before;
    found.set(node, before);
    return assignedAfter(node, before);
  }

  function series(statements: readonly Statement[], before: Assigned): Assigned {
    return statements.reduce((assigned, next) => statement(next, assigned), before);
  }

  function statement(node: Statement, before: Assigned): Assigned {
    switch (node.kind) {
      case "if": {
        const outcomes: Assigned[] = [];
        let tested = before;
        for (const { condition, body } of [...node.branches, { condition: undefined, body: node.otherwise }]) {
          tested = straight(condition, tested);
          const outcome = series(body?.statements ?? [], tested);
          if (body === undefined || !leavesEarly(body)) outcomes.push(outcome);
        }
        return new Set([...(outcomes[0] ?? before)].filter((name) => outcomes.every((outcome) => outcome.has(name))));
      }
      case "forIn": {
        const inLoop = withoutLoopVariables(node, straight(node.array, before));
        series(node.body.statements, new Set(inLoop).add(node.variable.name));
        return inLoop;
      }
      case "while":
      case "for": {
        const inLoop = withoutLoopVariables(node, node.kind === "for" ? series(node.setup, before) : before);
        series(node.body.statements, straight(node.condition, inLoop));
        if (node.kind === "for") series(node.steps, inLoop);
        return inLoop;
      }
      default:
        return straight(node, before);
    }
  }

  series(item.kind === "definition" ? item.body.statements : item.statements, new Set());
  return found;
}
