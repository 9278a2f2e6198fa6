import { expect, test } from "vitest";
import { outcomeOnHost } from "../../scripts/conformance/in-engine.ts";
import { runInNedit } from "../../scripts/nedit/run.ts";
import { editorsOf } from "../../src/builtins/declare/builtin.ts";
import { builtins } from "../../src/builtins/table.ts";
import { toBytes } from "../../src/text/bytes.ts";
import { built } from "../../tests/tools/build/running.ts";
import { DIFFERING, SAME } from "../../tests/tools/lint/cases-of-editors.ts";
import { inEachEditor } from "../editors.ts";

inEachEditor("what check --editor says", (editor) => {
  async function isSame(code: string) {
    const { prints, error } = await outcomeOnHost(toBytes(`${code}\n`), "run");
    expect(error).toBeUndefined();
    const { status, stdout } = await runInNedit({ editor, macro: toBytes(built(`${code}\n`)) });
    return status === 0 && stdout === prints;
  }

  const asked = Object.values(DIFFERING).flatMap((cases) => cases.filter(([, , unasked]) => !unasked));

  test.concurrent.for(asked)("%s differ on %j", async ([editors, code], { expect }) => {
    expect(await isSame(code)).toBe(!editors.split(" ").includes(editor));
  });

  test.concurrent.for(Object.values(SAME).flat())("all agree on %j", async (code, { expect }) => {
    expect(await isSame(code)).toBe(true);
  });

  test("a routine that it is said to lack is free as a variable", async () => {
    const lacking = [...builtins.values()].filter((builtin) => !editorsOf(builtin).includes(editor));
    const macro = lacking.map(({ name }) => `${name} = 1\n`).join("");
    expect(await runInNedit({ editor, macro })).toMatchObject({ status: 0 });
  });
});
