import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, NMAC } from "./nmac.ts";

const HANGS = {
  "a loop": "while (1) n = 1",
  "a pattern": `search_string("${"a".repeat(60)}", "(a+)+b", 0, "regex")`,
  "a shell command": 'shell_command("touch waiting; sleep 1000", "")',
};

/** The finished function and its loop must not show. */
const macroWith = (hang: string) => `define done {
    for (i = 0; i < 2; i++) write_file("", "started")
}
define hang {
    done()
    ${hang}
}
define test_it {
    hang()
}
`;
const STACK = /m\.test\.nm:6:5: error: (.*)\n.*\n.*\n *at hang \(m\.test\.nm:6:5\)\n *at test_it \(m\.test\.nm:9:5\)\n/;

test.each(Object.entries(HANGS))("a time-out in %s gives the line and the calls", (_, hang) => {
  const folder = folderWith({ "m.test.nm": macroWith(hang) });
  const run = folder.nmac(["run", "--timeout", "2", "-l", "m.test.nm", "-e", "test_it()"]);
  expect(STACK.exec(run.stderr)?.[1]).toBe("timed out after 2 s");
  expect(STACK.exec(folder.nmac(["test", "--timeout", "2"]).stdout)?.[1]).toContain("time limit of 2 s");
});

const RUN = ["run", "-l", "m.test.nm", "-e", "test_it()"];
const cases = Object.entries(HANGS).flatMap(([name, hang]) =>
  [RUN, [...RUN, "a", "b"], [...RUN, "--jobs", "2", "a", "b"], ["test"]].map((args) => ({ name, hang, args })),
);

test.each(cases)("Ctrl-C in $name does so too, for $args", async ({ hang, args }) => {
  const folder = folderWith({ "m.test.nm": macroWith(hang), a: "", b: "" });
  const child = spawn(process.execPath, [NMAC, ...args], { cwd: folder.root });
  onTestFinished(() => void child.kill("SIGKILL"));
  let said = "";
  child.stderr.on("data", (chunk) => (said += chunk));
  const ended = new Promise((resolve) => child.on("close", (_, signal) => resolve(signal)));
  const sign = folder.path(hang.includes("waiting") ? "waiting" : "started");
  await vi.waitFor(() => expect(existsSync(sign)).toBe(true), { timeout: 60_000 });
  // Nothing outside can see the moment at which the hang itself starts.
  await new Promise((resolve) => setTimeout(resolve, 700));
  child.kill("SIGINT");
  expect(await ended).toBe("SIGINT");
  expect(STACK.exec(said)?.[1], said).toBe("interrupted");
});

test("--trace shows each statement and what it changes", () => {
  const macro =
    'define f(n) {\n    $a[n] = { "x" }\n}\nfor (k of { 1 })\n    f(k)\ndelete $a[]\nreplace_range(0, 1, "é")\nselect(0, 2)\n';
  expect(folderWith({ "m.nm": macro, d: "ab" }).nmac(["run", "--trace", "-p", "m.nm", "d"])).toEqual({
    status: 0,
    stdout: "éb",
    stderr: `m.nm:4: for (k of { 1 })
    k is 1
m.nm:5: f(k)
      n is 1
  m.nm:2: $a[n] = { "x" }
      $a[1] is { "x" }
m.nm:4: for (k of { 1 })
m.nm:6: delete $a[]
    $a[] is deleted
m.nm:7: replace_range(0, 1, "é")
    d: at 0, "a" becomes "é"
m.nm:8: select(0, 2)
    d: selection 0 to 2
`,
  });
});

test("--profile counts the calls of each function over all files, also in a deep recursion", () => {
  const folder = folderWith({
    "m.nm": 'include std\ndefine f(n) { return n ? f(n - 1) : length(trim("a")) }\nf(4999)\n',
    a: "",
    b: "",
  });
  const { status, stderr } = folder.nmac(["run", "--profile", "m.nm", "a", "b"]);
  expect(status).toBe(0);
  for (const row of ["10000  f", "top level of m.nm", "2  trim \\(std\\)"])
    expect(stderr).toMatch(new RegExp(`^ +[\\d.]+ +[\\d.]+ +${row}$`, "m"));
});
