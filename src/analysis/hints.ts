import { builtins } from "../builtins/table.ts";
import { isStdName } from "../std/library.ts";
import type { Program, Variable } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { nearestNames } from "../text/spelling.ts";
import { writesOf } from "./control.ts";
import { type Body, isBare } from "./names.ts";
import { remembered } from "./remembered.ts";

/** About 100 words against the built-ins. A file with more unknown names lacks a library; they are not all slips. */
const MOST_COMPARISONS = 40_000;

/** Finds the nearest name. It gathers its candidates only when first asked, and compares each word once. */
export function speller(gather: () => Iterable<string>): (word: string) => string | undefined {
  const hints = new Map<string, string | undefined>();
  let candidates: string[] | undefined;
  return (word) => {
    candidates ??= [...gather()];
    if (!hints.has(word) && hints.size * candidates.length < MOST_COMPARISONS)
      hints.set(word, nearestNames(word, candidates)[0]);
    return hints.get(word);
  };
}

export function offering(name: string | undefined): string | undefined {
  return name && `did you mean ${name}?`;
}

/** What stands here for the constants of other languages. */
export const FOREIGN_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ["true", "1"],
  ["false", "0"],
]);

const FOREIGN_FUNCTIONS: readonly (readonly [names: readonly string[], hint: string])[] = [
  [["sprintf"], 'join the parts, as in "n = " n, or use `format` of the standard library'],
  [
    ["printf", "println", "puts", "echo"],
    "t_print prints its arguments, and `format` of the standard library lays them out",
  ],
  [["len", "strlen"], "length(text) counts the bytes of a text, and a[] the elements of an array"],
  [["substr"], "did you mean substring?"],
];

/** The hint for a function that other languages have. */
export function foreignHint(name: string): string | undefined {
  return FOREIGN_FUNCTIONS.find(([names]) => names.includes(name))?.[1];
}

/** Whether a name is worth suggesting: a routine that needs a screen would only give the next error. */
export function isUsable(name: string): boolean {
  return builtins.get(name)?.support !== "refused";
}

/** For each variable that a body can give a value, where it first does so, and where its first loop ends. */
const settersIn = remembered((body: Body) => {
  const setters = new Map<string, { readonly start: number; loopEnd: number }>();
  walk(body, (node) => {
    for (const { variable, role } of writesOf(node)) {
      if (role === "update") continue;
      const setter = setters.get(variable.name) ?? { start: variable.start, loopEnd: Infinity };
      if (role === "loop") setter.loopEnd = Math.min(setter.loopEnd, node.end);
      setters.set(variable.name, setter);
    }
  });
  return setters;
});

/** `sign (x / 100)` looks like a concatenation. A name of the library is more likely a missing include. */
export function hintForCalledVariable(name: string, body: Body): string | undefined {
  if (!settersIn(body).has(name) || isStdName(name)) return undefined;
  return `\`(\` after a name makes a call, even after a blank; to join the variable with what follows, write (${name}) (…)`;
}

type Read = Pick<Variable, "name" | "start">;

function tooEarlyOrLate({ name, start }: Read, body: Body): string | undefined {
  const setter = settersIn(body).get(name);
  if (setter === undefined) return undefined;
  const isInDefault = body.kind === "definition" && start < body.body.start;
  if (isInDefault && isBare(name)) return "a default can use only the parameters before it";
  if (start < setter.loopEnd) return `set ${name} before this line`;
  return `a \`for … in\` that runs to its end leaves ${name} unset; copy it inside the loop`;
}

/** Says why a variable has no value, in the same words before a program runs and after it has failed. */
export class VariableHints {
  private readonly topLevelSetters = new Map<string, number>();
  private readonly nearGlobal = speller(() => this.globals);
  private readonly nearLocal = remembered((body: Body) => speller(() => [...settersIn(body).keys()].filter(isBare)));

  constructor(
    private readonly program: Program,
    /** The variables that exist outside any one body, built-in ones included. */
    private readonly globals: ReadonlySet<string>,
  ) {
    for (const body of program.items.toReversed())
      if (body.kind === "topLevel")
        for (const [name, { start }] of settersIn(body)) this.topLevelSetters.set(name, start);
  }

  forGlobal(read: Read, body: Body): string | undefined {
    const { name } = read;
    if (/^\$\d+$/.test(name)) return "arguments run from $1 to $9; the tenth is $args[10]";
    const local = settersIn(body).has(name.slice(1)) ? `did you mean ${name.slice(1)}?` : undefined;
    return tooEarlyOrLate(read, body) ?? local ?? offering(this.nearGlobal(name));
  }

  forLocal(read: Read, body: Body): string {
    return tooEarlyOrLate(read, body) ?? this.forNeverSet(read.name, body);
  }

  private forNeverSet(name: string, body: Body): string {
    if (this.globals.has(`$${name}`)) return `did you mean $${name}?`;
    const other = this.topLevelSetters.get(name);
    if (other !== undefined) {
      const why =
        body.kind === "definition" ? "a function does not see outer locals" : "top-level locals end at each `define`";
      return `line ${this.program.source.lineAt(other)} sets another ${name}: ${why}; call it $${name} to share it`;
    }
    if (FOREIGN_CONSTANTS.has(name)) return `there are no booleans; use ${FOREIGN_CONSTANTS.get(name)}`;
    const hint = offering(this.nearLocal(body)(name) ?? this.nearGlobal(name));
    return hint ?? `nothing sets ${name}; text needs quotes: "${name}"`;
  }
}
