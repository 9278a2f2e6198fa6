import { expect, test } from "vitest";
import { outcomeAs, outcomeInEditor } from "../scripts/conformance/as-editor.ts";
import { differencesOf } from "../src/profiles/all.ts";
import { toBytes } from "../src/text/bytes.ts";
import { inEachEditor } from "./editors.ts";

/** What these do depends on garbage in memory, which may happen to be harmless. */
const ERRATIC = ["array-unequal", "process-return"];

inEachEditor("the example of a difference shows it", (editor) => {
  test.concurrent.each(differencesOf(editor).filter(({ id }) => !ERRATIC.includes(id)))(
    "$id",
    async ({ example, prints, settings }) => {
      const sample = { macro: toBytes(`${example}\n`), input: "", files: {}, settings };
      const real = await outcomeInEditor(sample, editor);
      if (prints === undefined) expect(real).not.toEqual(outcomeAs(sample, undefined));
      else expect(real).toMatchObject({ prints: toBytes(prints) });
    },
    120_000,
  );
});
