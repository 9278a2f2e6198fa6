import { positional } from "../../../analysis/arguments.ts";
import { alternativesOf, constantText } from "../../../analysis/constants.ts";
import { parameterAt } from "../../../builtins/declare/parameters.ts";
import { fromBytes } from "../../../text/bytes.ts";
import { nearestNames } from "../../../text/spelling.ts";
import { respelling } from "../fix.ts";
import type { Rule } from "../rule.ts";

export const unknownOption: Rule = {
  id: "unknown-option",
  severity: "error",
  text: {
    finds: "A search option that does not exist. It is a warning for an action, which ignores the option.",
    wrong: 't_print(search("a+", 0, "regexp"))',
    right: 't_print(search("a+", 0, "regex"))',
    fix: "With `--unsafe`, takes the nearest option.",
  },
  *find({ file, scope }) {
    for (const { node } of file.calls) {
      const routine = scope.routine(node.name.text);
      const isAction = routine?.kind === "action";
      const options = positional(node.arguments).flatMap((argument, index) => {
        const words = routine && parameterAt(routine.parameters, index)?.words;
        return words ? alternativesOf(argument).map((at) => ({ at, words })) : [];
      });
      for (const { at, words } of options) {
        const word = constantText(at);
        if (word === undefined || words.includes(word)) continue;
        const [nearest] = nearestNames(word, words);
        // An action ignores what it does not know, which matters only if an option was meant. It takes these in any case.
        if (isAction && (nearest === undefined || /^(?:forward|backward|(?:no)?wrap|continued)$/i.test(word))) continue;
        yield {
          at,
          message: `${node.name.text} ${isAction ? "ignores" : "has no option"} "${fromBytes(word)}"`,
          hint: nearest === undefined ? `its options are ${words.join(", ")}` : `did you mean "${nearest}"?`,
          fix: respelling(at, nearest && `"${nearest}"`),
          severity: isAction ? "warning" : "error",
        };
      }
    }
  },
};
