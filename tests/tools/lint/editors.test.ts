import { describe, expect, test } from "vitest";
import { EDITOR_NAMES } from "../../../src/editor/editor-names.ts";
import { check } from "../../../src/index.ts";
import { folderWith } from "../../cli/nmac.ts";
import { printed } from "../../engine/run-macro.ts";
import { DIFFERING, SAME } from "./cases-of-editors.ts";

const warnedIn = (rule: string, code: string) =>
  EDITOR_NAMES.filter((editor) => check(`${code}\n`, { editors: [editor] }).some((finding) => finding.rule === rule));

describe.each(Object.keys(DIFFERING))("%s", (rule) => {
  test.each(DIFFERING[rule])("fires for %s on %j", (editors, code) => {
    expect(warnedIn(rule, code).join(" ")).toBe(editors);
    expect(check(`${code}\n`).map((finding) => finding.rule)).not.toContain(rule);
  });

  test.each(SAME[rule])("is quiet on %j", (code) => expect(warnedIn(rule, code)).toEqual([]));
});

test("build warns as check does, by default of NEdit, and a comment or --encoding bytes silences both", () => {
  const folder = folderWith({
    "a.nm": 't_print(tolower("É"))\n',
    "b.nm": 't_print(tolower("É")) # nmac-ignore utf8-characters\n',
  });
  const warning = "a.nm:1:9: warning: in NEdit, tolower changes only ASCII letters [utf8-characters]";
  expect(folder.nmac(["build", "a.nm"])).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
  expect(folder.nmac(["check", "--editor", "nedit", "--editor", "xnedit", "a.nm"]).stdout).toContain(warning);
  for (const args of [["b.nm"], ["--encoding", "bytes", "a.nm"], ["--editor", "xnedit", "a.nm"]])
    expect(folder.nmac(["build", ...args]).stderr).toBe("");
});

test("the forks' routines leave their names to old programs", () => {
  expect(
    printed(
      "cancel = 1\nzoom_in = 2\nt_print(cancel + zoom_in)\ndefine open_copied { return 4 }\nt_print(open_copied())",
    ),
  ).toBe("34");
});
