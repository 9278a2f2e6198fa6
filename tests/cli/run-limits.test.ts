import { truncateSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { isRunning } from "../node/process/processes.ts";
import { folderWith, nmac } from "./nmac.ts";

describe("--timeout", () => {
  const HANGS = {
    loop: "while (1) x = 1",
    regex: `search_string("${"a".repeat(60)}", "(a+)+b", 0, "regex")`,
    shell: `shell_command("(trap '' TERM; sleep 1000 & echo $! > pids); echo $$ >> pids; exec sleep 1000", "")`,
  };

  test.each(["1", "3"])("stops a loop, a regex and a shell command with its children, with --jobs %s", async (jobs) => {
    const folder = folderWith({ loop: "", regex: "", shell: "" });
    const macro = Object.entries(HANGS).flatMap(([name, code]) => ["-e", `if ($file_name == "${name}") ${code}`]);
    const args = [
      "run",
      "-i",
      "--jobs",
      jobs,
      "--timeout",
      "1",
      "-e",
      "insert_string(1)",
      ...macro,
      ...Object.keys(HANGS),
    ];
    const { status, stdout, stderr } = folder.nmac(args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr.split("\n").filter((line) => /^\S/.test(line))).toEqual([
      "-e:2:27: error: timed out after 1 s while running on loop",
      "-e:3:28: error: timed out after 1 s while running on regex",
      "-e:4:28: error: timed out after 1 s while running on shell",
    ]);
    expect(Object.keys(HANGS).map((name) => folder.read(name))).toEqual(["", "", ""]);
    const pids = folder.read("pids").trim().split("\n");
    await vi.waitFor(() => expect(pids.map(isRunning)).toEqual([false, false]), 30_000);
  });

  test("keeps what was printed, and lets the next file run", () => {
    const folder = folderWith({ a: "", b: "" });
    const macro = 't_print($file_name)\nwhile ($file_name == "a") x = 1\ninsert_string("done")';
    expect(folder.nmac(["run", "-p", "--timeout", "1", "-e", macro, "a", "b"])).toMatchObject({
      status: 1,
      stdout: "abdone",
    });
  });
});

test("a string that doubles for ever is an error", () => {
  const stderr = expect.stringContaining("string too long: the limit is 536,870,888 bytes");
  expect(nmac(["run", "-e", 's = "x"\nwhile (1) s = s s'])).toMatchObject({ status: 1, stderr });
});

test("split keeps to the limit of an array", () => {
  const macro = 's = ","\nfor (i = 0; i < 24; i++) s = s s\npieces = split(s, ",", "case")';
  expect(nmac(["run", "-e", macro]).stderr).toContain("array too large: the limit is 16,000,000 elements");
});

test("a document cannot grow past its limit, and a larger file is refused unread", () => {
  const folder = folderWith({ huge: "" });
  truncateSync(folder.path("huge"), 500 * 2 ** 20 + 1);
  expect(folder.nmac(["run", "-e", "", "huge"]).stderr).toContain(
    "cannot read huge: it is larger than the limit of 500 MB",
  );
  const macro =
    's = "x"\nall = ""\nfor (i = 0; i < 28; i++) {\n  s = s s\n  if (i > 21) all = all s\n}\ninsert_string(all)';
  expect(folder.nmac(["run", "-e", macro]).stderr).toContain("document too large: the limit is 500 MB");
});

const BIG = 'big = "x"\nfor (i = 0; i < 21; i++) big = big big\n';

test.each([
  ["a string that grows", 's = ""\nwhile (1) s = s "x"'],
  ["many elements", "for (i = 0; ; i++) a[-i] = i"],
  ["nested arrays", "a = {}\nwhile (1) a = { a }"],
  ["many large strings", `${BIG}for (i = 0; ; i++) a[i] = toupper(big)`],
  ["one replacement", `${BIG}s = replace_in_string(big, "x", "${"y".repeat(100)}")`],
  ["many large arrays", "for (i = 0; i < 50000; i++) a[i] = i\nfor (i = 0; ; i++) all[i] = a + a"],
])("filling the heap with %s is an error, and the next file runs", (_, macro) => {
  const args = ["run", "-e", 'if ($file_name == "b") { t_print("next")\nreturn }', "-e", macro, "a", "b"];
  const result = folderWith({ a: "", b: "" }).nmac(args, { env: { NODE_OPTIONS: "--max-old-space-size=48" } });
  expect(result).toMatchObject({
    status: 1,
    stdout: "next",
    stderr: expect.stringMatching(/^-e:\d+:\d+: error: out of memory/),
  });
});
