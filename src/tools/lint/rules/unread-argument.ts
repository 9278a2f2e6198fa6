import type { Callee } from "../../../analysis/model/file-scope.ts";
import { declarationOf, signatureOf } from "../../../analysis/model/signature.ts";
import { namesPassedBy } from "../../../analysis/passed-names.ts";
import { spellName } from "../../../analysis/usage.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { nearestNames } from "../../../text/spelling.ts";
import type { Rule } from "../rule.ts";

const MOST_LISTED = 8;

/** The names that a callee reads, or undefined if it may read any, or if another rule speaks for it. */
function namesRead(callee: Callee): Bytes[] | undefined {
  if (callee.kind === "host" || callee.kind === "action") return undefined;
  if (callee.kind !== "macro") return callee.parameters.filter(({ type }) => type === "named").map(({ name }) => name);
  const { named: parameters, takesAnyName } = signatureOf(callee);
  if (takesAnyName || callee.definition.body.statements.length === 0) return undefined;
  const read = [...parameters].filter(([, { isRead }]) => isRead).map(([name]) => name);
  if (callee.definition.parameters === undefined) return read;
  // A `...` whose names are never looked at is there to ignore them.
  const declaration = declarationOf(callee);
  return declaration?.isOpen && read.length > 0 ? [...new Set([...declaration.named.keys(), ...read])] : undefined;
}

function advise(name: Bytes, known: readonly Bytes[]): string {
  const [nearest] = nearestNames(name, known);
  if (nearest !== undefined) return `did you mean ${spellName(nearest)}?`;
  if (known.length === 0) return "it reads no named argument; pass the value by position";
  return `it reads ${known.slice(0, MOST_LISTED).map(spellName).join(", ")}${known.length > MOST_LISTED ? ", …" : ""}`;
}

export const unreadArgument: Rule = {
  id: "unread-argument",
  severity: "warning",
  text: {
    finds: "A named argument that the function lets in, but never reads.",
    wrong: 'define rule { return $args.width }\nt_print(rule(.width = 4, .mark = "-"))',
    right: "define rule { return $args.width }\nt_print(rule(.width = 4))",
  },
  *find({ file, scope }) {
    for (const { node } of file.namedCalls) {
      const lists = scope.callees(node.name.text).map(namesRead);
      if (lists.length === 0 || lists.includes(undefined)) continue;
      const known = lists.flatMap((list) => list ?? []);
      for (const { name, key } of namesPassedBy(node).known)
        if (!known.includes(name))
          yield { at: key, message: `${node.name.text} never reads ${spellName(name)}`, hint: advise(name, known) };
    }
  },
};
