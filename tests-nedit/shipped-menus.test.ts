import { beforeAll, expect, test } from "vitest";
import { runInNedit } from "../scripts/nedit/run.ts";
import { savedDefaults } from "../scripts/nedit/saved-defaults.ts";
import { FileScope } from "../src/analysis/model/file-scope.ts";
import { MacroFile } from "../src/analysis/model/macro-file.ts";
import { parseNeditRc } from "../src/core/settings/nedit-rc.ts";
import type { Settings } from "../src/editor/settings/settings.ts";
import { stockLanguageModes } from "../src/editor/settings/stock-language-modes.ts";
import { stockStyles } from "../src/editor/settings/stock-styles.ts";
import { runShellCommand } from "../src/node/process/shell.ts";
import { Source } from "../src/syntax/source.ts";
import { lint } from "../src/tools/lint/lint.ts";
import { mend } from "../src/tools/lint/mend.ts";
import { runInMemory } from "../tests/builtins/memory-host.ts";
import { HONOURED, WITHOUT_EFFECT } from "../tests/core/settings/documented.ts";

const TEXTS = [
  "static int count(char *text)\n{\n\treturn counter; /* so far */\n}\n\nvoid countdown(int n) {\n  // go\n}\ncou",
  "/* one\n   two */\n> quoted\n> > twice\n  # hash\n-- dashes\n! bang\n% percent\n  // slashes\nq",
  "/*\n * a bar\n * comment\n */\nzebra\tz\napple\nz",
];
const PLACES = ["end_of_file()", "select_all()", "select(0, 17)", "select(18, 36)", "select_rectangle(0, 35, 1, 4)"];

/** Nobody answers dialogs in the test's NEdit, so both programs get these in their place. */
const PRELUDE = `
define string_dialog {
  $string_dialog_button = 1
  return "*"
}
define dialog {
  t_print("dialog: " $1)
}
define show {
  t_print($cursor, $selection_start, $selection_end, get_range(0, $text_length) "\\n")
  if ($file_name != "doc.txt")
    close("nosave")
}
`;

let rc: string;
let settings: Settings;

beforeAll(async () => {
  rc = await savedDefaults();
  settings = parseNeditRc(rc, "nedit.rc");
}, 180_000);

/** Runs each item, twice in a row, at every place of every text. */
async function compare(routine: string, names: string[]) {
  const trials = names.flatMap((name) => TEXTS.flatMap((text) => PLACES.map((place) => ({ name, text, place }))));
  const functions = trials.map(({ name, text, place }, index) => {
    const call = `${routine}(${JSON.stringify(name)})\nshow()\n`;
    const start = `deselect_all()\nreplace_range(0, $text_length, ${JSON.stringify(text)})\nset_cursor_pos(0)\n${place}`;
    return `define trial${index} {\nt_print(${JSON.stringify(`\f${name}, ${place}: `)})\n${start}\n${call}${call}}\n`;
  });
  const macro = PRELUDE + functions.join("") + trials.map((_, index) => `trial${index}()\n`).join("");
  const theirs = await runInNedit({ macro, home: { "nedit.rc": rc } });
  const shell = (request) => runShellCommand({ ...request, directory: "." });
  const ours = runInMemory(macro, { settings, host: { shell } });
  expect([theirs.status, ours.error]).toEqual([0, undefined]);
  expect(ours.printed.split("\f")).toHaveLength(trials.length + 1);
  expect(ours.printed.split("\f")).toEqual(theirs.stdout.split("\f"));
}

test("every command of NEdit's Macro menu gives the same text, cursor and selection", async () => {
  const names = settings.menus?.macro.map(({ name }) => name) ?? [];
  expect(names).toEqual(expect.arrayContaining(["Complete Word", "Quote Mail Reply", "Comments>Bar Comment@C"]));
  await compare("macro_menu_command", names);
});

test("so do the background menu and the filters of the Shell menu", async () => {
  await compare("bg_menu_command", ["Copy", "Paste", "Cut"]);
  await compare("shell_menu_command", ["expand", "unexpand"]);
});

test("docs/settings.md says of each setting that NEdit saves whether it is used", () => {
  const saved = [...rc.matchAll(/^nedit\.(\w+):/gm)].map(([, name]) => name);
  expect(saved).toContain("searchMethod");
  expect(saved.filter((name) => !HONOURED.includes(name) && !WITHOUT_EFFECT.includes(name))).toEqual([]);
});

test("our stock language modes and styles are those that NEdit saves", () => {
  const facts = ({ recognition, preferences, ...mode }) => ({
    ...mode,
    recognised: recognition !== undefined,
    preferences: { ...preferences, wordDelimiters: new Set(preferences.wordDelimiters) },
  });
  expect(stockLanguageModes().map(facts)).toEqual(settings.languageModes?.map(facts));
  expect(stockStyles()).toEqual(settings.styles);
});

test("nmac check finds no error in the shipped macros, before or after it has modernized them", () => {
  const items = [...settings.menus.macro, ...settings.menus.background];
  const neighbours = items.map(({ name, command }) => new MacroFile(new Source(name, command)));
  const errorsIn = (scope) => lint(scope).filter(({ severity }) => severity === "error");
  expect(items.length).toBeGreaterThan(20);
  for (const file of neighbours) {
    const scope = new FileScope(file, { neighbours });
    expect(errorsIn(scope), file.name).toEqual([]);
    expect(errorsIn(mend(scope, (each) => lint(each, { modernize: true })).scope), file.name).toEqual([]);
  }
});
