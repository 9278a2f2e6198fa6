import { expect, test } from "vitest";
import { readShortcut, shortcutProblem, spellShortcut } from "../../../src/tools/menus/shortcut.ts";
import { EDITOR_SHORTCUTS } from "../../../src/tools/menus/stock-menus.ts";

test.each([
  ["alt + control + a", "Ctrl+Alt+A", "Ctrl+Alt+A"],
  ["Ctrl+Shift+f5", "Shift+Ctrl+F5", "Shift+Ctrl+F5"],
  ["Ctrl+.", "Ctrl+period", "Ctrl+."],
  ["Ctrl++", "Ctrl+plus", "Ctrl++"],
  ["Alt+Page_Down", "Alt+Next", "Alt+PgDown"],
  ["Meta+Esc", "Mod4+Escape", "Meta+Esc"],
  ["Ctrl+Ä", "Ctrl+adiaeresis", "Ctrl+ä"],
  ["Ctrl+ydiaeresis", "Ctrl+ydiaeresis", "Ctrl+ÿ"],
  ["Ctrl+questiondown", "Ctrl+questiondown", "Ctrl+¿"],
])("%s is %s in NEdit and %s in NEdit-ng", (text, motif, qt) => {
  const shortcut = readShortcut(text);
  expect([spellShortcut(shortcut, "nedit"), spellShortcut(shortcut, "nedit-ng")]).toEqual([motif, qt]);
});

test.each([
  ["Cmd+A", '"Cmd" is no modifier'],
  ["Ctrl-A", 'there is no key "Ctrl-A"'],
  ["Ctrl+", 'there is no key "Ctrl+"'],
  ["Ctrl+F36", 'there is no key "F36"'],
  ["", 'there is no key ""'],
])("%j is no shortcut", (text, problem) => {
  expect(readShortcut(text)).toContain(problem);
});

test("NEdit-ng lacks the keypad and the rarer modifiers", () => {
  const problems = (text: string) => ["nedit", "nedit-ng"].map((editor) => shortcutProblem(readShortcut(text), editor));
  expect(problems("Ctrl+KP_1")).toEqual([undefined, "NEdit-ng cannot have KP_1 in a shortcut"]);
  expect(problems("Mod3+A")).toEqual([undefined, "NEdit-ng cannot have Mod3 in a shortcut"]);
});

test("the editors' own shortcuts can all be read", () => {
  const unread = Object.values(EDITOR_SHORTCUTS)
    .flat()
    .filter((text) => typeof readShortcut(text) === "string");
  expect(unread).toEqual([]);
});
