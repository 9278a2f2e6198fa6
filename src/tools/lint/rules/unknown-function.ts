import { foreignHint, hintForCalledVariable, isUsable, offering, speller } from "../../../analysis/hints.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { isBare } from "../../../analysis/names.ts";
import { stdHint } from "../../../std/library.ts";
import { type Fix, guessedFix, inserting, respelling } from "../fix.ts";
import type { Rule } from "../rule.ts";

/** Below the file's opening comment. It is a guess, since a file out of sight may define a function of that name. */
function includingStd({ source }: MacroFile): Fix {
  const [opening] = /^(?:#.*\n)+\n|^#!.*\n|^/.exec(source.text) ?? [""];
  return guessedFix("Add `include std`", inserting(opening.length, "include std\n"));
}

export const unknownFunction: Rule = {
  id: "unknown-function",
  severity: "error",
  text: {
    finds: "A call of a function that nothing defines.",
    wrong: 't_print(lenght("tidy"))',
    right: 't_print(length("tidy"))',
    fix: "With `--unsafe`, adds a missing `include std`, or takes the nearest name.",
  },
  *find({ file, scope, otherFileRemedy }) {
    const suggest = speller(() => [...scope.functionNames()].filter(isUsable));
    for (const { node, body } of file.calls) {
      const name = node.name.text;
      if (scope.callees(name).length > 0) continue;
      if (!isBare(name)) {
        yield { at: node.name, message: `${name} is not a function`, hint: "a variable takes no parentheses" };
        continue;
      }
      const message = `unknown function ${name}`;
      const asVariable = hintForCalledVariable(name, body.node);
      if (asVariable !== undefined) {
        yield { at: node.name, message, hint: asVariable, severity: scope.isOpen ? "warning" : "error" };
        continue;
      }
      const inStd = scope.isOpen ? undefined : stdHint(name);
      const elsewhere = scope.isOpen ? undefined : (inStd ?? foreignHint(name));
      const nearest = elsewhere === undefined ? suggest(name) : undefined;
      const hint = elsewhere ?? offering(nearest) ?? `if another file defines it, ${otherFileRemedy}`;
      const fix = inStd === undefined ? respelling(node.name, nearest) : includingStd(file);
      if (!scope.isOpen || nearest !== undefined)
        yield { at: node.name, message, hint, fix, severity: scope.isOpen ? "warning" : "error" };
    }
  },
};
