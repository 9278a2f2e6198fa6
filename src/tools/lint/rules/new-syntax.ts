import type { Extension } from "../../../syntax/tree.ts";
import type { Rule } from "../rule.ts";

const FEATURES: Readonly<Record<Extension["feature"], readonly [what: string, plainWay: string]>> = {
  arrayLiteral: ["array literals", "assign the elements one by one"],
  namedArgument: ["named arguments", "pass an array"],
  field: ["fields", 'write a["name"]'],
  lineBreak: ["bare line breaks inside brackets", "end the line with a backslash"],
  closingBrace: ["`}` at the end of a statement", "put the `}` on the next line"],
  parameters: ["declared parameters", "copy $1, $2, … into locals"],
  spread: ["spreads", "pass an array"],
  forOf: ["`for … of`", "loop over the keys with `for … in`"],
  doWhile: ["`do` loops", "write a `while` loop"],
  conditional: ["conditional expressions", "write `if` and `else`"],
  include: ["`include`", "call load_macro_file"],
};

export const newSyntax: Rule = {
  id: "new-syntax",
  severity: "error",
  appliesToDeadCode: true,
  *find({ file, target }) {
    for (const at of target === "nedit" ? file.program.extensions : []) {
      const [what, plainWay] = FEATURES[at.feature];
      yield { at, message: `NEdit 5.7 has no ${what}`, hint: `${plainWay}, or compile the file with \`nmac build\`` };
    }
  },
};
