import { describe, expect, test } from "vitest";
import { folderWith } from "./nmac.ts";
import { isInstalled, script } from "./shell-script.ts";

const names = Array.from({ length: 40 }, (_, index) => `${index + 10}.nm`);
const manyFiles = () => folderWith(Object.fromEntries(names.map((name) => [name, "x=1\n"])));
const EDIT = `run -i -e 'insert_string("#")'`;

describe.runIf(isInstalled("strace"))("system calls", () => {
  const traced = (command: string, tampering = "") =>
    `strace -f --seccomp-bpf -y -o calls -e trace=fsync,/^rename ${tampering} "$NODE" "$NMAC" ${command} *.nm`;

  test.each([`${EDIT} -j 1`, `${EDIT} -j 6`, `${EDIT} --together -e 'x = 1'`, "fmt"])(
    "%s flushes each draft before renaming it, several at a time",
    (command) => {
      const editsAll = command.replace(
        "x = 1",
        'for (f = 11; f < 50; f++) { focus_window(f ".nm")\ninsert_string("#") }',
      );
      const { stdout } = script(manyFiles(), `${traced(editsAll)} > /dev/null; cat calls`);
      const flushed = new Set<string>();
      const waiting: number[] = [];
      for (const [, call, draft = ""] of stdout.matchAll(/(fsync|rename)\w*\(.*?(\.nmac-\w+-\d+)/g))
        if (call === "fsync") flushed.add(draft);
        else {
          waiting.push(flushed.size);
          expect(flushed.delete(draft), draft).toBe(true);
        }
      expect(waiting).toHaveLength(names.length);
      // How many threads wait at once depends on the scheduler.
      if (!command.includes("-j 6")) expect(Math.max(...waiting)).toBeGreaterThan(2);
    },
  );

  test.each([`${EDIT} --backup '~' -e 'write_file("", "new")'`, "fmt"])("%s --no-sync flushes nothing", (command) => {
    const { stdout } = script(manyFiles(), `${traced(`${command} --no-sync`)} > /dev/null; cat calls`);
    expect([stdout.includes("rename"), stdout.includes("fsync")]).toEqual([true, false]);
  });

  test("a file whose flush fails stays as it was", () => {
    const folder = manyFiles();
    const { stdout, stderr } = script(folder, `${traced(`${EDIT} --diff`, "-e inject=fsync:error=EIO")}; echo $?`);
    expect([stdout, folder.list()]).toEqual(["1\n", [...names, "calls"]]);
    expect(stderr).toBe(names.map((name) => `nmac: error: cannot write ${name}: i/o error\n`).join(""));
    expect(new Set(names.map((name) => folder.read(name)))).toEqual(new Set(["x=1\n"]));
  });
});

test("output keeps its order, and a macro finds the earlier files written", () => {
  const code = `t_print($file_name)\nif ($file_name == "40.nm") t_print(read_file("39.nm"))\nif ($file_name == "30.nm") dialog("d")`;
  const { stdout } = script(manyFiles(), `nmac ${EDIT} -p -j 1 -e '${code}' *.nm 2>&1`);
  const extra: Record<string, string> = { "30.nm": "nmac: 30.nm: d\n", "40.nm": "#x=1\n" };
  expect(stdout).toBe(names.map((name) => `${name}${extra[name] ?? ""}#x=1\n`).join(""));
});

test.each(["-n 40", "-v 4000000"])("many files are written under ulimit %s", (limit) => {
  const { stdout, stderr } = script(manyFiles(), `ulimit ${limit}; nmac ${EDIT} --backup '~' *.nm; cat *.nm`);
  expect([stdout, stderr]).toEqual(["#x=1\n".repeat(names.length), ""]);
});
