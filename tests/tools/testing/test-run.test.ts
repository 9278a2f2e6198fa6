import { describe, expect, test } from "vitest";
import { Source } from "../../../src/syntax/source.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import { testsIn } from "../../../src/tools/testing/test-file.ts";
import { TestRun } from "../../../src/tools/testing/test-run.ts";

/** The report of each test in a file, or "ok". */
function reports(code: string): string[] {
  return testsIn(new Source("a.test.nm", toBytes(code))).map((each) => {
    const testRun = new TestRun({ host: {} });
    return testRun.judge(() => each.run(testRun))?.render() ?? "ok";
  });
}

const report = (body: string) => reports(`define test_it {\n${body}\n}`)[0];

test.each([
  'assert(1)\nassert("-2")',
  'assert_equal(7, "7")\nassert_equal({ 1, .a = { "x" } }, { .a = { "x" }, "1" })',
  "expect_error()\nx = 1 / 0",
  'expect_error("division")\nx = 1 / 0',
  'answer_dialog("No", "Ada")\nassert_equal(dialog("?", "Yes", "No") string_dialog("?"), "2Ada")',
  't_print("a")\ndialog("b")\nassert_equal(printed_text(), "ab\\n")\nassert_equal(printed_text(), "")',
])("passes: %j", (body) => {
  expect(report(body)).toBe("ok");
});

test.each([
  ["assert(0)", "a.test.nm:2:1: error: assert failed\n"],
  ['assert("", .message = "é")', "assert failed: é"],
  ['assert(0, "by position")', "assert failed: by position"],
  ['assert("yes")', 'not a number: "yes"'],
  ["assert({})", "not a number: {}"],
  ['assert_equal("007", 7, .message = "why")', /assert_equal failed: why\n.*expected: 7\nactual: {3}"007"$/s],
  ['assert_equal("", 0)', "assert_equal failed"],
  ['assert_equal({}, "")', "assert_equal failed"],
  ["assert_equal(1, 1, .mesage = 2)", "no named argument but .message"],
  ["x = y", "variable not set: y"],
  ['expect_error("zero")', 'the expected error "zero" did not happen'],
  ['expect_error("zero")\nx = y', 'the expected error was another: "zero"'],
  ["expect_error()\nassert(0)", "assert failed"],
  ["expect_error()\nexpect_error()\nx = y", "expected before did not happen"],
  ['expect_error()\nx = dialog("Go?", "Yes", "No")', /no answer for the dialog "Go\?".*"Yes", "No"/s],
  ['answer_dialog("Maybe")\nx = dialog("Go?", "Yes", "No")', '"Maybe" is not a choice'],
  ['answer_dialog("Yes")', 'no dialog took the answer "Yes"'],
  ["exit()\nassert(0)", "exited before the test's end"],
])("fails: %j", (body, message) => {
  expect(report(body)).toMatch(message);
});

describe("the difference", () => {
  const difference = (args: string) => report(`assert_equal(${args})`).split("\n").slice(4);

  test("of arrays names each place", () => {
    expect(difference('{ .size = { 1, 2 }, .extra = "x" }, { .size = { 1, 3, 4 } }')).toEqual([
      '.extra is not expected; it is "x"',
      ".size[1] differs",
      "  expected: 3",
      "  actual:   2",
      ".size[2] is missing; expected 4",
    ]);
  });

  test("of texts shows lines, and marks blanks at their ends", () => {
    expect(difference('"a\\nb \\nc\\n", "a\\nb\\nc\\n"')).toEqual([
      "- expected, + actual",
      "@@ line 1",
      " a",
      "-b",
      "+b $",
      " c",
    ]);
  });

  test("stays short", () => {
    const loop = (step: string) => `a = ""\nb = ""\nfor (i = 0; i < 3000; i++) {\n${step}\n}\n`;
    expect(report(`${loop("c[i] = i")}assert_equal(c, {})`)).toMatch(/and 2990 more differences$/);
    expect(report(`${loop('a = a i "\\n"\nb = b "x\\n"')}assert_equal(a, b)`)).toContain("the first being line 1");
  });
});

test("each test starts afresh, after the file's top level", () => {
  const body = '{\nassert_equal(++$count $text_length, "10")\ninsert_string("x")\n}\n';
  expect(reports(`$count = 0\ndefine test_a ${body}define helper {}\ndefine test_b ${body}`)).toEqual(["ok", "ok"]);
});

test("a test that another hides fails", () => {
  expect(reports("define test_a {}\ndefine test_a {}")).toEqual([expect.stringContaining("on lines 1, 2")]);
});

test("a file may bring its own assert", () => {
  expect(reports("define assert {}\ndefine test_a {\nassert(0)\n}")).toEqual(["ok"]);
});
