import { positional } from "../../../analysis/arguments.ts";
import { constantText } from "../../../analysis/constants.ts";
import { type Measure, Measures } from "../../../analysis/model/measures.ts";
import type { Rule } from "../rule.ts";

/** The arguments of each routine that count along a text, and the measure that they must not be. */
const COUNTING: Readonly<Record<string, readonly [wrong: Measure, ...positions: number[]]>> = {
  substring: ["position", 1, 2],
  replace_substring: ["position", 1, 2],
  search_string: ["length", 2],
  search: ["length", 1],
  get_range: ["length", 0, 1],
  get_character: ["length", 0],
  replace_range: ["length", 0, 1],
  select: ["length", 0, 1],
  select_rectangle: ["length", 0, 1],
  set_cursor_pos: ["length", 0],
  rangeset_add: ["length", 1, 2],
  rangeset_subtract: ["length", 1, 2],
};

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
      const [wrong, ...positions] = COUNTING[name] ?? [];
      const at = wrong && positions.flatMap((each) => args[each] ?? []).find((each) => measures.has(wrong, each, body));
      if (at) yield { at, message: `${name} gets a ${wrong} here, but ${UNITS}`, hint: HINT };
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
