// Holds each profile, and the code that `build` makes, against what the real editors did with the conformance cases.
import { describe, expect, test } from "vitest";
import { expectedIn, isSame, isStop, outcomeAs } from "../../scripts/conformance/as-editor.ts";
import { readRecorded } from "../../scripts/conformance/recorded.ts";
import { readCases } from "../../scripts/conformance/suite.ts";
import { EDITOR_NAMES } from "../../src/editor/editor-names.ts";

const INNER_ARRAYS = [
  "language/a-merged-array-holds-copies-even-before-it-is-assigned.nm",
  "language/an-inner-array-replaced-while-its-element-is-assigned.nm",
  "language/args-as-a-whole-holds-the-callers-arrays.nm",
];

/** docs/differences.md names these. */
const UNSEEN = {
  nedit: INNER_ARRAYS,
  xnedit: INNER_ARRAYS,
  "nedit-ng": [INNER_ARRAYS[1], "workspace/a-shell-command-leads-its-own-process-group.nm"],
};

const cases = readCases();

describe.each(EDITOR_NAMES)("as %s", (editor) => {
  const recorded = readRecorded(editor);
  const realOf = (each) => recorded[each.name] ?? expectedIn(each, each.expected);

  test("each case does what the editor did, or stops, and few stops are needless", () => {
    const outcomes = cases.map((each) => ({ each, ours: outcomeAs(each, editor), real: realOf(each) }));
    const silent = outcomes.filter(({ ours, real }) => !isStop(ours) && !isSame(ours, real));
    const needless = outcomes.filter(
      ({ each, ours, real }) => isStop(ours) && isSame(real, outcomeAs(each, undefined)),
    );
    expect(silent.map(({ each }) => each.name)).toEqual(UNSEEN[editor]);
    expect(needless.length).toBeLessThan(cases.length / 50);
  }, 120_000);

  test("a case in the new syntax does from its source what the editor did with the built file", () => {
    const working = cases.filter((each) => each.name.startsWith("extensions/") && typeof realOf(each) === "object");
    expect(
      working.filter((each) => !isSame(outcomeAs(each, editor, true), realOf(each))).map(({ name }) => name),
    ).toEqual([]);
  }, 120_000);
});
