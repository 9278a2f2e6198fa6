import { positional } from "../../../analysis/arguments.ts";
import { constantText } from "../../../analysis/constants.ts";
import { type Measure, Measures } from "../../../analysis/model/measures.ts";
import type { Rule } from "../rule.ts";

const UNITS = "in NEdit-ng, length and substring count UTF-16 units, while positions count bytes";
const HINT = "they agree only for ASCII; `captures` of the standard library, or get_range, needs no such count";

export const lengthAsPosition: Rule = {
  id: "length-as-position",
  severity: "warning",
  text: {
    finds:
      "A length that is used as a position, or the other way round. NEdit-ng counts lengths in UTF-16 units and positions in bytes, so they agree only for ASCII.",
    wrong: "word = get_selection()\nset_cursor_pos($selection_start + length(word))",
    right: "set_cursor_pos($selection_end)",
    options: "--editor nedit-ng",
  },
  isAboutEditors: true,
  *find({ file, scope, editors }) {
    if (!editors.includes("nedit-ng")) return;
    const measures = new Measures(scope);
    for (const { node, body } of file.calls) {
      const name = scope.routine(node.name.text)?.name ?? "";
      const args = positional(node.arguments);
      const indexes = scope.argumentsOf(node, "index");
      const wrong: Measure = indexes.length > 0 ? "position" : "length";
      const at = [...indexes, ...scope.argumentsOf(node, "position")].find((each) => measures.has(wrong, each, body));
      if (at) yield { at, message: `${node.name.text} gets a ${wrong} here, but ${UNITS}`, hint: HINT };
      else if (
        (name === "length" || wrong === "position") &&
        args[0] &&
        /[\x80-\xff]/.test(constantText(args[0]) ?? "")
      )
        yield {
          at: args[0],
          message: `this text is not ASCII, and ${UNITS}`,
          hint: "`width` of the standard library counts characters in every editor",
        };
    }
  },
};
