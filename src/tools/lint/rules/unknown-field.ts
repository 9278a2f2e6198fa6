import { unwrap } from "../../../analysis/constants.ts";
import { constantKey, slotsOf } from "../../../analysis/keys.ts";
import type { Site, Use } from "../../../analysis/model/indexed-body.ts";
import { isFieldName, isGlobal } from "../../../analysis/names.ts";
import { spellName } from "../../../analysis/usage.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { nearestNames } from "../../../text/spelling.ts";
import { respelling } from "../fix.ts";
import type { Problem, Rule } from "../rule.ts";

const MOST_LISTED = 8;
/** Comparing each of many misses with each of many keys would take quadratic time. */
const MOST_REPORTED = 100;

/** Undefined stands for a key that shows only at run time. */
type Keys = (Bytes | undefined)[];

function keyOf(node: Node): Bytes | undefined {
  return node.kind === "field" ? node.name.text : node.kind === "index" ? constantKey(node.keys) : undefined;
}

function keysOfLiteral(expression: Expression): Keys {
  const node = unwrap(expression);
  if (node.kind !== "array") return [undefined];
  return slotsOf(node.entries).flatMap(({ entry, key }) => (entry.kind === "gap" ? [] : [key]));
}

/** The keys that a use gives its variable, or that it shows the author to be unsure of. */
function keysShownBy({ node, parent, role }: Use): Keys {
  const user = parent?.node;
  if (user === undefined) return [];
  if (user.kind === "assignment" && user.target === node) return keysOfLiteral(user.value);
  if (role === "fill") return [keyOf(user)];
  if (role === "set" || role === "loop") return [undefined];
  const isTest = user.kind === "binary" && user.links[0]?.operator === "in" && user.links[0].operand === node;
  // An author who counts the elements may read only those that are there.
  const counts = user.kind === "index" && user.array === node && user.keys.length === 0;
  return isTest ? [constantKey([user.first])] : counts ? [undefined] : [];
}

function* missesAmong(uses: readonly Use[], shown: Keys, severity: "error" | "warning"): Generator<Problem> {
  const keys = new Set(shown.filter((key) => key !== undefined));
  if (keys.size === 0 || shown.includes(undefined)) return;
  const isMiss = ({ node, parent }: Use): boolean => {
    const user = parent?.node;
    if ((user?.kind !== "field" && user?.kind !== "index") || user.array !== node) return false;
    const key = keyOf(user);
    return key !== undefined && !keys.has(key) && parent?.parent?.node.kind !== "delete";
  };
  for (const { node, parent } of uses.filter(isMiss).slice(0, MOST_REPORTED)) {
    const user = (parent as Site).node;
    const key = keyOf(user) as Bytes;
    const at = user.kind === "field" ? user.name : user;
    const [nearest] = nearestNames(key, [...keys].filter(isFieldName));
    const listed = [...keys].slice(0, MOST_LISTED).map(spellKey).join(", ") + (keys.size > MOST_LISTED ? ", …" : "");
    const hint = nearest === undefined ? `it has ${listed}` : `did you mean ${spellName(nearest)}?`;
    const fix = user.kind === "field" ? respelling(at, nearest) : undefined;
    yield { at, message: `${node.name} has no element ${spellKey(key)}`, hint, severity, fix };
  }
}

function spellKey(key: Bytes): string {
  return /^-?\d+$/.test(key) ? `[${key}]` : spellName(key);
}

function getsLiteral({ node, parent }: Use): boolean {
  return parent?.node.kind === "assignment" && parent.node.target === node && parent.node.value.kind === "array";
}

export const unknownField: Rule = {
  id: "unknown-field",
  severity: "error",
  text: {
    finds:
      "A read of a key that a literal does not have, and that nothing adds or asks for with `in`. It is a warning for a global, since a file that is not checked could add the key.",
    wrong: "size = { .width = 80, .height = 24 }\nt_print(size.hieght)",
    right: "size = { .width = 80, .height = 24 }\nt_print(size.height)",
    fix: "With `--unsafe`, takes the nearest key.",
  },
  *find({ file, scope }) {
    for (const body of file.bodies.filter(({ broken }) => !broken))
      for (const [name, uses] of body.variables)
        if (uses.some(getsLiteral) && scope.isLocalIn(body, name))
          yield* missesAmong(uses, uses.flatMap(keysShownBy), "error");
    for (const [name, uses] of scope.isOpen ? [] : file.globals) {
      const everywhere = scope.usesOf(name);
      if (isGlobal(name) && everywhere.some(getsLiteral))
        yield* missesAmong(uses, everywhere.flatMap(keysShownBy), "warning");
    }
  },
};
