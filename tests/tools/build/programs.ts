// Small programs whose meaning is easy to lose in building, each with what it prints. "<error>" stands for a failure.

const SAY = 'define say {\nt_print("<" $1 ">")\nreturn $1\n}\n';
const COUNT = 'define count {\nreturn $n_args ":" $args[]\n}\n';
const POKE = "define poke {\n$g[0] = 2\n$g = $g + { [1] = 3 }\nreturn 9\n}\n$g = { 1 }\n";

export const PROGRAMS: [name: string, code: string, prints: string][] = [
  ["a parameter is a copy", "define f(a) { a[0]++\nreturn a[0] }\nx = { 1 }\nt_print(f(x), x[0])", "2 1"],
  [
    "a parameter is a deep copy",
    "define f(a, k) { a[k][0] = 5\nreturn a[k][0] }\nx = { { 1 } }\nt_print(f(x, 0), x[0][0])",
    "5 1",
  ],
  [
    "a parameter that may be no array is copied when it changes",
    "define f(a, n) { for (i = 0; i < n; i++) a[i] = 7\nreturn n }\nx = { 1 }\nt_print(f(3, 0), f(x, 2), x[0], x[])",
    "0 2 1 1",
  ],
  [
    "the value of a loop is a copy",
    "t = { { 1 }, { 2 } }\nfor (row of t) row[0] = 9\nt_print(t[0][0], t[1][0])",
    "1 2",
  ],
  [
    "a loop sees the array as it was",
    "t = { .a = 1, .b = 2 }\nfor (k, v of t) { t.b = 5\nt.c = 6\nt_print(k v) }",
    "a1b2",
  ],
  [
    "plain numbers come first",
    'for (v of { [10] = 2, [9] = 1, ["07"] = 5, [-1] = 4, [1000000000] = 6, [999999999] = 3 }) t_print(v)',
    "123456",
  ],
  [
    "a literal copies an array",
    "row = { 1 }\n$g = { 3 }\nt = { row, $g }\nrow[0] = 2\n$g[0] = 4\nt_print(t[0][0], t[1][0])",
    "1 3",
  ],
  ["a conditional copies an array", "a = { 1 }\nb = a[0] ? a : {}\nb[0] = 2\nt_print(a[0])", "1"],
  [
    "a literal in a condition is made anew",
    "define f { a = $1\na[0]++\nreturn a[0] }\nfor (i = 0; i < 3 && f({ 0 }) == 1; i++) t_print(i)",
    "012",
  ],
  [
    "$args counts from 1",
    'define f { t_print(0 in $args, 2 in $args, $args[$1], ({} + $args)[2]) }\nf(2, "b")',
    "0 1 b b",
  ],
  [
    "a parameter may be named like a function",
    "define f(.max = 2, .max_ = 3) { return max(max, max_) }\nt_print(f(), f(.max = 4))",
    "3 4",
  ],
  ["an empty spread is no name", "define f(a) { return a }\nt_print(f(1, ...{ 2 }))", "1"],
  [
    "continue in a do loop reaches the test",
    `${SAY}i = 0\ndo { if (++i < 3) continue\nt_print("x") } while ({ say(i) }[0] < 3)`,
    "<1><2>x<3>",
  ],
  [
    "a later condition runs only if it is reached",
    `${SAY}for (i of { 0, 1 }) t_print(i ? "a" : { say(0) }[0] ? "b" : "c")`,
    "<0>ca",
  ],
  ["a built-in cannot be deleted from", `${SAY}delete $cursor[{ say(1) }[0]]`, "<error>"],
  ["operands left of a literal run first", `${SAY}t_print(say(1) say(2) { say(3) }[0], say(4))`, "<1><2><3><4>123 4"],
  [
    "an operand sees the document as it was",
    'define bump { insert_string("ab")\nreturn 1 }\ndefine show { t_print($1, $2[0]) }\nshow($text_length, { bump() })',
    "0 1",
  ],
  ["a step left of a literal shows in it", "i = 1\nt_print(i++ { i }[0] i { i++ }[0] i)", "12223"],
  [
    "&& and || keep their values",
    `${SAY}t_print(5 || { say(1) }[0], "0" && { say(2) }[0], 0 || { say(7) }[0])`,
    "<7>5 0 1",
  ],
  ["a loop condition runs each round", `${SAY}i = 0\nwhile ({ say(i) }[0] < 2) { i++\ncontinue }`, "<0><1><2>"],
  [
    "continue runs the steps",
    `${SAY}for (i = { say(0) }[0]; i < 3; i += { say(1) }[0]) if (i == 1) continue\nelse t_print(i)`,
    "<0>0<1><1>2<1>",
  ],
  [
    "else if runs only when it is reached",
    `${SAY}for (i = 0; i < 3; i++) if (i == 0) t_print("a")\nelse if ({ say(i) }[0] == 1) t_print("b")\nelse t_print("c")`,
    "a<1>b<2>c",
  ],
  ["an unbraced body stays one body", "x = { 1 }\nif (0) x = { 2, 3 }\nt_print(x[])", "1"],
  [
    "a target's keys run before the value",
    `${SAY}a[{ say(1) }[0], say(2)] = { say(3) }\nt_print(a[1, 2][0])`,
    "<1><2><3>3",
  ],
  ["an unset target is empty by the time of its key", `${SAY}a[a[]] = { say(a[]) }\nt_print(a[0][0])`, "<0>0"],
  ["a missing inner array fails before the value runs", `${SAY}a = {}\na.b.c = { say(1) }`, "<error>"],
  ["a literal may read its own variable", "x = { 1 }\nx = { x[0] + 1, x }\nt_print(x[0], x[1][0])", "2 1"],
  [
    "a global is not seen half filled",
    "define peek { return $g[] }\n$g = { 1, 2, 3 }\n$g = { 0, peek() }\nt_print($g[1])",
    "3",
  ],
  [
    "recursion has its own temporaries",
    'define f { if ($1 == 0) return "."\nreturn { $1, f($1 - 1) }[1] { $1 }[0] }\nt_print(f(3))',
    ".123",
  ],
  ["an unset operand fails before a later literal runs", `${SAY}t_print(missing, { say(1) }[0])`, "<error>"],
  [
    "a key that is a name leaves the counter",
    'k = "x"\nfor (j in { 1, [k] = 2, , 3, [" 7"] = 4, 5 }) t_print(j ";")',
    " 7;0;2;8;x;",
  ],
  ["the counter wraps", 'for (k in { [2147483647] = 1, 2 }) t_print(k ";")', "-2147483648;2147483647;"],
  [
    "a replaced valid_number is not asked",
    'define valid_number { t_print("!") }\nk = " 4"\nw = "x"\nt_print({ [k] = 1, [w] = 2, 3 }[5])',
    "3",
  ],
  [
    "$args[k] takes any spelling of a position",
    'define f { return $args[$1] }\nt_print(f("02", "b"), f("n", .n = "c"))',
    "b c",
  ],
  [
    "a numeric name fails after its value",
    `${SAY}${COUNT}count(say(1), [say(2)] = say(3), say(4))`,
    "<1><2><3><error>",
  ],
  ["an action refuses names after its arguments", `${SAY}insert_string(say("a"), .b = say(2))`, "<a><2><error>"],
  [
    "a function with an action's name takes names",
    'define open { t_print($1, $args.mode) }\nopen("f", .mode = "r")',
    "f r",
  ],
  ["a function with a built-in's name takes names", "define length { return $args.n }\nt_print(length(.n = 4))", "4"],
  [
    "a call in a later argument gets no names",
    `${COUNT}t_print(count(.a = 1, count()), count(.a = 1) count())`,
    "1:2 0:10:0",
  ],
  [
    "an argument is the array itself",
    "define f { $g[0] = 2\nreturn $1[0] }\n$g = { 1 }\nt_print(f($g, .n = length(1)))",
    "2",
  ],
  [
    "an operand sees stores but no assignment",
    `${POKE}define f { return $1[0] $1[] }\nt_print(f($g, .n = poke()))`,
    "21",
  ],
  ["an entry is copied at once", `${POKE}t_print(($g + { .a = $g, .b = poke() }).a[0])`, "1"],
  ["a numeric name still fails in its turn", `${POKE}${SAY}${COUNT}count($g, [say(1)] = poke(), say(2))`, "<1><error>"],
  ["a store goes to the array that was replaced", `${POKE}$g.x = { poke() }\nt_print("x" in $g)`, "0"],
  [
    "a name before a new parenthesis is not called",
    `define f { x = "a"\nreturn x $args[] { x }[0] (x) }\nt_print(f(.n = 1))`,
    "a1aa",
  ],
  ["words stay apart", "define f{return{1}}\nfor(k in{7})t_print(k,f()[0],{1}in{2})", "0 1 1"],
  [
    "names like the generated ones keep their meaning",
    `define nmac_pass { return $args.x }\nnmac_1 = 1\nnmac_1_ = 2\n$nmac_named = 3\nt_print({ 4 }[0], nmac_pass(.x = 5), nmac_1, nmac_1_, $nmac_named)`,
    "4 5 1 2 3",
  ],
  [
    "a stray token after a loop still parts the variables",
    'for (x of { 1, 2 })\nt_print(x)\n}\nt_print("b")\nt_print(x)',
    "12b<error>",
  ],
  ["a stray token may end the file", 'for (x of { 1, 2 })\nt_print(x)\n) t_print("b")\n}', "12b"],
];
