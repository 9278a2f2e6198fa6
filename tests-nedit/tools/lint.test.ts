import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundleCommand } from "../../scripts/bundle.ts";
import { runInNedit } from "../../scripts/nedit/run.ts";
import { savedDefaults } from "../../scripts/nedit/saved-defaults.ts";
import { parseNeditRc } from "../../src/core/settings/nedit-rc.ts";
import { fromBytes, toBytes } from "../../src/text/bytes.ts";
import { check } from "../../src/tools/lint/index.ts";
import { NMAC } from "../../tests/cli/nmac.ts";
import { cases, unmarked } from "../../tests/tools/lint/cases.ts";

const isPlain = (code: string) => check(code, { target: "nedit" }).every(({ rule }) => rule !== "new-syntax");

test("the menu macros that NEdit ships have no error, and one true warning", async () => {
  const { menus } = parseNeditRc(await savedDefaults(), "nedit.rc");
  const items = [...(menus?.macro ?? []), ...(menus?.background ?? [])];
  const findings = items.flatMap(({ command }) => check(fromBytes(command), { target: "nedit" }));
  expect(items.length).toBeGreaterThan(20);
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(["warning unused-variable"]);
});

test("what the rules call an error stops NEdit", async () => {
  // An invalid pattern only fails to match.
  const isError = (code: string) =>
    check(code).some(({ severity, rule }) => severity === "error" && rule !== "invalid-pattern");
  const macros = Object.values(cases).flatMap(({ fires }) =>
    fires
      .map(([marked]) => unmarked(marked))
      .filter(isError)
      .filter(isPlain),
  );
  const results = await Promise.all(macros.map((macro) => runInNedit({ macro: toBytes(macro) })));
  expect(macros.length).toBeGreaterThan(30);
  expect(macros.filter((_, index) => results[index].status !== 1)).toEqual([]);
});

test("the macros that the rules must accept work in NEdit", async () => {
  const macros = Object.values(cases).flatMap(({ quiet }) => quiet.map(unmarked).filter(isPlain));
  const results = await Promise.all(macros.map((macro) => runInNedit({ macro: toBytes(macro) })));
  expect(macros.length).toBeGreaterThan(60);
  expect(
    macros.flatMap((macro, index) => (results[index].status === 0 ? [] : [macro + results[index].stderr])),
  ).toEqual([]);
});

test("the shell menu item of the docs checks the window's text", async () => {
  await bundleCommand();
  const [, item] = /```text\n(.*?)```/s.exec(readFileSync("docs/editors.md", "utf8")) ?? [];
  // A dialog would wait for a click, so the output replaces the text instead.
  const menu = item.replace(":AD:", ":AX:").replace("nmac ", `"${process.execPath}" "${NMAC}" `);
  const { stdout } = await runInNedit({
    input: 't_print(lenght("a"))\n',
    macro: `set_language_mode("NEdit Macro")
shell_menu_command("Check Macro@NEdit Macro")
t_print(get_range(0, $text_length))
`,
    home: { "nedit.rc": `nedit.fileVersion: 5.7\nnedit.shellCommands: \\\n${menu}` },
  });
  expect(stdout).toContain("<stdin>:1:9: error: unknown function lenght");
});
