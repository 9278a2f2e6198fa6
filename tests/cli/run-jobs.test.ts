import { expect, test } from "vitest";
import { runInPool } from "../../src/node/batch/pool.ts";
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

test("threads that nobody asked for hand back each run that reaches past its document", async () => {
  const folder = numberedFiles();
  const files = names.slice(0, 5).map(folder.path);
  const text = `t_print($file_name)
if ($file_name == 1) append_file("x", "log")
if ($file_name == 2) shell_command("touch log", "")
if ($file_name == 3) string_dialog("?")`;
  const plan = {
    directory: folder.root,
    files,
    macro: { name: "m", text },
    libraries: [],
    macroFiles: [],
    args: [],
    named: new Map(),
    answers: [],
  };
  const events: string[] = [];
  await runInPool({
    plan,
    script: NMAC.replace("nmac.cjs", "worker.cjs"),
    size: 2,
    first: 0,
    cautious: true,
    output: { send: (_, sent) => events.push(sent) },
    runHere: (file) => events.push(`here ${files.indexOf(file)}`),
    finished: () => {},
  });
  expect(events).toEqual(["0", "here 1", "here 2", "here 3", "4"]);
  expect(folder.list()).not.toContain("log");
});

test("a thread that dies hands back the files that were waiting for the disk", async () => {
  const folder = numberedFiles();
  const worker = NMAC.replace("nmac.cjs", "worker.cjs");
  // It dies as it marks file 3 as taken. Files 0 and 1 are written at once, and file 2 waits for a second draft.
  folder.write(
    "dying.cjs",
    `const { store } = Atomics;
    Atomics.store = (cells, place, value) => { store(cells, place, value); if (place === 4 && value > 0) throw new Error("death"); };
    Date.now = () => 0;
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
    first: 0,
    output: { send: (_, sent) => events.push(sent) },
    runHere: (file) => events.push(`here ${files.indexOf(file)}`),
    finished: ({ changed }) => events.push(`changed ${changed}`),
  });
  const death = `death while running on ${files[3]}`;
  expect(events).toEqual(["changed 1", "changed 1", "here 2", death, "changed 0", "changed 1"]);
  expect(names.slice(0, 5).map((name) => folder.read(name)[0])).toEqual([">", ">", "t", "t", ">"]);
});
