import type { RuleCases } from "./cases.ts";

export const casesOfFlow: Record<string, RuleCases> = {
  "unset-variable": {
    fires: [
      ["t_print(«x»)\nx = 1", "set x before"],
      ["total = 1\nt_print(«totla», totla)", "did you mean total?"],
      ["t_print(«cursor»)", "did you mean $cursor?"],
      ["x = 1\ndefine f {\nreturn\n}\nt_print(«x»)", "end at each `define`"],
      ["x = 1\ndefine f {\nreturn «x»\n}\nf()", "does not see outer locals"],
      ["a[1] = 1\nk = 0\nfor (k in a)\nt_print(k)\nt_print(«k»)", "leaves k unset"],
      ["for (i = 0; i < 3; i++)\n«sum» += i", "nothing sets sum"],
      ['for (i = 0; i < 3; i++)\nif (i > 0)\ns = «s» "x"', "set s before"],
      ["for (i = 0; i < 3; i++) {\nt_print(«last»)\nlast = i\n}", "set last before"],
      ['while («pos» >= 0)\npos = search("a", 0)', "set pos before"],
      ["if ($cursor) {\nx = 1\nreturn\n}\nt_print(«x»)", "set x before"],
      ["if ($cursor)\nx = 1\nelse\nt_print(«x»)", "set x before"],
      ["delete «a»[]\na[1] = 1", "set a before"],
      ["«a»[1][2] = 1", "nothing sets a"],
    ],
    quiet: [
      "if (!$cursor)\nx = 1\nif (!$cursor)\nt_print(x)",
      "for (i = 0; i < 3; i++) {\nif (i > 0)\nt_print(last)\nlast = i\n}",
      "for (i = 0; i < 3; i++) {\nt_print(i && last)\nlast = i\n}",
      "for (i = 0; i < 3; i++) {\nif (i == 0) {\nx = 1\ncontinue\n}\nt_print(x)\n}",
      "for (i = 0; i < 3; i++) {\nfor (j = 0; j < i; j++)\nt_print(last)\nlast = i\n}",
      "for (i = 0; i < 3; i++) {\nif (i > 0)\nt_print(a[0])\na[i] = a[]\n}",
      "for (i = 0; i < 3; i += step)\nstep = 1",
      "for (i = 0; i < 3; i++)\nx = i\nt_print(x)",
      "for (i = 0; ; i++) {\nif (i > 0)\nbreak\nx = 1\n}\nt_print(x)",
      "for (i = 0; i < 3; i++)\nx = i == 0 || x",
      "a[1] = 1\nfor (k in a)\nbreak\nt_print(k)",
      "a[1] = 1\nfor (k in a)\nt_print(k)\nfor (k in a)\nt_print(k)",
      "a[1] = a[]",
    ],
  },
  "unused-variable": {
    fires: [
      ["«x» = 1", "call it $x"],
      ["«count» = 0\ncount++\ncount += 2", "remove it"],
      ["define f {\n«table»[1] = 2\n}", "remove it"],
      ["$total = 0\n«total» = 1", "did you mean $total?"],
    ],
    quiet: [
      "x = 1\nt_print(x)",
      "$x = 1",
      "x = 1\nt_print(x++)",
      "a[1] = 1\nfor (k in a)\nt_print(1)",
      'dummy = search("a", 0)',
      "k = 1\n$a[k] = 2",
    ],
  },
  "unreachable-code": {
    fires: [
      ["return\n«t_print(1)\nt_print(2)»", "`return` on line 1"],
      ["while (1) {\nbreak\n«t_print(1)»\n}", "`break` on line 2"],
      ["if ($cursor)\nreturn\nelse\nreturn\n«t_print(1)»", "every branch"],
      ["for (;;)\nreturn\n«t_print(1)»", "no `break`"],
    ],
    quiet: [
      "if ($cursor)\nreturn\nt_print(1)",
      "while (1)\nif (!$cursor)\nbreak\nt_print(1)",
      "if (0)\nt_print(1)",
      "if (1)\nreturn\nt_print(1)",
      "return\ndefine f {\nreturn\n}\nt_print(1)",
      "while ($cursor)\nreturn\nt_print(1)",
    ],
  },
  "stray-token": {
    fires: [["t_print(1)\n«}»\nt_print(2)", "remove it"]],
    quiet: ["{\nt_print(1)\n}\nt_print(2)"],
  },
};
