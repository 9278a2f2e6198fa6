// Programs past NEdit's limits. Each prints a digest of what it made, which must be the same once it is built.

const entries = (count: number, entry: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => entry(index)).join(",\n");

const DIGEST = `define digest {
    sum = 0
    for (key in $1)
        sum = sum * 31 + length(key) + $1[key]
    return $1[] ":" sum
}
`;

const nest = (depth: number) => `${"{ 1, ".repeat(depth)}"core"${" }".repeat(depth)}`;

/** `count` is the number of entries in the largest literals. */
export const largePrograms = (count: number): Record<string, string> => ({
  constants: `${DIGEST}$table = {\n${entries(count, (i) => (i % 2 ? `.k${i} = ${i}` : `${i * 7}`))}\n}
t_print(digest($table))\n`,

  "nested literals": `table = {\n${entries(count, (i) => `{ .id = ${i}, .tags = { "a", ${i % 7} }, "x" }`)}\n}
sum = 0
for (i = 0; i < table[]; i++)
    sum = sum * 31 + table[i].id + table[i].tags[1] + table[i][]
t_print(table[], sum)\n`,

  "expressions of locals and arguments": `${DIGEST}define make {
    base = $1 * 2
    word = "12"
    return {\n${entries(count, (i) => [`base + ${i}`, `$2 * ${i}`, `word ${i % 9}`, `$args.extra + $n_args`, "$args[base - 5]"][i % 5])}\n}
}
t_print(digest(make(3, 4, .extra = 9)), digest(make(3, 5, .extra = 1)))\n`,

  "entries that step locals and set the counter": `${DIGEST}step = 0
key = "name"
table = {\n${entries(count, (i) => (i % 700 === 350 ? `[${i % 1400 > 700 ? "key" : "step * 3"}] = 1` : i % 3 ? "step++" : ""))}\n}
t_print(digest(table), step)\n`,

  "calls with names": `${DIGEST}define twice { return $args.n * 2 }
t_print(digest({\n${entries(count, (i) => `twice(.n = ${i % 50})`)}\n}))\n`,

  "a local that is set only where it is read": `${DIGEST}define make {
    if ($1) rare = 5
    return {\n${entries(count / 2, (i) => (i % 500 ? `${i}` : "$1 && rare"))}\n}
}
t_print(digest(make(0)), digest(make(1)))\n`,

  "a large literal in its own recursion": `${DIGEST}define make {
    return {\n${entries(1000, (i) => (i === 600 ? "$1 > 0 && make($1 - 1)[999]" : `$1 + ${i}`))}\n}
}
t_print(digest(make(3)))\n`,

  "300 small literals in one function": `${DIGEST}define fill {
${Array.from({ length: 300 }, (_, i) => `    $rows[${i}] = { ${i}, 2, 3, 4, 5, 6 }`).join("\n")}
}
fill()
t_print($rows[], digest($rows[299]))\n`,

  "a large literal in an operand that is checked ahead": `define say { t_print("!")\nreturn 1 }
rows = { { 7 }, { 8 } }
t_print((rows[{\n${entries(600, (i) => `${i % 2}`)}\n}[5]] + { [1] = say() })[0])\n`,

  "a literal nested 450 deep": `value = ${nest(450)}
for (depth = 0; depth < 449; depth++)
    value = value[1]
t_print(value[1])\n`,

  "a string of 12,000 bytes": `text = "${'ab\\x41\\\\\\"\\101\\né'.replace("é", "\xc3\xa9").repeat(1333)}end"
t_print(length(text), text)\n`,
});
