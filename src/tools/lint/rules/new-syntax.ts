import type { Extension } from "../../../syntax/tree.ts";
import { replacing, safeFix } from "../fix.ts";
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
  text: {
    finds: "Syntax that NEdit 5.7 lacks, so that the file needs [`nmac build`](build.md).",
    wrong: "$size.width = 80",
    right: '$size["width"] = 80',
    fix: "Spells a field with brackets.",
    options: "--target nedit",
  },
  appliesToDeadCode: true,
  *find({ file, target }) {
    for (const at of target === "nedit" ? file.program.extensions : []) {
      const [what, plainWay] = FEATURES[at.feature];
      const hint = `${plainWay}, or compile the file with \`nmac build\``;
      const name = at.feature === "field" ? /^\.(\w+)$/.exec(file.textOf(at))?.[1] : undefined;
      // NEdit takes every key of `$args` for a position.
      const isPlain =
        name !== undefined && !file.textOf({ start: Math.max(0, at.start - 5), end: at.start }).endsWith("$args");
      const fix = isPlain ? safeFix(`Write ["${name}"]`, replacing(at, `["${name}"]`)) : undefined;
      yield { at, message: `NEdit 5.7 has no ${what}`, hint, fix };
    }
  },
};
