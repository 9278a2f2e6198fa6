// Random programs that are rich in what `--modernize` rewrites, and in near misses that it must leave alone.
import { generateProgram } from "./program.ts";
import { Random } from "./random.ts";

const ARRAYS = ["a", "b", "$g", "$h"];
const SHOW = `define show {
    shown = ""
    for (key in $1)
        shown = shown key "=" $1[key] ";"
    return shown
}
define bump {
    $g["n" $g[]] = ++$ticks
    return $ticks
}
define both {
    t_print(show($1) "|" $2 "\\n")
}
`;

class Writer {
  private comments = 0;

  constructor(private readonly random: Random) {}

  private line(code: string): string {
    const { random } = this;
    const comment = (): string => `# note ${++this.comments}${random.pick(["", "", " }", ' "', " \\ "])}`;
    const above = random.chance(0.08) ? `${random.pick([comment(), ""])}\n` : "";
    return `${above}${code}${random.chance(0.2) ? ` ${comment()}` : ""}\n`;
  }

  private value(): string {
    const plain = ["1", "-2", '"x"', "x", "y", "x++", 'x "-" \\\n y', "$ticks", "length(y)", "(x || 5)"];
    return this.random.pick(this.random.chance(0.75) ? plain : ["bump()", "$g[]", "$h[]", "show($g)", "x ? 3 : 4"]);
  }

  private table(): string {
    const { random } = this;
    const name = random.pick(ARRAYS);
    const isList = random.chance(0.3);
    const key = (): string =>
      random.pick(['"k"', '"if"', '"a b"', '"07"', '""', "2", "-1", "x", "x++", "1, y", `${name}[]`]);
    const entries = Array.from({ length: random.between(1, 6) }, (_, at) =>
      this.line(`${name}[${isList ? at : key()}] = ${this.value()}`),
    );
    const clearing = random.chance(0.4) ? this.line(`${name} = $empty_array`) : "";
    return clearing + entries.join("") + this.line(`t_print(show(${name}) "\\n")`);
  }

  private choice(mayReturn: boolean): string {
    const { random } = this;
    const lead = random.pick(mayReturn ? ["x =", "y =", "return"] : ["x =", "y =", "$ticks ="]);
    const branch = (head: string): string => {
      const value = lead === "y =" || lead === "return" ? this.value() : random.pick(["1", "x + 2", "bump()", "0"]);
      const statement = `${random.chance(0.1) ? "y =" : lead} ${value}`;
      return random.pick([
        `${head} ${statement}\n`,
        this.line(head) + this.line(statement),
        `${head} {\n${statement}\n}\n`,
      ]);
    };
    const condition = (): string =>
      random.pick(["x", "x > 2", '(y "") == "x"', "bump() % 2", "!x", "x++ % 2", "x ? 0 : 1", ""]);
    const more = random.several(0, 2, () => branch(`else if (${condition()})`));
    return branch(`if (${condition()})`) + more.join("") + (random.chance(0.85) ? branch("else") : "");
  }

  statements(depth: number, mayReturn: boolean): string {
    const { random } = this;
    const inner = (): string => this.statements(depth - 1, mayReturn);
    const kinds = [
      () => this.table(),
      () => this.choice(mayReturn),
      () => this.line('t_print(x, y "\\n")'),
      () => this.line(`spare${random.between(1, 2)} = 1`),
      ...(depth > 0
        ? [
            () => `for (i${depth} = 0; i${depth} < 2; i${depth}++) {\n${inner()}}\n`,
            () => `if (x) {\n${inner()}} else {\n${inner()}}\n`,
          ]
        : []),
    ];
    return random.several(1, 4, () => random.pick(kinds)()).join("");
  }

  program(): string {
    const { random } = this;
    const copies = random.pick([
      ["x = $1", "y = $2"],
      ["x = $1", "y = $1"],
      ["y = $2", "x = $1"],
      ["x = $1", "x = $2", "y = 0"],
    ]);
    const f = `define f${random.pick([" ", "\n"])}{\n${copies.map((copy) => this.line(copy)).join("")}${this.statements(1, true)}return $n_args\n}\n`;
    // A caller sees whether a result is the global itself, and a function whether its argument is.
    const pick = "define pick {\nif ($1)\nreturn $g\nelse\nreturn $h\n}\n";
    const fill = `define fill {\nx = 1\ny = 2\n${this.table()}t_print(show($1))\n}\n`;
    const calls = [
      "t_print(f(1, 2))",
      "t_print(f(0, 3, 4))",
      "t_print(f(2, 1, .more = 1))",
      "both(pick(1), bump())",
      "fill($g)",
    ];
    const start = "$ticks = 0\n$g = $empty_array\n$h = $empty_array\nx = 0\ny = 1\n";
    return (
      SHOW +
      f +
      pick +
      fill +
      start +
      this.statements(2, false) +
      random.several(1, 4, () => this.line(random.pick(calls))).join("")
    );
  }
}

/** Even seeds give those; odd ones give the programs of the general grammar. */
export function generateOldProgram(seed: number): string {
  return seed % 2 === 0 ? new Writer(new Random(seed)).program() : generateProgram(seed);
}
