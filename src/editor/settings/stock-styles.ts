import type { Bytes } from "../../text/bytes.ts";
import type { EditorName } from "../editor-names.ts";
import type { HighlightStyle } from "./settings.ts";

/** The highlighting styles of a fresh editor. */
export function stockStyles(editor: EditorName = "nedit"): Map<Bytes, HighlightStyle> {
  const regular = {
    black: ["Plain"],
    darkGreen: ["String", "Character Const", "Numeric Const", "LaTeX Math"],
    SeaGreen: ["String1"],
    RoyalBlue4: ["Preprocessor", "Identifier1", "Text Arg2"],
    blue: ["Preprocessor1"],
    brown: ["Identifier", "Subroutine"],
    SteelBlue: ["Identifier2"],
    chocolate: ["Subroutine1"],
    VioletRed4: ["Text Key1"],
  };
  const bold = {
    black: ["Keyword"],
    "dark blue": ["Operator", "Bracket"],
    brown: ["Storage Type"],
    "saddle brown": ["Storage Type1"],
    darkGreen: ["String2"],
    plum: ["Ada Attributes"],
    red: ["Flag"],
    VioletRed4: ["Text Key"],
    RoyalBlue4: ["Text Arg"],
    SteelBlue4: ["Text Arg1"],
    gray30: ["Text Escape"],
    "#660000": ["Pointer"],
    "#009944": ["Regex"],
  };
  const italic = { gray20: ["Comment"], red: ["Label"], SteelBlue4: ["Text Comment"], brown2: ["Warning"] };

  const styles = new Map<Bytes, HighlightStyle>();
  function add(byColor: Record<Bytes, Bytes[]>, font: "regular" | "bold" | "italic"): void {
    for (const [color, names] of Object.entries(byColor))
      for (const name of names)
        styles.set(name, { color, background: "", bold: font === "bold", italic: font === "italic" });
  }
  add(regular, "regular");
  add(bold, "bold");
  add(italic, "italic");
  if (editor === "xnedit") {
    add({ "rebecca purple": ["Preprocessor2"], black: ["Strong"], brown: ["Header"] }, "bold");
    add({ black: ["Emphasis"] }, "italic");
  }
  return styles;
}
