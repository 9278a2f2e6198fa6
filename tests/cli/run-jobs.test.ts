import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { runInPool } from "../../src/node/batch/pool.ts";
import { threadCount } from "../../src/node/batch/thread-count.ts";
import { parse } from "../../src/syntax/parser.ts";
import { Source } from "../../src/syntax/source.ts";
import { folderWith, NMAC } from "./nmac.ts";

const names = Array.from({ length: 40 }, (_, index) => `${index}`);
const numberedFiles = () => folderWith(Object.fromEntries(names.map((name) => [name, `text ${name}\n`])));

test("threads give the output, messages, files and status of one thread", () => {
  const macro = `if ($file_name == 0) for (i = 0; i < 30000000; i++) x = i * i
t_print($file_name "\\n")
insert_string(">")
if ($file_name % 9 == 1) dialog("note")
if ($file_name % 9 == 2) x = y`;
  const [alone, shared] = ["1", "3"].map((jobs) => {
    const folder = numberedFiles();
    const result = folder.nmac(["run", "--jobs", jobs, "-i", "--diff", "-e", macro, ...names, "missing"]);
    return { ...result, files: folder.list().map((name) => folder.read(name)) };
  });
  expect(shared).toEqual(alone);
  expect([alone?.status, alone?.files[0]]).toEqual([2, ">text 0\n"]);
  expect(alone?.stdout.match(/^\d+$/gm)).toEqual(names);
});

test("output larger than what may wait keeps its order", () => {
  const macro = "s = $file_name\nfor (i = 0; i < 16; i++) s = s s\nfor (i = 0; i < 200; i++) t_print(s)";
  const { stdout } = numberedFiles().nmac(["run", "--jobs", "2", "-e", macro, "1", "2", "3"]);
  expect(stdout === ["1", "2", "3"].map((digit) => digit.repeat(200 << 16)).join("")).toBe(true);
});

test.each([
  ['include std\nreplace_all("a", pad("b", 2))\nf()\ndefine f {\nt_print(1)\n}', 1 << 20, true],
  ['replace_all("a", "b")', 1 << 10, false],
  ['define f {\nappend_file("x", "log")\n}', 1 << 20, false],
  ['shell_command("touch log", "")', 1 << 20, false],
  ['string_dialog("?")', 1 << 20, false],
  ['load_macro_file("other.nm")', 1 << 20, false],
  ["save()", 1 << 20, false],
  ["unknown()", 1 << 20, false],
])("whether %j gets threads unasked, on files of %i bytes", (code, size, isShared) => {
  const folder = folderWith({ a: "x".repeat(size) });
  const plan = { files: Array(20).fill(folder.path("a")), macro: {} };
  const programs = [parse(new Source("m", code))];
  expect(threadCount(plan, programs, undefined)).toBe(isShared ? Math.min(availableParallelism(), 8) : 1);
  expect(threadCount(plan, programs, 3)).toBe(3);
});

test("a thread that dies takes only its own file with it", async () => {
  const folder = numberedFiles();
  const worker = NMAC.replace("nmac.cjs", "worker.cjs");
  // It dies as it marks file 3 as taken.
  folder.write(
    "dying.cjs",
    `const { store } = Atomics;
    Atomics.store = (cells, place, value) => { store(cells, place, value); if (value === 4) throw new Error("death"); };
    require(${JSON.stringify(worker)});`,
  );
  const files = names.slice(0, 5).map(folder.path);
  const macro = { name: "m", text: 'insert_string(">")' };
  const plan = { directory: folder.root, files, macro, libraries: [], args: [], named: new Map(), answers: [] };
  const events: string[] = [];
  await runInPool({
    plan: { ...plan, inPlace: true, sync: true },
    script: folder.path("dying.cjs"),
    size: 1,
    output: { send: (_, sent) => events.push(sent) },
    finished: ({ changed }) => events.push(`changed ${changed}`),
  });
  const death = `death while running on ${files[3]}`;
  expect(events).toEqual(["changed 1", "changed 1", "changed 1", death, "changed 0", "changed 1"]);
  expect(names.slice(0, 5).map((name) => folder.read(name)[0])).toEqual([">", ">", ">", "t", ">"]);
});
