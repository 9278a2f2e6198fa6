import type { RuleCases } from "./cases.ts";

const LIST = 'l = split($file_name, ".")\n';

export const casesOfValues: Record<string, RuleCases> = {
  "wrong-type": {
    fires: [
      ['t_print(«"a"» + "b")', "side by side"],
      ['s = "n: " 1\nt_print(1 + «s»)', "side by side"],
      ['s = ""\ns += «"x"»', "side by side"],
      ["t_print(length(«{ 1 }»))", "a[]"],
      ['t_print(«split("a", ",")»)', "inspect"],
      ['a[1] = 2\nt_print("a: " «a»)', "inspect"],
      ['if ($file_name < «"m"»)\nbeep()', "string_compare(a, b) < 0"],
      ['a = "pear"\nb = "fig"\nif («a» >= b)\nbeep()', "string_compare"],
      ['if («"yes"»)\nbeep()', 'text != ""'],
      ["a = {}\nif («a»)\nbeep()", "a[]"],
      ["a = {}\nt_print(«a» + 1)", "a[]"],
      ["a = {}\nt_print(«a» == {})", "compare their elements"],
      ['s = "abc"\nt_print(«s»[0])', "substring"],
      ["for (k in «$cursor»)\nt_print(k)", "{}"],
      ['t_print(substring("abc", «"x"»))', "its start"],
      ["t_print($a[«{ 1, 2 }»])", "a[i, j]"],
    ],
    quiet: [
      't_print("1" + " 2", "" + 1)',
      'x = "none"\nx = 3\nt_print(x + 1)',
      'x = "a"\nif (!$cursor)\nx = {}\nt_print(x[])',
      "a = { 1 } + { 2 }\nt_print((a - a)[], a in a)",
      "define length { return 1 }\nt_print(length({ 1 }))",
      't_print(("1" 2) + 1, "a" == 1)',
      'if (0)\nt_print("a" + 1)',
    ],
  },
  "division-by-zero": {
    fires: [
      ["t_print(1 / «0»)", "fail"],
      ["x = 4\nx %= «(0)»", "fail"],
      ["n = 0\nt_print(8 / «n»)", "fail"],
    ],
    quiet: ["t_print(0 / 1)", "n = 0\nn++\nt_print(8 / n)", "step = 0\nif (step)\nt_print(8 / step)"],
  },
  "unknown-field": {
    fires: [
      ["p = { .width = 1 }\nt_print(p.«widht»)", "did you mean .width?"],
      ['p = { .x = 1, .y = 2 }\nt_print(«p["z"]»)', "it has .x, .y"],
      ["p = { 1, 2 }\nt_print(«p[2]»)", "it has [0], [1]"],
      ["p = { .x = 1 }\np.«n»++", "it has .x"],
      ["$p = { .x = 1 }\ndefine f { return $p.«z» }", "it has .x"],
    ],
    quiet: [
      "p = { .x = 1 }\np.y = 2\nt_print(p.y)",
      'p = { .x = 1 }\nif ("y" in p)\nt_print(p.y)',
      'k = "y"\np = { .x = 1 }\np[k] = 2\nt_print(p.y)',
      "define f {\no = { .x = 1 } + $args\nreturn o.y\n}\nf(.y = 1)",
      "p = { .x = 1 }\np += { .y = 2 }\nt_print(p.y)",
      "p = { 1 }\nif (p[] > 1)\nt_print(p[1])",
      "p = { .x = 1 }\ndelete p.y",
      "$p = { .x = 1 }\ndefine f { $p.y = 1 }\nf()\nt_print($p.y)",
    ],
  },
  "duplicate-function": {
    fires: [["define «f» { return 1 }\ndefine f { return 2 }", "replaces"]],
    quiet: ["define f {\n}\ndefine f { return 2 }", "define f { return }\ndefine f { return 2 }"],
  },
  "search-as-condition": {
    fires: [
      ['if («search("a", 0)»)\nbeep()', "!= -1"],
      ['if (!«search_string($file_name, "a", 0)»)\nbeep()', "== -1"],
      ['while ($cursor && («search("a", 0)»))\nbeep()', "!= -1"],
      ['at = search("a", 0)\nif («at»)\nbeep()', "!= -1"],
      ['include std\nt_print(«index_of({ 1 }, 2)» ? "in" : "out")', "!= -1"],
    ],
    quiet: [
      'if (search("a", 0) != -1)\nbeep()',
      'if (search("a", 0) + 1)\nbeep()',
      'if (!search_string($file_name, "^a", 0, "regex"))\nbeep()',
      'at = search("a", 0)\nif (at == -1)\nreturn\nif (at)\nbeep()',
      't_print(-search("a", 0))',
    ],
  },
  "list-order": {
    fires: [
      [`${LIST}for (i in «l»)\nt_print(l[i])`, "for (value of list)"],
      [`${LIST}s = ""\nfor (i in «l»)\ns = s l[i]`, "of list"],
      ["l = {}\nl[l[]] = 1\nm = {}\nfor (i in «l»)\nm[m[]] = l[i]", "of list"],
      ["for (i in «{ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 }»)\ninsert_string(i)", "of list"],
    ],
    quiet: [
      `${LIST}n = 0\nfor (i in l)\nn += length(l[i])`,
      `${LIST}for (i in l)\nt_print("-")`,
      `${LIST}for (part of l)\nt_print(part)`,
      'l = split("a b c", " ")\nfor (i in l)\nt_print(l[i])',
      "l = { 1, 2, 3 }\nfor (i in l)\nt_print(l[i])",
      'l["a" $cursor] = 1\nfor (k in l)\nt_print(k)',
    ],
  },
};
