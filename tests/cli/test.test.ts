import { describe, expect, test } from "vitest";
import { folderWith } from "./nmac.ts";

const LIBRARY = "define sign {\n  if ($1 < 0) {\n    x = 1\n\n    return -x\n  }\n  return 1 / $1\n}\n";
const TESTS = `load_macro_file("../sign.nm")
define test_one { assert_equal(sign(1), 1) }
define test_zero {
  t_print("<about to \\e fail>")
  sign(0)
}
`;
const project = () => folderWith({ "sign.nm": LIBRARY, "tests/sign.test.nm": TESTS });

test("lists the tests, with places that hold from the current folder", () => {
  expect(project().nmac(["test"])).toEqual({
    status: 1,
    stderr: "",
    stdout: `tests/sign.test.nm
  ok    test_one
  FAIL  test_zero
        sign.nm:7:10: error: division by zero
         7 |   return 1 / $1
           |          ^^^^^^
          at sign (sign.nm:7:10)
          at test_zero (tests/sign.test.nm:5:3)
        printed:
          <about to ␛ fail>

1 passed, 1 failed
`,
  });
});

test("--filter, --coverage and --lcov", () => {
  const folder = project();
  const { status, stdout } = folder.nmac(["test", "-f", "one", "--coverage", "--lcov", "out/lcov.info"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\n {2}sign\.nm +50% +2\/4 {2}not run: 3-5\n {2}total +50%/);
  expect(folder.read("out/lcov.info")).toBe("SF:sign.nm\nDA:2,1\nDA:3,0\nDA:5,0\nDA:7,1\nLF:4\nLH:2\nend_of_record\n");
});

test("--junit", () => {
  const folder = project();
  folder.nmac(["test", "--junit", "report.xml"]);
  const report = folder.read("report.xml").replace(/ time="[\d.]+"/g, "");
  expect(report).toContain('<testsuite name="tests/sign.test.nm" tests="2" failures="1">');
  expect(report).toContain('<testcase classname="tests/sign.test.nm" name="test_one"/>');
  expect(report).toContain('<failure message="division by zero">sign.nm:7:10');
  expect(report).toContain("<system-out>&#60;about to ␛ fail&#62;</system-out>");
});

test("a library is found from the current folder too, or given with --load", () => {
  const folder = folderWith({
    "lib/a.nm": "define a { return 1 }",
    "b.nm": "define b { return 2 }",
    "tests/x.test.nm": 'load_macro_file("lib/a.nm")\ndefine test_x { assert_equal(a() b(), 12) }',
  });
  expect(folder.nmac(["test", "-l", "b.nm"]).status).toBe(0);
});

test("the time limit stops loops, patterns and commands, and the run goes on", () => {
  const folder = folderWith({
    "a.test.nm": `define test_loop { while (1) {} }
      define test_pattern { search_string("${"a".repeat(80)}", "(a|aa)+(?=b)\\\\1", 0, "regex") }
      define test_command { shell_command("sleep 100", "") }`,
  });
  const { status, stdout } = folder.nmac(["test", "--timeout", "0.3"]);
  expect([status, stdout.match(/FAIL/g)?.length]).toEqual([1, 3]);
  expect(stdout.match(/time limit of 0.3 s|the same error/g)).toHaveLength(3);
});

test.each([
  [{}, [], 1, "no tests found"],
  [{ "a.test.nm": "define tset_a {}" }, [], 1, "a.test.nm defines no function"],
  [{ "a.test.nm": "define test_a {}" }, ["-f", "other"], 1, "no test matches 'other'"],
  [{ "a.test.nm": "define test_b {}", "c.test.nm": "x = (" }, ["-f", "test_b"], 1, "c.test.nm:1:6: error: syntax"],
  [{}, ["gone"], 2, "cannot read gone"],
  [{}, ["--timeout", "soon"], 2, "--timeout takes"],
])("%j with %j does not pass", (files, args, status, message) => {
  const result = folderWith(files).nmac(["test", ...args]);
  expect(result.status).toBe(status);
  expect(result.stdout + result.stderr).toContain(message);
});

describe("pairs", () => {
  test("fail with a diff until --update accepts the result", () => {
    const folder = folderWith({
      "mark.nm": 'insert_string("> ")\nsave()',
      "mark.before.txt": "a\nb\n",
      "mark.after.txt": "a\nb\n",
      "cases/mark.dos.before.txt": Buffer.from("\ufeffé\r\n", "utf16le"),
    });
    const { status, stdout } = folder.nmac(["test"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/differs from mark.after.txt.*-a\n +\+> a\n/s);
    expect(stdout).toContain("there is no cases/mark.dos.after.txt");

    expect(folder.nmac(["test", "-u"])).toMatchObject({ status: 0, stdout: expect.stringContaining("2 updated") });
    expect(folder.read("cases/mark.dos.after.txt", "utf16le")).toBe("\ufeff> é\r\n");
    expect([folder.read("mark.before.txt"), folder.read("mark.after.txt")]).toEqual(["a\nb\n", "> a\nb\n"]);
    expect(folder.nmac(["test"]).stdout).toContain("2 passed");
  });

  test("a setup file selects, answers and gives the arguments", () => {
    const folder = folderWith({
      "wrap.nm": 'replace_selection($1 get_selection() $args.end string_dialog("?"))',
      "wrap.before": "abc",
      "wrap.setup.nm": 'select(1, 2)\nanswer_dialog("!")\nreturn { [1] = "(", .end = ")" }',
      "wrap.after": "a(b)!c",
    });
    expect(folder.nmac(["test"])).toMatchObject({ status: 0 });
  });

  test("--update writes nothing for a pair that fails", () => {
    const folder = folderWith({
      "a.nm": "x = y",
      "a.before.txt": "",
      "b.before.txt": "",
      "c.nm": "",
      "c.before.txt": "",
      "c.setup.nm": "return { 0 }",
    });
    const files = folder.list();
    expect(folder.nmac(["test", "-u"]).stdout).toMatch(/variable not set.*there is no b.nm.*must return.*3 failed/s);
    expect(folder.list()).toEqual(files);
  });

  test("other line ends are a difference", () => {
    const folder = folderWith({ "a.nm": "", "a.before.txt": "x\n", "a.after.txt": "x\r\n" });
    expect(folder.nmac(["test"]).stdout).toContain("expected: utf-8, dos line ends");
  });
});
