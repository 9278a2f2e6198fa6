import type { Node } from "./tree.ts";

const NO_CHILDREN: readonly Node[] = [];

/** The nodes directly below `node`, in source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "program":
      return node.items;
    case "definition":
      return [...(node.parameters?.entries ?? []), node.body];
    case "parameter":
      return present([node.variable, node.fallback]);
    case "topLevel":
    case "block":
      return node.statements;
    case "assignment":
      return [node.target, node.value];
    case "increment":
    case "delete":
      return [node.target];
    case "if": {
      const children: (Node | undefined)[] = [];
      for (const { condition, body } of node.branches) children.push(condition, body);
      children.push(node.otherwise);
      return present(children);
    }
    case "while":
      return present([node.condition, node.body]);
    case "doWhile":
      return present([node.body, node.condition]);
    case "for":
      return present([...node.setup, node.condition, ...node.steps, node.body]);
    case "forIn":
      return [node.variable, node.array, node.body];
    case "forOf":
      return present([node.key, node.value, node.array, node.body]);
    case "return":
      return present([node.value]);
    case "array":
      return node.entries;
    case "keyed":
      return [...node.keys, node.value];
    case "call":
      return node.arguments;
    case "index":
      return [node.array, ...node.keys];
    case "field":
    case "spread":
      return [node.array];
    case "unary":
      return [node.operand];
    case "binary": {
      const operands = [node.first];
      for (const { operand } of node.links) operands.push(operand);
      return operands;
    }
    case "concatenation":
      return node.parts;
    case "conditional":
      return [...node.choices.flatMap(({ condition, value }) => [condition, value]), node.otherwise];
    case "parenthesized":
      return [node.inner];
    default:
      node.kind satisfies "number" | "string" | "variable" | "gap" | "break" | "continue" | "include" | "invalid";
      return NO_CHILDREN;
  }
}

function present(nodes: readonly (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

/** Visits `node` and all below it, parents first. */
export function walk(node: Node, visit: (node: Node, parent: Node | undefined) => void, parent?: Node): void {
  visit(node, parent);
  for (const child of childrenOf(node)) walk(child, visit, node);
}
