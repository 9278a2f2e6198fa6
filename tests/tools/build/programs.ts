// Small programs whose meaning is easy to lose in building, each with what it prints. "<error>" stands for a failure.

const SAY = 'define say {\nt_print("<" $1 ">")\nreturn $1\n}\n';
const COUNT = 'define count {\nreturn $n_args ":" $args[]\n}\n';
const POKE = "define poke {\n$g[0] = 2\n$g = $g + { [1] = 3 }\nreturn 9\n}\n$g = { 1 }\n";

export const PROGRAMS: [name: string, code: string, prints: string][] = [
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
];
