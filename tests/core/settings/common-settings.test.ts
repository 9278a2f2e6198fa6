import { userInfo } from "node:os";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { readNeditNg } from "../../../src/core/settings/nedit-ng.ts";
import { parseNeditRc } from "../../../src/core/settings/nedit-rc.ts";
import { nodeSystem } from "../../../src/node/system.ts";
import { HONOURED, WITHOUT_EFFECT } from "./documented.ts";
import { neditRcOf, SETTINGS_CASES } from "./recorded.ts";
import { runConfigured } from "./run-configured.ts";

test.each(SETTINGS_CASES)("$name", async (settingsCase) => {
  const { macro, input = "", prints } = settingsCase;
  const { printed } = await runConfigured({ "home/nedit.rc": neditRcOf(settingsCase), "doc.txt": input }, macro);
  expect(printed).toBe(prints);
});

test.each([
  ["tabDistance: wide", 'tabDistance: "wide" is not a whole number, so it counts as 0, as in the editor'],
  ["insertTabs: 1", 'insertTabs: "1" is not True or False, so it counts as False, as in the editor'],
  ["autoWrap: newline", 'autoWrap: "newline" is not one of None, Newline, Continuous, so it counts as None'],
  ["textRows: -3", "textRows: a window cannot have the size -3, so the default is used"],
  ["languageModes: M:.m::::::", 'languageModes: the mode "M" has 8 fields, not 9, so the editor will skip it'],
])("%j gets a notice with its line", (line, notice) => {
  const notices: string[] = [];
  parseNeditRc(`nedit.fileVersion: 5.6\nnedit.${line}\n`, "rc", (text) => notices.push(text));
  expect(notices).toEqual([expect.stringContaining(`rc:2: ${notice}`)]);
});

test("the shell is the one named, and DEFAULT is the login shell", async () => {
  const macro = 't_print(shell_command("echo {1..3}", ""))';
  expect((await runConfigured({ "home/nedit.rc": "nedit.shell: /bin/bash\n" }, macro)).printed).toBe("1 2 3\n");
  expect(parseNeditRc("nedit.shell: DEFAULT\n", "rc", undefined, { system: nodeSystem }).shell).toBe(userInfo().shell);
});

test("the documentation lists a setting as used exactly if it is", async () => {
  async function settingsWith(name: string, value: string) {
    const rc = `nedit.fileVersion: 6.3\nnedit.styles: A:red:Bold\nnedit.autoScroll: True\nnedit.${name}: ${value}\n`;
    const ini = { name: "ini", text: `nedit.autoScroll=true\nnedit.${name}=${value}\n` };
    const notices: string[] = [];
    const notify = (notice: string) => notices.push(notice);
    try {
      return [parseNeditRc(rc, "rc", notify), await readNeditNg(ini, () => undefined, notify), notices];
    } catch (error) {
      return error;
    }
  }
  const plain = await settingsWith("unknown", "7");
  const used = [];
  for (const name of [...HONOURED, ...WITHOUT_EFFECT])
    if (!isDeepStrictEqual(await settingsWith(name, "7"), plain)) used.push(name);
  expect(used).toContain("searchMethod");
  expect(used).toEqual(HONOURED);
});
