import { stockStyles } from "../../editor/settings/stock-styles.ts";
import { MacroArray } from "../../runtime/array.ts";
import { builtin, type Routine } from "../declare/builtin.ts";
import { position, readTextOr, value } from "../declare/parameters.ts";

const NOTHING_HIGHLIGHTED = "Returns an empty array, as NEdit does with highlighting off.";

function atPosition(name: string): Routine {
  return builtin({
    name,
    summary: NOTHING_HIGHLIGHTED,
    support: "harmless",
    parameters: [position("position")],
    returns: "array",
    run: () => new MacroArray(),
  });
}

export const highlightingBuiltins = [
  atPosition("get_pattern_at_pos"),
  builtin({
    name: "get_pattern_by_name",
    summary: NOTHING_HIGHLIGHTED,
    support: "harmless",
    parameters: [value("name")],
    returns: "array",
    run(_context, name) {
      readTextOr(name, "First parameter is not a string in get_pattern_by_name");
      return new MacroArray();
    },
  }),
  atPosition("get_style_at_pos"),
  builtin({
    name: "get_style_by_name",
    summary: "Returns `color`, `background`, `bold` and `italic` of a highlighting style, or an empty array.",
    parameters: [value("name")],
    returns: "array",
    run({ workspace }, argument) {
      const name = readTextOr(argument, "First parameter is not a string in get_style_by_name");
      const style = (workspace.settings.styles ?? stockStyles(workspace.settings.editor)).get(name);
      if (style === undefined) return new MacroArray();
      return MacroArray.ofEntries(Object.entries({ ...style, bold: Number(style.bold), italic: Number(style.italic) }));
    },
  }),
];
