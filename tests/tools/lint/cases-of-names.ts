import type { RuleCases } from "./cases.ts";

export const casesOfNames: Record<string, RuleCases> = {
  "unknown-argument": {
    fires: [["define f(.size = 1) { return size }\nf(.«sise» = 2)", "did you mean .size?"]],
    quiet: ["define f(.size = 1, ...) { return size }\nf(.other = 2)"],
  },
  "unknown-function": {
    fires: [
      ['t_print(«lenght»("a"))', "did you mean length?"],
      ["define twice {\nreturn $1 * 2\n}\n«twcie»(1)", "did you mean twice?"],
      ["«completely_different»()", "include or load that file"],
      ["t_print(«$cursor»())", "no parentheses"],
      ["«assert»(1)", "include or load that file"],
      ["«constructor»()", "include or load that file"],
    ],
    quiet: [
      "later()\ndefine later {\nreturn\n}",
      "beginning-of-file()",
      "if (0)\nswitched_off()",
      'if (getenv("UNSET_ANYWHERE") != "") {\nload_macro_file(getenv("UNSET_ANYWHERE"))\nits_function()\n}',
    ],
  },
  "unknown-variable": {
    fires: [
      ["t_print(«$curser»)", "did you mean $cursor?"],
      ["t_print(«$version»)", "did you mean $VERSION?"],
      ["t_print(«$n_arg»)", "did you mean $n_args?"],
      ["t_print(«$10»)", "$args[10]"],
      ["$total_size = 1\nt_print(«$totalsize»)", "did you mean $total_size?"],
      ["«$counter»++", "include or load that file"],
    ],
    quiet: [
      "$lines = 3\nt_print($lines)",
      "define set_up {\n$table[1] = 2\n}\nset_up()\nt_print($table[1])",
      'search("a", 0)\nt_print($search_end, $n_args, $args[])',
      "a[1] = 1\nfor ($key in a)\nt_print($key)",
    ],
  },
  "argument-count": {
    fires: [
      ['t_print(«substring»("abc"))', "substring(string, start, [end])"],
      ['t_print(length("a", «"b"»))', "length("],
      ["t_print(«length»(.text = 1))", "length("],
      ["«insert_string»()", "insert_string("],
      ['insert_string("a", «"b"»)', "insert_string("],
      ["define add {\nfirst = $1\nreturn first + $2\n}\n«add»(1)", "add(first, $2)"],
      ["define add {\nreturn $args[1] + $args[2]\n}\n«add»(1)", "add($1, $2)"],
      ["define one {\nreturn $1\n}\none(1, «2»)", "one($1)"],
    ],
    quiet: [
      't_print(substring("abc", 1), substring("abc", 1, 2), max(1, 2, 3, 4))',
      'define length {\nreturn $1 $2\n}\nt_print(length("a", "b"))',
      'define dialog {\nreturn 1\n}\ndialog("Sure?", "Yes", "No")',
      "define f {\nif ($n_args < 2)\nreturn 0\nreturn $2\n}\nf()\nf(1, 2, 3)",
      'define f {\nif ($1 == "set")\n$value = $2\n}\nf("get")',
      "define f {\nreturn $1 && $2\n}\nf(0)",
      'define f {\nif ($1 == "")\nreturn 0\nreturn $2\n}\nf("")',
      "define f {\nfor (i = 1; i <= $args[]; i++)\nt_print($args[i])\n}\nf(1, 2, 3)",
      'raise_window("last", "focus")\nforward_word("tail", "nobell")',
      'define trace {\n}\ntrace("switched off")',
    ],
  },
  "no-value": {
    fires: [
      ["t_print(«end_of_file»())", "it is an action"],
      ["if («set_cursor_pos»(0))\nt_print(1)", "statement"],
      ["define f {\nreturn «end_of_file»()\n}\nf()", "it is an action"],
      ["define f {\nreturn\n}\nt_print(«f»())", "no `return` in f"],
      ["for (; «end_of_file»(); )\nbreak", "it is an action"],
    ],
    quiet: [
      "for (end_of_file(); $cursor > 0; backward_character())\nt_print($cursor)",
      "define find {\nreturn 7\n}\nt_print(find())",
      "define f {\nif ($1)\nreturn 1\n}\nt_print(f(1))",
      "define f {\nreturn\n}\ndefine f {\nreturn 1\n}\nt_print(f())",
    ],
  },
  "assign-to-builtin": {
    fires: [
      ["«max» = 3", "another name"],
      ["«find»[1] = 3", "another name"],
      ["define g {\n«f» = f()\n}\ndefine f {\nreturn 1\n}\ng()", "another name"],
      ["«$cursor» = 3", "set_cursor_pos"],
      ["«$empty_array»[1] = 3", "read-only"],
      ["a[1] = 1\nfor («length» in a)\nt_print(1)", "another name"],
      ["define f {\nreturn 1\n}\n«f» = 3", "another name"],
    ],
    quiet: [
      "$search_end = 3",
      "$max = 3\ncursor = 1\nt_print(cursor)",
      "define g {\nf = 3\nt_print(f)\n}\ndefine f {\nreturn 1\n}\ng()",
      "define count {\ncount = 1\nreturn count\n}\nt_print(count())",
      "a.length = 1\nt_print(a.length)",
    ],
  },
  "assign-to-argument": {
    fires: [
      ["define f {\n«$1» = 3\n}\nf(1)", "value = $1"],
      ["define f {\n«$1»[2] = 3\n}\nf($empty_array)", "value = $1"],
      ["define f {\n«$n_args»--\n}\nf(1)", "value = $n_args"],
    ],
    quiet: ["define f {\na[$1] = $1\nreturn a\n}\nf(1)", "$10 = 1"],
  },
  "function-as-variable": {
    fires: [
      ["t_print(«get_selection»)", "get_selection()"],
      ["define f {\nreturn 1\n}\nt_print(«f»)", "f()"],
    ],
    quiet: ["t_print(get_selection())", "f = 3\nt_print(f)\ndefine f {\nreturn 1\n}"],
  },
  "numeric-argument-name": {
    fires: [
      ["t_print(1, [«2»] = 3)", "by position"],
      ['t_print(1, [«" -7"»] = 3)', "by position"],
      ['t_print(1, [«""»] = 3)', "counts as the number 0"],
    ],
    quiet: ['t_print(1, [6, 7] = 3, ["7a"] = 1)', 'key = "k"\nt_print({ [2] = 3 }[2], [key] = 1)'],
  },
  "named-argument-to-action": {
    fires: [['find("a", «.type = "regex"»)', "by position"]],
    quiet: ['define find {\nreturn $args.type\n}\nfind(.type = "regex")', 'search("a", 0, .type = "regex")'],
  },
  "unread-argument": {
    fires: [
      ["define f {\no = { .width = 1 } + $args\nreturn o.width\n}\nf(.«widht» = 2)", "did you mean .width?"],
      ['define f {\nif ("a" in $args)\nreturn $args["b c"]\n}\nf(.«other» = 2)', 'it reads .a, ["b c"]'],
      ["define f {\nreturn { .a = 1, .b = 2 } + $args\n}\ndefine g {\nreturn $1\n}\ng(f(), .«a» = 2)", "by position"],
      ['search("a", 0, .«type» = "regex")', "by position"],
    ],
    quiet: [
      "define f {\nreturn ({ .a = 1 } + $args).a\n}\nf(.a = 2)",
      "define f {\no = { .a = 1 }\no += $args\ncopy = o\nreturn copy.a\n}\nf(.a = 2)",
      "define inner {\nreturn $1.a\n}\ndefine f {\nreturn inner($args)\n}\nf(.a = 2)",
      "define f {\nfor (name in $args)\nt_print(name)\n}\nf(.a = 2)",
      'define f {\nreturn $args[$1]\n}\nf("a", .a = 2)',
      "define f {\n$options = $args\n}\nf(.a = 2)",
      "define f {\nreturn $args[]\n}\nf(.a = 2)",
      "define f {\nreturn $args[6, 7]\n}\nf([6, 7] = 2)",
    ],
  },
  "overwritten-entry": {
    fires: [
      ['t_print({ «.a = 1», ["a"] = 2 }[])', "1:19"],
      ['t_print({ "a", «"b"», [1] = "c" }[])', "same key"],
      ['t_print({ «[2] = "a"», [0] = "b", , "c" }[])', "takes the number after"],
      ['t_print({ «[1, 2] = 0», [1 $sub_sep "2"] = 1 }[])', "same key"],
      ["t_print(1, «.a = 1», .a = 2)", "same key"],
    ],
    quiet: [
      't_print({ [7] = 1, ["007"] = 2, 3 }[])',
      't_print({ , "a", [0] = "b" }[])',
      "k = 5\nt_print({ [1] = 1, [0] = 0, [k] = 2, 3 }[])",
    ],
  },
};
