import { constantText } from "../../../analysis/constants.ts";
import { conditionsOf } from "../../../analysis/control.ts";
import { type Site, soleValue, withParentheses } from "../../../analysis/model/indexed-body.ts";
import { isLogical } from "../../../analysis/operators.ts";
import { guessedFix, inserting, replacing } from "../fix.ts";
import type { Problem, Rule } from "../rule.ts";

function isTruthValue({ node, parent }: Site): boolean {
  const user = parent?.node;
  if (user === undefined) return false;
  if (user.kind === "unary") return user.operator === "!";
  return user.kind === "binary" ? isLogical(user.links[0]?.operator) : conditionsOf(user).some((each) => each === node);
}

function problemAt(inner: Site, name: string, isAnchored: boolean): Problem | undefined {
  const site = withParentheses(inner);
  const negation = site.parent?.node.kind === "unary" ? site.parent : undefined;
  // `!search_string(text, "^#", 0, "regex")` does say that the text starts so.
  if (!isTruthValue(site) || (negation && isAnchored)) return undefined;
  const { start } = negation?.node ?? site.node;
  const fix = negation
    ? guessedFix("Compare with -1", replacing({ start, end: start + 1 }, ""), inserting(site.node.end, " == -1"))
    : guessedFix("Compare with -1", inserting(site.node.end, " != -1"));
  return {
    at: inner.node,
    message: `${name} gives -1 when it finds nothing, and that counts as true`,
    hint: "write `!= -1` for found, `== -1` for not found, or `== 0` for found at the start",
    fix: negation && !isTruthValue(withParentheses(negation)) ? undefined : fix,
  };
}

export const searchAsCondition: Rule = {
  id: "search-as-condition",
  severity: "warning",
  text: {
    finds:
      "The result of a search as a condition. A search that fails gives -1, which is true, and a match at the very start gives 0, which is false.",
    wrong: 'if (search("TODO", 0))\n    beep()',
    right: 'if (search("TODO", 0) != -1)\n    beep()',
    fix: "With `--unsafe`, compares the result with -1.",
  },
  *find({ file, scope }) {
    for (const site of file.calls) {
      const { node, parent, body } = site;
      const name = node.name.text;
      const [pattern] = scope.routine(name)?.returns === "integer" ? scope.argumentsOf(node, "pattern") : [];
      if (pattern === undefined && !(name === "index_of" && scope.meansStd(name))) continue;
      const isAnchored = pattern !== undefined && constantText(pattern)?.startsWith("^") === true;
      const target = parent?.node.kind === "assignment" ? parent.node.target : undefined;
      const isKept =
        target?.kind === "variable" && scope.isLocalIn(body, target.name) && soleValue(target.name, body) === node;
      const reads = isKept ? (body.variables.get(target.name) ?? []).filter(({ role }) => role === "read") : [];
      // An author who also compares the position knows what it is.
      const isCompared = reads.some((read) => read.parent?.node.kind === "binary" && !isTruthValue(read));
      for (const use of [site, ...(isCompared ? [] : reads)]) {
        const problem = problemAt(use, name, isAnchored);
        if (problem !== undefined) yield problem;
      }
    }
  },
};
