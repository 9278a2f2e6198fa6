import { expect, test } from "vitest";
import { createEngine } from "../../src/index.ts";

test("the same macro means something else in an engine where its variable is a function", () => {
  const macro = "size = 2\nreturn size";
  expect(createEngine().run(macro)).toBe(2);
  const engine = createEngine();
  engine.define("size", () => 1);
  expect(() => engine.run(macro)).toThrow("assignment to non-variable: size");
});

test("a run that was stopped leaves the next one its own focus", async () => {
  const engine = createEngine();
  const controller = new AbortController();
  engine.open({ name: "home.txt", text: "x" });
  engine.define("stop", () => controller.abort());
  const macro = 'new()\nfocus_window("last")\nstop()\nwhile (1) x = 1';
  await expect(engine.runAsync(macro, { signal: controller.signal })).rejects.toThrow("aborted");
  expect(engine.run("return $file_name")).toBe("home.txt");
});

test("a host's object may occur twice in one value, and becomes two arrays", () => {
  const point = { x: 1 };
  expect(createEngine().run("a = $1\na[0].x = 5\nreturn a[0].x a[1].x", { args: [[point, point]] })).toBe("51");
});
