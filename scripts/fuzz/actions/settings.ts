import type { Random } from "../programs/random.ts";

const FLAGS = ["True", "False", "True", "False", "T", "no", "On", "f"];
const WRAP_STYLES = ["None", "Newline", "Continuous"];

/** For each resource that editing depends on, values as a `nedit.rc` may spell them. */
const VALUES: Readonly<Record<string, readonly (string | number)[]>> = {
  searchMethod: ["Literal", "CaseSense", "RegExp", "LiteralWord", "CaseSenseWord", "RegExpNoCase"],
  searchWraps: FLAGS,
  undoModifiesSelection: FLAGS,
  wordDelimiters: ["", ".,", "()[]{}<>", "_$a", "\\\\/\"'-"],
  tabDistance: [0, 2, 3, "+4", 13, 200],
  // With a negative distance, NEdit shifts the wrong way or crashes.
  emulateTabs: [0, 2, 4, 30],
  insertTabs: FLAGS,
  autoIndent: ["None", "Auto", "Smart", "True", "False"],
  autoWrap: [...WRAP_STYLES, "True", "False"],
  wrapMargin: [0, 10, 25, 70, 1200],
  textCols: [60, 72, 100],
  textRows: [7, 12, 40],
  geometry: ["64x10", "90x30+5+5", "+0+0"],
  autoScroll: FLAGS,
  autoScrollVPadding: [0, 2, 30],
};

/** A language mode for the document, `doc.txt`. */
function languageMode(random: Random): string {
  const fields = [["None", "Auto"], WRAP_STYLES, [-1, 3, 5], [-1, 0, 3], ['"+-.a"', '"()"']];
  return `Text:.txt::${fields.map((values) => random.pick<string | number>(["", ...values])).join(":")}:`;
}

/** The lines of a `nedit.rc`, after its version. One in five is a fresh NEdit's. */
export function randomSettings(random: Random): string[] {
  if (random.chance(0.2)) return [];
  const chosen = Object.entries(VALUES).filter(() => random.chance(0.4));
  const lines = chosen.map(([name, values]) => `nedit.${name}: ${random.pick(values)}`);
  return random.chance(0.25) ? [...lines, `nedit.languageModes: ${languageMode(random)}`] : lines;
}

export function neditRcOf(settings: readonly string[]): string {
  return ["nedit.fileVersion: 5.6", ...settings, ""].join("\n");
}
