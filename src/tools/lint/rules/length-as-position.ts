import { positional } from "../../../analysis/arguments.ts";
import { constantText } from "../../../analysis/constants.ts";
import { isAscii } from "../../../text/bytes.ts";
import type { Rule } from "../rule.ts";

export const lengthAsPosition: Rule = {
  id: "length-as-position",
  severity: "warning",
  text: {
    finds:
      "`length` or `substring` of a constant that is not ASCII. NEdit-ng counts UTF-16 units there, while positions count bytes. `--as nedit-ng` finds the cases that depend on the data.",
    wrong: 't_print(length("é"))',
    right: 'include std\nt_print(width("é"))',
    options: "--editor nedit-ng",
  },
  isAboutEditors: true,
  *find({ file, scope, editors }) {
    for (const { node } of editors.includes("nedit-ng") ? file.calls : []) {
      const [text] = positional(node.arguments);
      const counts = scope.routine(node.name.text)?.name === "length" || scope.argumentsOf(node, "index").length > 0;
      if (counts && text && !isAscii(constantText(text) ?? ""))
        yield {
          at: text,
          message:
            "this text is not ASCII, and in NEdit-ng, length and substring count UTF-16 units, while positions count bytes",
          hint: "`width` of the standard library counts characters in every editor",
        };
    }
  },
};
