import { expect, test } from "vitest";
import { runInNedit } from "../scripts/nedit/run.ts";
import { CASES, FILES, rcWith } from "../tests/builtins/actions/smart-indent-cases.ts";

test.concurrent.each(CASES)("$name", async ({ macro, input = "", prints = "", text = input, ...macros }) => {
  const home = { "nedit.rc": rcWith(macros) };
  const result = await runInNedit({ macro: `${macro}\n`, input, files: FILES, home, withText: true });
  expect(result).toMatchObject({ status: 0, stdout: prints, text });
});
