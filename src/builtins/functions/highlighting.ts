import { type Highlighting, highlightingOf } from "../../editor/highlighting/highlighting.ts";
import { stockStyles } from "../../editor/settings/stock-styles.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { MacroArray } from "../../runtime/array.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { builtin, type Routine } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { position, readTextOr, value } from "../declare/parameters.ts";

const told = new WeakSet<Workspace>();

function highlightingIn(context: Context): Highlighting | undefined {
  const { document, workspace } = context;
  const highlighting = highlightingOf(document, workspace.settings);
  if (highlighting !== "stock") return highlighting;
  if (!told.has(workspace))
    context.warn(
      `the editor's own highlight patterns for ${document.preferences.languageMode} are not known here, so nothing is highlighted`,
    );
  told.add(workspace);
  return undefined;
}

function styleNamed({ settings }: Workspace, name: Bytes): Record<Bytes, Value> {
  const style = (settings.styles ?? stockStyles(settings.editor)).get(name);
  return style ? { ...style, bold: Number(style.bold), italic: Number(style.italic) } : {};
}

function record(fields: Record<Bytes, Value>): MacroArray {
  return MacroArray.ofEntries(Object.entries(fields));
}

function atPosition(
  name: string,
  fields: string,
  read: (highlighting: Highlighting, position: number, workspace: Workspace) => Record<Bytes, Value>,
): Routine {
  return builtin({
    name,
    summary: `Returns ${fields} at a position, or an empty array where nothing is highlighted.`,
    parameters: [position("position")],
    returns: "array",
    run(context, position) {
      const highlighting = position >= 0 && position < context.document.length && highlightingIn(context);
      return record(highlighting ? read(highlighting, position, context.workspace) : {});
    },
  });
}

export const highlightingBuiltins = [
  atPosition(
    "get_pattern_at_pos",
    "`pattern`, `style` and `extent` of the highlight pattern",
    (highlighting, position) => ({
      pattern: highlighting.patternAt(position)?.name ?? "",
      style: highlighting.styleAt(position),
      extent: highlighting.extent(position, (at) => highlighting.patternAt(at)),
    }),
  ),
  builtin({
    name: "get_pattern_by_name",
    summary: "Returns the `style` of one of the document's highlight patterns, or an empty array.",
    parameters: [value("name")],
    returns: "array",
    run(context, argument) {
      const name = readTextOr(argument, "First parameter is not a string in get_pattern_by_name");
      const pattern = highlightingIn(context)?.patterns.find((each) => each.name === name);
      return record(pattern ? { style: pattern.style } : {});
    },
  }),
  atPosition(
    "get_style_at_pos",
    "`style`, `extent` and the fields of `get_style_by_name` for the style",
    (highlighting, position, workspace) => ({
      ...styleNamed(workspace, highlighting.styleAt(position)),
      style: highlighting.styleAt(position),
      extent: highlighting.extent(position, (at) => highlighting.styleAt(at)),
    }),
  ),
  builtin({
    name: "get_style_by_name",
    summary: "Returns `color`, `background`, `bold` and `italic` of a highlighting style, or an empty array.",
    parameters: [value("name")],
    returns: "array",
    run({ workspace }, argument) {
      return record(
        styleNamed(workspace, readTextOr(argument, "First parameter is not a string in get_style_by_name")),
      );
    },
  }),
];
