// Compares the pattern at each position, and the partner of each bracket, with the real NEdit's, on random pattern sets.
import { isSame, outcomeAs, outcomeInEditor } from "../conformance/as-editor.ts";
import { quoted } from "./actions/texts.ts";
import { readOptions } from "./programs/options.ts";
import { Random } from "./programs/random.ts";

const PIECES = String.raw`a b c 1 " \( \) ; [ab]+ \d+ <a> <\w+> ^a b$ a(?=b) (?<=a)b . \s+ a|b \l+ \\. ;.*`.split(" ");
const ENDS = String.raw`$ " \) ; b \n (?=c) > (;)(a)?`.split(" ");
const STYLES = ["Keyword", "Comment", "String", "Plain"];
const SHOW = `for (p = 0; p < $text_length; p++) {
    r = get_pattern_at_pos(p)
    t_print(r["pattern"] ":" r["extent"] "," get_style_at_pos(p)["extent"] " ")
}
for (p = search("[()]", 0, "regex"); p >= 0; p = search("[()]", p + 1, "regex")) {
    set_cursor_pos(p + 1)
    goto_matching()
    t_print("m" $cursor " ")
}
`;

function patternSet(random: Random): string[] {
  const parents: { name: string; flags: string; hasEnd: boolean }[] = [];
  const field = (source: string) => (source === "" ? "" : `"${source.replaceAll('"', '""')}"`);
  return Array.from({ length: random.between(1, 6) }, (_, index) => {
    const name = `p${index}`;
    const parent = parents.length > 0 && random.chance(0.45) ? random.pick(parents) : undefined;
    const style = random.pick(STYLES);
    if (parent && random.chance(0.25))
      return [
        name,
        field(random.pick(["\\1", "&"])),
        field(parent.hasEnd ? random.pick(["", "&"]) : ""),
        "",
        style,
        parent.name,
        `${parent.flags}C`,
      ].join(":");
    const start = `(${random.pick(PIECES)})${random.chance(0.3) ? `(?:${random.pick(PIECES)})` : ""}`;
    const end = random.chance(0.4) ? random.pick(ENDS) : "";
    const error = end !== "" && random.chance(0.3) ? random.pick(ENDS) : "";
    const flags = parent?.flags ?? (random.chance(0.25) ? "D" : "");
    parents.push({ name, flags, hasEnd: end !== "" });
    return [name, field(start), field(end), field(error), style, parent?.name ?? "", flags].join(":");
  });
}

function sampleOf(seed: number) {
  const random = new Random(seed);
  const text = (most: number) => random.several(1, most, () => random.pick([...'aaabbc1"();  \n\\'])).join("");
  const lines = patternSet(random);
  const list = `Toy:1:0{\n${lines.join("\n")}\n}\n`.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  const settings = `nedit.fileVersion: 5.6\nnedit.languageModes: Toy:.txt:::::::\\n\nnedit.highlightPatterns: ${list}\n`;
  const at = random.between(0, 10);
  const edit =
    seed % 2 ? `get_pattern_at_pos(0)\nreplace_range(${at}, ${at + random.between(0, 3)}, ${quoted(text(3))})\n` : "";
  return { macro: edit + SHOW, input: `${text(24)}\n`, files: {}, settings, lines };
}

const { seeds, editor } = readOptions();
let [differing, stale] = [0, 0];
await Promise.all(
  seeds.map(async (seed) => {
    const sample = sampleOf(seed);
    const [real, ours] = [await outcomeInEditor(sample, editor), outcomeAs(sample, editor)];
    if (isSame(real, ours)) return;
    // After an edit, NEdit highlights only the lines near it anew. That is a listed difference if it agrees on a fresh start.
    const fresh = { ...sample, macro: SHOW, input: typeof real === "object" ? real.text : sample.input };
    if (isSame(await outcomeInEditor(fresh, editor), ours)) return stale++;
    differing++;
    console.log(`seed ${seed}: ${sample.lines.join("   ")}\n  ${JSON.stringify(real)}\n  ${JSON.stringify(ours)}`);
  }),
);
console.log(`${seeds.length} pattern sets: ${differing} differ, and ${stale} more only after an edit.`);
process.exitCode = differing > 0 ? 1 : 0;
