import { positional } from "../../../analysis/arguments.ts";
import { constantNumber, constantText, unwrap } from "../../../analysis/constants.ts";
import { slotsOf } from "../../../analysis/keys.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import { type IndexedBody, writesAmong } from "../../../analysis/model/indexed-body.ts";
import { typesIn } from "../../../analysis/model/values.ts";
import type { Expression, ForIn, Node } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
import type { Rule } from "../rule.ts";

/** Up to so many keys have one digit, and so the same order as text. */
const DIGITS = 10;
const STD_LISTS = new Set(["keys", "values", "sort", "reverse", "unique", "slice", "lines", "words", "characters"]);
const WRITES_IN_TURN = new Set(["t_print", "insert_string", "append_file"]);

function mayBeLong(expression: Expression, scope: FileScope): boolean {
  const node = unwrap(expression);
  if (node.kind === "array")
    return slotsOf(node.entries).some(({ entry, key }) => entry.kind !== "keyed" && Number(key) >= DIGITS);
  if (node.kind !== "call") return false;
  const name = node.name.text;
  if (name !== "split") return STD_LISTS.has(name) && scope.meansStd(name);
  const args = positional(node.arguments);
  const [text, separator] = args.map(constantText);
  const isShort = text !== undefined && !!separator && args.length === 2 && text.split(separator).length <= DIGITS;
  return !isShort && scope.routine(name) !== undefined;
}

function isLongList({ array }: ForIn, scope: FileScope, body: IndexedBody): boolean {
  if (array.kind !== "variable") return mayBeLong(array, scope);
  return writesAmong(body.variables.get(array.name) ?? []).some(({ parent, role }) => {
    const user = parent?.node;
    if (role === "set") return user?.kind === "assignment" && mayBeLong(user.value, scope);
    const [key, other] = role === "fill" && user?.kind === "index" ? user.keys : [];
    if (key === undefined || other !== undefined) return false;
    return typesIn(scope, body).of(key) === "integer" && (constantNumber(key) ?? DIGITS) >= DIGITS;
  });
}

function mentions(node: Node, name: string): boolean {
  return node.kind === "variable" ? node.name === name : childrenOf(node).some((child) => mentions(child, name));
}

/** Whether a statement adds to the end of something. */
function isInTurn(node: Node, scope: FileScope): boolean {
  if (node.kind === "call") return WRITES_IN_TURN.has(node.name.text) && scope.routine(node.name.text) !== undefined;
  if (node.kind !== "assignment") return false;
  const { target, value } = node;
  if (target.kind === "variable")
    return (
      value.kind === "concatenation" &&
      value.parts.some((part) => part.kind === "variable" && part.name === target.name)
    );
  const [key] = target.kind === "index" ? target.keys : [];
  return key?.kind === "increment" || (key?.kind === "index" && key.keys.length === 0);
}

function orderShows({ variable, body }: ForIn, scope: FileScope): boolean {
  const holds = (node: Node): boolean => isInTurn(node, scope) || childrenOf(node).some(holds);
  return mentions(body, variable.name) && holds(body);
}

export const listOrder: Rule = {
  id: "list-order",
  severity: "warning",
  text: {
    finds:
      "A `for … in` over a list, in a loop that prints, types or collects in turn. It meets the keys as text, so 10 comes before 2. A list that surely has at most ten elements is accepted.",
    wrong: 'parts = split($file_path, "/")\nfor (i in parts)\n    t_print(parts[i] "\\n")',
    right: 'parts = split($file_path, "/")\nfor (part of parts)\n    t_print(part "\\n")',
  },
  *find({ file, scope }) {
    for (const body of file.bodies)
      for (const loop of body.keyLoops) {
        if (!orderShows(loop, scope) || !isLongList(loop, scope, body)) continue;
        yield {
          at: loop.array,
          message: "`for … in` meets the keys of a list as 0, 1, 10, 11, 2, and this loop shows that order",
          hint: "loop with `for (value of list)`, or count from 0 up to list[]",
        };
      }
  },
};
