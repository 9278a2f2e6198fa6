const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const { Registry } = require("vscode-textmate");

const onigLib = oniguruma
  .loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
  .then(() => oniguruma);
const registry = new Registry({ onigLib, loadGrammar: async () => require("./syntaxes/nedit-macro.json") });

/** Each piece of the code that has a scope, as "text scope", by the tokenizer of VS Code. */
async function highlight(code) {
  const grammar = await registry.loadGrammar("source.nedit-macro");
  let state;
  return code.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(
        ({ startIndex, endIndex, scopes }) =>
          `${line.slice(startIndex, endIndex)} ${scopes.at(-1).split(".", 2).join(".")}`,
      );
  });
}

test("a definition with named arguments", async () => {
  assert.deepEqual(await highlight("define f { return g($1, .if = $top) } # done"), [
    "define storage.type",
    "f entity.name",
    "return keyword.control",
    "g support.function",
    "$1 variable.parameter",
    ". punctuation.accessor",
    "if variable.other",
    "= keyword.operator",
    "$top variable.other",
    "# done comment.line",
  ]);
});

test("a string holds escapes and #, and ends with its line unless a backslash continues it", async () => {
  assert.deepEqual(await highlight('"#\\"\\\nif\nif'), [
    '" string.quoted',
    "# string.quoted",
    '\\" constant.character',
    "\\ constant.character",
    "if string.quoted",
    "if keyword.control",
  ]);
});

test("delete is a keyword, but before a parenthesis an action", async () => {
  assert.deepEqual(await highlight("delete x1\ndelete()"), [
    "delete keyword.control",
    "x1 variable.other",
    "delete support.function",
  ]);
});

test("declared parameters stand out from their defaults", async () => {
  assert.deepEqual(await highlight("define f(a, # why\n.if = g(b, { c }), d = e ? 1 : 2, ...) { h(...a) }"), [
    "define storage.type",
    "f entity.name",
    "a variable.parameter",
    "# why comment.line",
    ".if variable.parameter",
    "= keyword.operator",
    "g support.function",
    "b variable.other",
    "c variable.other",
    "d variable.parameter",
    "= keyword.operator",
    "e variable.other",
    "? keyword.operator",
    "1 constant.numeric",
    ": keyword.operator",
    "2 constant.numeric",
    "... keyword.operator",
    "h support.function",
    "... keyword.operator",
    "a variable.other",
  ]);
});

test("of, do, include and std are keywords only in their places", async () => {
  for (const [code, expected] of [
    ["for (of of of)", "for of"],
    ["for (k, $v of a) of = 1", "for of"],
    ["for (of in a) x = a of b", "for in"],
    ["do {\n} while (do)", "do while"],
    ["do # why\n{", "do"],
    ["if (a) do {} while (b)\nelse do {", "if do while else do"],
    ["do = do { 1 }[0]\ndo(a.do)\ndone {\nx = f() do", ""],
    ['include std\n  include "a.nm"', "include std include"],
    ['include = std\ninclude("a")\nx = include "a" include std', ""],
  ]) {
    const keywords = (await highlight(code)).filter((piece) => piece.endsWith(" keyword.control"));
    assert.equal(keywords.map((piece) => piece.split(" ")[0]).join(" "), expected, code);
  }
});
