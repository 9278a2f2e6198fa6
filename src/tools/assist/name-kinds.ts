import { isArgument } from "../../analysis/arguments.ts";
import type { FileScope } from "../../analysis/model/file-scope.ts";
import type { IndexedBody } from "../../analysis/model/indexed-body.ts";
import { isBare, parameterNamed } from "../../analysis/names.ts";
import type { Span } from "../../syntax/source.ts";
import type { Node } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import { type Place, placeOf } from "./place.ts";

/** In the words of the Language Server Protocol. "static" marks a global. */
export const NAME_KINDS = ["function", "parameter", "variable", "property"] as const;
export const NAME_TRAITS = ["declaration", "defaultLibrary", "readonly", "static"] as const;

export interface KindOfName {
  readonly kind: (typeof NAME_KINDS)[number];
  readonly traits: readonly (typeof NAME_TRAITS)[number][];
}

function ofFunction(scope: FileScope, name: string): KindOfName {
  return { kind: "function", traits: scope.routine(name) || scope.meansStd(name) ? ["defaultLibrary"] : [] };
}

function ofVariable(scope: FileScope, body: IndexedBody, name: string, parent: Node | undefined): KindOfName {
  if (isArgument(name)) return { kind: "parameter", traits: ["readonly"] };
  if (parameterNamed(body.node, name))
    return {
      kind: "parameter",
      traits: parent?.kind === "parameter" && parent.variable.name === name ? ["declaration"] : [],
    };
  if (isBare(name)) return scope.isFunctionIn(body, name) ? ofFunction(scope, name) : { kind: "variable", traits: [] };
  const builtin = scope.builtin(name);
  return {
    kind: "variable",
    traits:
      builtin === undefined
        ? ["static"]
        : builtin.kind === "result"
          ? ["defaultLibrary"]
          : ["defaultLibrary", "readonly"],
  };
}

/** What each name in the file is, in source order. A grammar alone cannot tell a parameter from a local. */
export function kindsOfNames(scope: FileScope): (Place & KindOfName)[] {
  const found: [Span, KindOfName][] = [];
  for (const body of scope.file.bodies)
    walk(body.node, (node, parent) => {
      if (node.kind === "definition") found.push([node.name, { kind: "function", traits: ["declaration"] }]);
      else if (node.kind === "call") found.push([node.name, ofFunction(scope, node.name.text)]);
      else if (node.kind === "variable") found.push([node, ofVariable(scope, body, node.name, parent)]);
      else if (node.kind === "field") found.push([node.name, { kind: "property", traits: [] }]);
      else if (node.kind === "keyed" && node.dotted && node.keys[0])
        found.push([
          node.keys[0],
          parent?.kind === "call" ? { kind: "parameter", traits: [] } : { kind: "property", traits: ["declaration"] },
        ]);
    });
  return found
    .filter(([{ start, end }]) => start < end)
    .sort(([left], [right]) => left.start - right.start)
    .map(([span, kind]) => ({ ...placeOf(scope.file, span), ...kind }));
}
