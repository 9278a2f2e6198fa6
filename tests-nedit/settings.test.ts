import { expect, test } from "vitest";
import { runInNedit } from "../scripts/nedit/run.ts";
import { neditRcOf, SETTINGS_CASES } from "../tests/core/settings/recorded.ts";

test.concurrent.each(SETTINGS_CASES)("NEdit still agrees: $name", async (settingsCase) => {
  const { macro, input, prints } = settingsCase;
  const result = await runInNedit({ macro: `${macro}\n`, input, home: { "nedit.rc": neditRcOf(settingsCase) } });
  expect(result).toMatchObject({ status: 0, stdout: prints });
});
