// Several files in one editor. Each session is a list of macros, built or plain, and what they print.
import { readFileSync } from "node:fs";
import { built } from "./running.ts";

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

const FIRST_RELEASE = fixture("library.built.nm");
const FIRST_TABLE = fixture("table.built.nm");

const COUNT = 'define count {\nt_print($n_args ":" $args[] " ")\n}\n';
export const NEW_LIBRARY =
  'define new_count { return $n_args $args.via }\ndefine end_of_file { t_print("", $args.note) }';
const USE_BOTH = `t_print(old_greet("a", .greeting = "Hi"), old_greet("b"), old_pick("k", .k = 1), old_relay(1), "")
beginning_of_file(.note = "start")
old_move()`;
const BOTH_PRINT = "Hi a/1 Hello b/1 1 1old start end";

// The same table under another name, so that parts of both releases meet.
const newTable = () =>
  built(`${fixture("table.nm").replaceAll("old_", "fresh_")}${NEW_LIBRARY}
define new_show { return $1[0] $args.both[0][0] $args.both[1] }
define use {
    for (round = 0; round < 2; round++) {
        if (round == 0) table = old_table("b", .unit = "cm")
        else table = fresh_table("b", .unit = "cm")
        t_print(table[], table[403], table[407], table[459], table.unit, table.fresh, "")
    }
    t_print(old_share(), fresh_share(), $old_locals)
}`);
const TABLES_PRINT = "462 b 4 459 cm 1part 462 b 4 459 cm 1part 21poked 21poked 1";

const USE_SECOND = `include std
define use(.scale = 2) {
    t_print(second_label(" a ", 3, .align = "right", .mark = "!"), second_sum({ 5, 6 }, .scale = scale))
    t_print("", second_relay(.via = "new"), pad("b", 2) "|")
}`;
const WITH_SECOND_RELEASE = ["second.built.nm", "second.debug.nm"].flatMap((name): typeof SESSIONS => {
  const files = () => [fixture(name), built(`${USE_SECOND}\n${NEW_LIBRARY}`)];
  return [
    [`the second release's ${name}, loaded first`, () => [...files(), "use()\n"], "  a! 232 1new b |"],
    [`the second release's ${name}, loaded last`, () => [...files().reverse(), "use()\n"], "  a! 232 1new b |"],
  ];
});

export const SESSIONS: [name: string, macros: () => string[], prints: string][] = [
  ...WITH_SECOND_RELEASE,
  [
    "parameters and the library's locals are named like loaded functions",
    () => [
      ["indent", "text", "size", "nmac_text"].map((name) => `define ${name} {\n}\n`).join(""),
      built('include std\ndefine show(text, .indent = 2) { return indent ":" trim(text) }\nt_print(show(" a"))'),
    ],
    "2:a",
  ],
  [
    "loading and using the library leave $search_end alone",
    () => [
      'search_string("hello", "ell", 0)\n',
      built('include std\nt_print(line_text(), captures("xaab", "a+", .start = 2).start, $search_end)'),
    ],
    " 2 4",
  ],
  ["plain code calls a built function", () => [built(COUNT), "count(1, 2)\n"], "2:2 "],
  ["built code passes names to a plain function", () => [COUNT, built("count(1, .a = 2)")], "1:1 "],
  [
    "names do not pass through a plain function",
    () => [built(COUNT), "define relay {\ncount()\n}\n", built("relay(.a = 1)\ncount(.b = 2)\ncount()")],
    "0:0 0:1 0:0 ",
  ],
  ["a plain function replaces a built one", () => [built(COUNT), COUNT, built("count(1, .a = 2)")], "1:1 "],
  [
    "names for a plain function do not reach its built successor",
    () => [COUNT, built("count(.a = 1)"), built(COUNT), "count()\n"],
    "0:0 0:0 ",
  ],
  [
    "loading one file leaves another at work",
    () => [built("define a { b(.n = 1) }"), built("define b { count(.m = $args.n) }"), built(COUNT), "a()\n"],
    "0:1 ",
  ],
  ["the first release's output, loaded first", () => [FIRST_RELEASE, built(NEW_LIBRARY), built(USE_BOTH)], BOTH_PRINT],
  [
    "the first release's output, loaded last",
    () => [built(NEW_LIBRARY), built(`define use {\n${USE_BOTH}\n}`), FIRST_RELEASE, "use()\n"],
    BOTH_PRINT,
  ],
  ["the first release's parts, loaded first", () => [FIRST_TABLE, newTable(), "use()\n"], TABLES_PRINT],
  ["the first release's parts, loaded last", () => [newTable(), FIRST_TABLE, "use()\n"], TABLES_PRINT],
  ["the first release's inline code", () => [built(NEW_LIBRARY), fixture("item.built.nm")], "1menu"],
  [
    "inline code calls the first release's output",
    () => [FIRST_RELEASE, built('t_print(old_greet("a", .greeting = "Hi"))', { inline: true })],
    "Hi a/1",
  ],
];

/** Sessions in which a macro dies. "<error>" stands for that. */
export const DYING_SESSIONS: typeof SESSIONS = [
  ["in a later argument", () => [built(COUNT), built("count(.a = 1, missing)"), "count()\n"], "<error>0:0 "],
  ["in an earlier operand", () => [built(COUNT), built("x = $9 count(.a = 1)"), "count()\n"], "<error>0:0 "],
  ["in its target", () => [built(COUNT), built("a = {}\na.b.c = count(.a = 1)"), "count()\n"], "<error>0:0 "],
  ["because the function is not loaded yet", () => [built("count(.a = 1)"), built(COUNT), "count()\n"], "<error>0:0 "],
  [
    "in the function",
    () => [built("define f { t_print($args[])\nx = $1 }"), built("f(.a = 1)"), "f(1)\n"],
    "1<error>1",
  ],
];
