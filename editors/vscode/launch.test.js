const assert = require("node:assert/strict");
const { test } = require("node:test");
const { defaultLaunch } = require("./launch.js");

const TEXT = "include std\ndefine test_one {\n}\ndefine helper {\n}\n";

test("F5 in a test file takes the test that holds the cursor, or else all", () => {
  const testAt = (word) => defaultLaunch("/a.test.nm", TEXT, TEXT.indexOf(word)).test;
  assert.deepEqual(["std", "define test_one", "}", "helper"].map(testAt), [
    undefined,
    "test_one",
    "test_one",
    undefined,
  ]);
});

test("F5 in any other file runs that", () => {
  const { program, test: name, type } = defaultLaunch("/a.nm", TEXT, 20);
  assert.deepEqual([program, name, type], ["/a.nm", undefined, "nmac"]);
});
