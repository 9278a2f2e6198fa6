import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { folderWith, NMAC, nmac } from "./nmac.ts";

const MARK = ["-e", 'insert_string(">")'];

/** Runs a shell command line in which `nmac` is the command. */
function shell(line: string, cwd?: string) {
  const script = `nmac() { "${process.execPath}" "${NMAC}" "$@"; }; ${line}`;
  return spawnSync("/bin/sh", ["-c", script], { cwd, encoding: "utf8" });
}

test("libraries load first, and the top level gets both kinds of argument", () => {
  const folder = folderWith({
    "lib.nm": 'define greet {\n  return "hi " $1\n}\n',
    "m.nm": "insert_string(greet($1) $2 $n_args $args.mark)\n",
    "a.txt": "\n",
  });
  const result = folder.nmac(["run", "-p", "-l", "lib.nm", "--arg", "mark==é", "m.nm", "a.txt", "--", "-p", "--"]);
  expect(result).toEqual({ status: 0, stdout: "hi -p--2=é\n", stderr: "" });
  expect(folder.read("a.txt")).toBe("\n");
});

test("several -e are lines of one macro, and without a file the document is empty", () => {
  expect(nmac(["run", "-p", "-e", "if ($text_length == 0)", ...MARK]).stdout).toBe(">");
});

test("standard input is a document or the macro", () => {
  expect(nmac(["run", "-p", ...MARK, "-"], { input: "a\r\n" }).stdout).toBe(">a\r\n");
  expect(nmac(["run", "-"], { input: "t_print(6 * 7)" }).stdout).toBe("42");
});

test("each file starts from a clean state", () => {
  const macro =
    "t_print(clipboard_to_string() $file_name)\nif ($text_length) { $seen = 1\nstring_to_clipboard(1) }\nx = $seen";
  const result = folderWith({ a: "1", b: "" }).nmac(["run", "-e", macro, "a", "b"]);
  expect(result).toMatchObject({ status: 1, stdout: "ab", stderr: expect.stringContaining("variable not set: $seen") });
});

test("one line says that edits were discarded", () => {
  const folder = folderWith({ a: "", b: "", c: "", d: "" });
  expect(folder.nmac(["run", ...MARK, "a", "b", "c", "d"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "nmac: edits to a, b, c and 1 more were discarded; use --print, --diff or -i\n",
  });
  expect(folder.nmac(["run", "-i", "-e", 'open("b")\nfocus_window("b")', ...MARK, "a"]).stderr).toContain(
    "edits to b were",
  );
  expect(folder.read("a") + folder.read("b")).toBe("");
});

test("a syntax error is reported once, and nothing runs", () => {
  const folder = folderWith({ "lib.nm": 't_print("loaded")', a: "", b: "" });
  const { status, stdout, stderr } = folder.nmac(["run", "-l", "lib.nm", "-e", "x = (", "a", "b"]);
  expect([status, stdout, stderr.match(/^-e:1:\d+: error/gm)?.length]).toEqual([1, "", 1]);
});

test.each([
  [[], "name a macro file"],
  [["missing.nm"], "cannot read missing.nm: no such file or folder"],
  [["-e", "", "."], "there is no text file in ."],
  [["-e", "", "-i"], "-i needs a FILE"],
  [["-e", "", "-i", "-"], "cannot write to standard input"],
  [["-e", "", "--backup", "~", "a"], "--backup needs -i"],
  [["-e", "", "-i", "--backup", "~", "a", "a~"], "would overwrite a~"],
  [["-e", "", "--arg", "7=x"], "must not be numeric"],
  [["-e", "", "--jobs", "0"], "--jobs takes"],
  [["-e", "", "--timeout", "soon"], "--timeout takes"],
  [["-e", "", "--encoding", "klingon"], "unknown encoding 'klingon'"],
])("run %j gives status 2", (args, message) => {
  expect(folderWith().nmac(["run", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

describe("output", () => {
  test("keeps its order with standard error", () => {
    const macro = 't_print("1 ")\ndialog("2")\nt_print("3 ")\nappend_file("4 ", "/dev/stderr")\nt_print("5 ")\nx = y';
    expect(shell(`nmac run -e '${macro}' 2>&1`).stdout).toMatch(/^1 nmac: 2\n3 4 5 -e:6:5: error/);
  });

  test("ends quietly when the pipe closes", () => {
    const { stdout, stderr } = shell(`{ nmac run -e 'while (1) t_print("y\\n")'; echo $? >&2; } | head -n 1`);
    expect([stdout, stderr]).toEqual(["y\n", "0\n"]);
  });

  test("is dropped when the pipe closes under -i, which goes on", () => {
    const folder = folderWith({ a: "", b: "" });
    const macro = 'for (i = 0; i < 200000; i++) t_print("y\\n")\ninsert_string(1)';
    expect(shell(`nmac run -i -e '${macro}' a b | head -n 1`, folder.root)).toMatchObject({
      stdout: "y\n",
      stderr: "",
    });
    expect(folder.read("a") + folder.read("b")).toBe("11");
  });

  test("arrives whole through a slow pipe that another process has made non-blocking", () => {
    const parent = `process.stdout.write(""); require("child_process").spawn(process.execPath, process.argv.slice(1), { stdio: [0, 1, 2] }); process.stdout._handle.setBlocking(false)`;
    const macro = 'for (i = 0; i < 100000; i++) t_print("0123456789")';
    const line = `"${process.execPath}" -e '${parent}' "${NMAC}" run -e '${macro}' | { sleep 1; wc -c; }`;
    expect(shell(line).stdout.trim()).toBe("1000000");
  });

  test.runIf(process.platform === "linux")("that cannot be written is an error", () => {
    const stderr = "nmac: error: cannot write standard output: the disk is full\n";
    expect(shell("nmac run -e 't_print(1)' > /dev/full")).toMatchObject({ status: 2, stderr });
  });

  test.runIf(process.platform === "linux")("has colour on a terminal, unless NO_COLOR is set", () => {
    const onTerminal = (setting: string) =>
      shell(`TERM=xterm NO_COLOR=${setting} script -qc '"${process.execPath}" "${NMAC}" run -e x=y' /dev/null`).stdout;
    expect(onTerminal("")).toContain("\x1b[1;31merror:");
    expect(onTerminal("1")).toMatch(/^-e:1:3: error:/);
  });
});

test("a slip in the macro is reported once, and a warning that looks like one for each file", () => {
  const folder = folderWith({ a: "", b: "", "m.nm": 'dialog("m.nm:1:1: warning: w\\n 1 | x")\n]\nx = 1\n' });
  const { stderr } = folder.nmac(["run", "m.nm", "a", "b"]);
  expect([stderr.match(/is ignored here/g)?.length, stderr.match(/warning: w\n/g)?.length]).toEqual([1, 2]);
});

test.each([
  ['string_dialog("Name?")', "hint: use --answer"],
  ['dialog("Sure?", "Yes", "No")', "hint: use --answer; the buttons are"],
  ['macro_menu_command("Tidy")', "with --config"],
  ['getenv("HOME")', "hint: --sandbox denies"],
])("the error of %s names the option that helps", (macro, hint) => {
  expect(folderWith({}).nmac(["run", "--sandbox", "-e", macro]).stderr).toContain(hint);
});
