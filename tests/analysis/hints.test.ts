import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { failure } from "../engine/run-macro.ts";

test.each([
  ["t_print(true)", "there are no booleans; use 1"],
  ["t_print(hello)", 'nothing sets hello; text needs quotes: "hello"'],
  ["t_print(text_lenght)", "did you mean $text_length?"],
  ["count = 1\nt_print(count, $count)", "did you mean count?"],
  ["t_print($10)", "the tenth is $args[10]"],
  ["t_print(x)\nx = 1", "set x before this line"],
  ["for (k in { 1 })\nt_print(k)\nt_print(k)", "a `for … in` that runs to its end leaves k unset"],
  ["x = 1\nt_print(x)\ndefine f {\nreturn x\n}\nf()", "line 1 sets another x"],
  ['t_print(substring("a"))', "call it as substring(string, start, [end])"],
  ["t_print(max(1))", "...)"],
])("running and checking %j give the same hint", (macro, hint) => {
  expect(failure(macro).hint).toContain(hint);
  expect(check(macro).map((finding) => finding.hint)).toEqual([failure(macro).hint]);
});
