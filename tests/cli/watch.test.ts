import { spawn } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { repeatOnChange } from "../../src/cli/watch.ts";
import { readTextFile } from "../../src/node/files/text-file.ts";
import { folderWith, NMAC } from "./nmac.ts";

/** Returns a function that waits until the command has said something more. */
function watching(cwd: string, ...args: string[]) {
  const watcher = spawn(process.execPath, [NMAC, ...args, "--watch"], { cwd });
  onTestFinished(() => void watcher.kill());
  let said = "";
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (chunk) => (said += chunk));
  return async (text: string) => {
    await vi.waitFor(() => expect([said.includes(text), said.includes("watching")], said).toEqual([true, true]), {
      timeout: 30_000,
    });
    said = "";
  };
}

test("build --watch follows includes, also one that is missing at first", async () => {
  const folder = folderWith({ "m.nm": 'include "a.nm"\n' });
  const hears = watching(folder.root, "build", "m.nm", "-o", "out.nm");
  await hears("cannot include a.nm");
  folder.write("a.nm", "x = 1\n");
  await hears("built out.nm");
  folder.write("a.nm", "x = 22\n");
  await vi.waitFor(() => expect(folder.read("out.nm")).toContain("x = 22"), { timeout: 30_000 });
});

test("test --watch sees a changed include outside its folder, and a new test file", async () => {
  const folder = folderWith({
    "t/a.test.nm": 'include "../f.nm"\ndefine test_f { assert(f()) }\n',
    "f.nm": "define f { return 0 }\n",
  });
  const hears = watching(folder.root, "test", "t");
  await hears("1 failed");
  folder.write("f.nm", "define f { return 11 }\n");
  await hears("1 passed");
  folder.write("t/b.test.nm", "define test_g { assert(1) }\n");
  await hears("2 passed");
});

test.each([
  ["nedit", "nedit is not on the PATH; install it (on Debian or Ubuntu: apt install nedit"],
  ["vim", "--editor takes nedit, xnedit, nedit-ng"],
  ["./nedit", "./nedit is no program"],
])("test --editor %s says what is missing", (editor, message) => {
  const result = folderWith().nmac(["test", "--editor", editor], { env: { PATH: "" } });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a save just after the file was read starts another round", async () => {
  const folder = folderWith({ "a.nm": "old" });
  const seen: string[] = [];
  const rounds = repeatOnChange(() => {
    seen.push(readTextFile(folder.path("a.nm")).text);
    if (seen.length > 1) throw new Error("enough");
    folder.write("a.nm", "newer");
    return undefined;
  });
  await expect(rounds).rejects.toThrow("enough");
  expect(seen).toEqual(["old", "newer"]);
});
