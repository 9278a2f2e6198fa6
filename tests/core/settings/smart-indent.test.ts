import { describe, expect, test } from "vitest";
import { parseIndentYaml } from "../../../src/core/settings/indent-yaml.ts";
import { parseNeditRc } from "../../../src/core/settings/nedit-rc.ts";
import { STOCK_SMART_INDENT } from "../../../src/editor/settings/smart-indent.ts";

const END = "--End-of-Macro--";

function read(list: string) {
  const notices: string[] = [];
  const { smartIndent } = parseNeditRc(`nedit.smartIndentInit: ${list}\n`, "rc", (notice) => notices.push(notice));
  return { modes: Object.fromEntries(smartIndent.modes), notices };
}

describe("nedit.rc", () => {
  test("without the resources has NEdit's own macros", () => {
    expect(parseNeditRc("nedit.tabDistance: 4\n", "rc").smartIndent).toEqual(STOCK_SMART_INDENT);
  });

  test("a list replaces NEdit's, and its macros lose one tab's width of indentation", () => {
    const { modes } = read(
      `Python:Default\\n\tX Files :\\n\t${END}\\n\t\tif (1)\\n          return 1\\n\t${END}${END}`,
    );
    const newline = { file: "rc", title: "X Files newline macro", code: "\tif (1)\n  return 1\n" };
    expect(modes).toEqual({ Python: "stock", "X Files": { newline } });
  });

  test("of two entries for a mode, the later counts", () => {
    expect(read(`C:\\n${END}\\nreturn 1\\n${END}${END}\\nC:Default`).modes).toEqual({ C: "stock" });
  });

  test.each([
    ["Java:Default", "Java has no Default macros"],
    [`Java:\\n${END}\\nreturn 1\\n${END}`, `the type-in macro of Java lacks its ${END}`],
    ["slip", '"slip" is not a language mode and a colon'],
  ])("the faulty entry %j ends the list", (entry, reason) => {
    expect(read(`C:Default\\n${entry}`)).toEqual({
      modes: { C: "stock" },
      notices: [`rc:1: smartIndentInit: ${reason}, so the list ends there, as in the editor`],
    });
  });
});

describe("indent.yaml", () => {
  test("has the common code, and each mode's macros or Default", () => {
    const text =
      "common: Default\nlanguages:\n  C++: Default\n  Go:\n    on_init: a()\n    on_newline: b()\n    on_modification: c()\n";
    const { common, modes } = parseIndentYaml(text, "indent.yaml");
    expect([common, modes.get("C++")]).toEqual(["stock", "stock"]);
    expect(modes.get("Go")).toMatchObject({
      initialisation: { code: "a()" },
      newline: { code: "b()" },
      typeIn: { code: "c()" },
    });
  });

  test("may be empty", () => expect(parseIndentYaml("", "indent.yaml")).toEqual({ modes: new Map() }));

  test.each([
    ["- a\n", /indent.yaml:1.*expected the keys common and languages/],
    ["languages:\n  C: mine\n", /indent.yaml:2.*expected Default, or the keys/],
    ["languages:\n  C:\n    on_newline: [a]\n", /indent.yaml:3.*on_newline must be text/],
    ["common: 'a\n", /indent.yaml:\d.*quote/],
  ])("%j is an error with its line", (text, message) =>
    expect(() => parseIndentYaml(text, "indent.yaml")).toThrow(message),
  );
});
