/** What F5 does without a launch.json: it debugs the open macro, or in a test file the test that holds the cursor. */
exports.defaultLaunch = (path, text, cursor) => {
  const lineEnd = text.indexOf("\n", cursor);
  const above = text.slice(0, lineEnd < 0 ? undefined : lineEnd);
  const name = [...above.matchAll(/^define\s+(\w+)/gm)].at(-1)?.[1];
  const test = path.endsWith(".test.nm") && name?.startsWith("test_") ? { test: name } : {};
  return { type: "nmac", request: "launch", name: test.test ?? "Debug the open macro", program: path, ...test };
};
