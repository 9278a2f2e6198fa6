// The expected values are what NEdit 5.7 gave.
import { expect, test } from "vitest";
import { outcomeAs } from "../../scripts/conformance/as-editor.ts";
import { parseNeditRc } from "../../src/core/settings/nedit-rc.ts";

function settingsWith(patterns: string[]): string {
  const list = `Toy:1:0{\n${patterns.join("\n")}\n}\n`.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  return `nedit.fileVersion: 5.6\nnedit.languageModes: Toy:.txt:::::::\\n\nnedit.highlightPatterns: ${list}\n`;
}

const RUNS = `for (p = 0; p < $text_length; p += r["extent"]) {
    r = get_pattern_at_pos(p)
    t_print(r["pattern"] "[" get_range(p, p + r["extent"]) "]")
}
`;
const STRING = 'text:"""":"""":"\\n":String::';
const NOTE = 'note:"/\\*":"\\*/"::Comment::';

const run = (patterns: string[], input: string, macro = RUNS, editor?) =>
  outcomeAs({ macro, input, files: {}, settings: settingsWith(patterns) }, editor);

test.each([
  ["a sub-pattern", [STRING, 'escape:"\\\\.":::String1:text:'], 'a "x\\"y"', '[a ]text["x]escape[\\"]text[y"]'],
  ["an error expression", [STRING], '"open\n"b"', 'text["open][\n]text["b"]'],
  [
    "a coloured group",
    ['use:"(\\w+)\\(":::Keyword::', 'name:"\\1":::Subroutine:use:C'],
    "f(1) g",
    "name[f]use[(][1) g]",
  ],
  ["a deferred pattern", ['number:"\\d+":::Keyword::D', STRING], '1 "2"', 'number[1][ ]text["2"]'],
  [
    "a word's end beyond the parent",
    ['one:"a":::Comment::', 'word:"<\\w+>":::Keyword:one:'],
    "ab a",
    "one[a][b ]word[a]",
  ],
])("%s", (_, patterns, input, prints) => expect(run(patterns, input)).toMatchObject({ prints }));

test("an edit changes the patterns", () => {
  const macro = `get_pattern_at_pos(0)\nreplace_range(0, 0, "/*")\n${RUNS}`;
  expect(run([NOTE], "a */ b", macro)).toMatchObject({ prints: "note[/*a */][ b]" });
});

test("a bracket's partner has its style, unless matching is told to ignore that", () => {
  const match = 'set_cursor_pos(1)\ngoto_matching()\nt_print($cursor " ")\n';
  expect(run([STRING], '(")")', `${match}set_match_syntax_based(0)\n${match}`)).toMatchObject({ prints: "5 3 " });
});

test.each([['a:"(":::Plain::'], ['a:"x":::Plain:nobody:'], ["a:"]])(
  "a set that the editor would refuse is named, and counts as unknown: %s",
  (pattern) => {
    const notices: string[] = [];
    parseNeditRc(settingsWith([pattern]), "nedit.rc", (notice) => notices.push(notice));
    expect(notices).toEqual([expect.stringMatching(/^nedit\.rc:3: highlightPatterns: .*Toy/)]);
    expect(run([pattern], "x", "get_pattern_at_pos(0)\n", "nedit")).toHaveProperty("stop");
  },
);
