import { NMAC, printHeader, printRow, race } from "./measure.ts";

/** Patterns that a naive implementation makes quadratic. Each does work in proportion to the document. */
const PATTERNS: Readonly<Record<string, string>> = {
  "search and edit forwards": `
    for (at = search("<ta\\\\l*", 0, "regex"); at != -1; at = search("<ta\\\\l*", at + 3, "regex"))
        replace_range(at, $search_end, "[x]")`,
  "search and edit backwards": `
    at = $text_length
    while (at > 0) {
        at = search("<ta\\\\l*", at - 1, "regex", "backward")
        if (at != -1)
            replace_range(at, $search_end, "[x]")
    }`,
  "move and type, reading `$line` and `$column`": `
    set_wrap_text("none")
    while ($cursor < $text_length) {
        end_of_line()
        insert_string(" " $line ":" $column)
        forward_character()
    }`,
  "`s = s piece`, reading `length(s)`": `
    s = ""
    while (length(s) < $text_length)
        s = s "piece " length(s)
    t_print(substring(s, -9))`,
  "`a += { [k] = v }`": `
    a = {}
    for (i = 0; i < $text_length / 60; i++)
        a += { ["k" i] = i }`,
  "pass a large array, then change it": `
    define last {
        list = $1
        return list[list[] - 1]
    }
    a = { 0 }
    for (i = 1; i < $text_length / 30; i++)
        a[i] = last(a) + 1`,
  "`list = appended(list, x)`": `
    define appended {
        list = $1
        list[list[]] = $2
        return list
    }
    a = {}
    for (i = 0; i < $text_length / 30; i++)
        a = appended(a, i)`,
  "add 10,000 or 100,000 ranges": `
    set = rangeset_create()
    for (at = 0; at + 300 < $text_length; at += 300)
        rangeset_add(set, at, at + 100)`,
  "edit one place over and over, with undo": `
    for (i = 0; i < $text_length / 30; i++)
        replace_range(100, 110, get_range(105, 115))`,
};

/** Times each pattern on a document and on one ten times as large. */
export function measureScaling(small: string, large: string, rounds: number): void {
  printHeader("Pattern", "3 MB", "30 MB", "Ratio", "MB of memory");
  for (const [name, macro] of Object.entries(PATTERNS)) {
    const command = [...NMAC, "run", "-e", macro];
    const { few, many } = race({ few: [...command, small], many: [...command, large] }, rounds);
    const ratio = (many.seconds / few.seconds).toFixed(1);
    const memory = `${few.megabytes.toFixed(0)} / ${many.megabytes.toFixed(0)}`;
    printRow(name, few.seconds.toFixed(3), many.seconds.toFixed(3), ratio, memory);
  }
}
