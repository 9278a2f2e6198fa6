import { expect, test } from "vitest";
import { argumentsOfKind } from "../../src/builtins/declare/parameters.ts";
import { STD_PARAMETERS } from "../../src/builtins/std-parameters.ts";
import { builtins } from "../../src/builtins/table.ts";
import { stdSource } from "../../src/std/library.ts";

test("arguments are found by kind, up to the last one that is read", () => {
  const of = (name, args, ...kinds) => argumentsOfKind(builtins.get(name).parameters, args, ...kinds);
  expect(of("search_string", ["s", "p", 0, "regex", "wrap"], "option")).toEqual(["regex", "wrap"]);
  expect(of("split", ["s", "p", "regex", "ignored"], "pattern", "option")).toEqual(["p", "regex"]);
  expect(of("substring", ["s", 1, 2], "position")).toEqual([]);
});

test("a built-in's parameter that is named like a kind has a kind", () => {
  const lacking = [...builtins.values()].flatMap(({ name, parameters = [] }) =>
    parameters.filter((each) => /^(pattern|position|start|end|options)$/.test(each.name) && !each.kind).map(() => name),
  );
  expect(lacking).toEqual([]);
});

test.each([...STD_PARAMETERS])("%s has the parameters that are given kinds", (name, parameters) => {
  const declared = /^define \w+\((.*)\)/m.exec(stdSource(name).text)[1].split(", ");
  expect(declared.slice(0, parameters.length).map((each) => each.split(" ")[0])).toEqual(
    parameters.map((each) => each.name),
  );
});
