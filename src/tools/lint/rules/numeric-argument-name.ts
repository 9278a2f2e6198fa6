import { named } from "../../../analysis/arguments.ts";
import { constantKey } from "../../../analysis/keys.ts";
import { numericValue } from "../../../text/numeric.ts";
import type { Rule } from "../rule.ts";

export const numericArgumentName: Rule = {
  id: "numeric-argument-name",
  severity: "error",
  text: {
    finds: "A named argument whose name is a number. Numbers belong to the positional arguments.",
    wrong: 't_print("a", [2] = "b")',
    right: 't_print("a", "b")',
  },
  *find({ file }) {
    for (const { node } of file.namedCalls)
      for (const { keys } of named(node.arguments)) {
        const name = constantKey(keys);
        if (name === undefined || keys[0] === undefined || numericValue(name) === undefined) continue;
        yield {
          at: keys[0],
          message: "named argument name must not be numeric",
          hint: /\d/.test(name)
            ? "numbers belong to the positional arguments; pass it by position, or give it a name with a letter"
            : "text that is empty, blank or a lone sign counts as the number 0",
        };
      }
  },
};
