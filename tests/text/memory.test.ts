import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { builtins } from "../../src/builtins/table.ts";
import { folderWith, NMAC } from "../cli/nmac.ts";

const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=32" };

/** A joined string of `2 ^ doublings` pieces, which takes no memory until it is read. */
const repeated = (name: string, piece: string, doublings: number) =>
  `${name} = "${piece}"\nfor (i = 0; i < ${doublings}; i++) ${name} = ${name} ${name}\n`;

/** Runs each macro on a file of its own, all in one process. Returns those that did not run out of memory. */
function notRefused(start: string, macros: readonly string[]): string[] {
  const names = macros.map((_, index) => `${index}`);
  const files = macros.flatMap((macro, index) => [
    [`${index}`, ""],
    [`${index}.nm`, `${start}${macro}\n`],
  ]);
  const args = ["run", "--jobs", "1", "-e", 'load_macro_file($file_name ".nm")', ...names];
  const { stderr, status } = folderWith(Object.fromEntries(files)).nmac(args, { env: SMALL_HEAP });
  const refused = new Set([...stderr.matchAll(/^(\d+)\.nm:\d+:\d+: error: out of memory/gm)].map(([, name]) => name));
  const others = macros.filter((_, index) => !refused.has(`${index}`));
  expect(status, `the process died, probably at: ${others[0]}`).toBe(1);
  return others;
}

const HUGE = repeated("huge", "x", 28);

test("every built-in refuses a string that is too large to read, in each place", () => {
  const calls = [...new Set(builtins.values())].flatMap((entry) => {
    if (entry.kind === "variable" || entry.kind === "result") return [];
    const places = entry.parameters.filter(({ type }) => type !== "named");
    return places.map((_, place) => `${entry.name}(${places.map((_, at) => (at === place ? "huge" : 1))})`);
  });
  expect(calls.length).toBeGreaterThan(200);
  expect(notRefused(HUGE, calls)).toEqual(["length(huge)"]);
});

test("so does every operator that reads it", () => {
  const operators = ["+", "-", "*", "/", "%", "^", "&", "|", "<", "<=", ">", ">=", "==", "!=", "&&", "||"];
  const macros = [
    ...operators.map((operator) => `x = huge ${operator} 1`),
    ...["x = -huge", "x = !huge", "huge++", "if (huge) x = 1"],
    ...[
      'x = (huge "a") == (huge "b")',
      '$a = huge "a"\n$b = huge "b"\nx = $a != $b',
      '$a = huge "a"\nx = $a == (huge "b")',
    ],
    ...["a[huge] = 1", "a[1, huge] = 1", "x = $empty_array[huge]", "x = (huge in $empty_array)", "a = { [huge] = 1 }"],
    ...["a = {}\ndelete a[huge]", "x = $args[huge]"],
  ];
  expect(notRefused(HUGE, macros)).toEqual([]);
});

test("what needs many times the size of its text is refused", () => {
  const text = repeated("text", "a b\\n", 20);
  const selected = "insert_string(text)\nselect_all()\n";
  const rectangle = "insert_string(text)\nselect_rectangle(0, $text_length, 1, 2)\n";
  const macros = [
    ...['split(text, " ")', 'split(text, " ", "case")', 'split(text text, "[ a]", "regex")'].map(
      (call) => `x = ${call}`,
    ),
    'search_string("a", text, 0, "regex")',
    'search_string("a", text "é", 0)',
    'replace_in_string("a", "a", text, "regex")',
    'x = toupper(replace_in_string("aaaaaaaaaaaaaaaa", "a", text))',
    'list_dialog("a", text)',
    'write_file(text, "long.nm")\nload_macro_file("long.nm")',
    "for (i = 0; ; i++) a[i] = toupper(text)",
    'for (i = 0; ; i++) a[i] = tolower(text "É")',
    "for (i = 0; ; i++) a[text i] = 1",
    "for (i = 0; i < 99; i++) a[i] = (i + 100) text\nfor (i = 1; i < 99; i++) x = a[i] == a[0]",
    "for (i = 0; i < 99; i++) a[i] = text i\nfor (i = 0; i < 99; i++) x = substring(a[i], 0, 1)",
    "while (1) insert_string(text)",
    `${selected}for (i = 0; ; i++) {\nreplace_range(0, 0, "x")\na[i] = get_range(0, $text_length)\n}`,
    ...["shift_left()", "shift_right_by_tab()", "fill_paragraph()", "open_selected()", 'replace_in_selection("a", "b")']
      .concat('copy_clipboard()\npaste_clipboard("rect")')
      .map((action) => selected + action),
    ...["get_selection()", 'replace_selection("x")', "delete_selection()", "uppercase()", "shift_right()"].map(
      (action) => rectangle + action,
    ),
    "for (i = 0; i < 1000000; i++) a[i] = i\nfor (key in a) x = 1",
  ];
  expect(notRefused(text, macros)).toEqual([]);
});

test("a large string can be worked on for as long as a copy of it would fit", () => {
  const macro = `${repeated("text", "ab", 21)}for (i = 0; i < 100000; i++) x = substring(text, i, i + 1)
t_print(length(replace_in_string(toupper(text), "AB", "c", "case")), split(text "," text, ",", "case")[])`;
  expect(folderWith().nmac(["run", "-e", macro], { env: SMALL_HEAP })).toMatchObject({
    status: 0,
    stdout: "2097152 2",
  });
});

test
  .skipIf(process.platform !== "linux")
  .each([["a command's output", 'shell_command("head -c 450000000 /dev/zero", "")']])(
  "%s that does not fit into the memory of the process is refused",
  (_, call) => {
    const folder = folderWith({ large: "" });
    truncateSync(folder.path("large"), 450e6);
    const limited = ["-c", 'ulimit -d 300000; exec "$@"', "sh", process.execPath, NMAC, "run", "-e", call];
    expect(spawnSync("sh", limited, { cwd: folder.root, encoding: "utf8" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("error: out of memory"),
    });
  },
);
