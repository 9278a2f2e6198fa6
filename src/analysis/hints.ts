import type { Program, Variable } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { didYouMean } from "../text/spelling.ts";
import { writesOf } from "./control.ts";
import { type Body, isBare } from "./names.ts";
import { remembered } from "./remembered.ts";

/** About 100 words against the built-ins. A file with more unknown names lacks a library; they are not all slips. */
const MOST_COMPARISONS = 40_000;

/** `didYouMean` that gathers its candidates only when first asked, and compares each word once. */
export function speller(gather: () => Iterable<string>): (word: string) => string | undefined {
  const hints = new Map<string, string | undefined>();
  let candidates: string[] | undefined;
  return (word) => {
    candidates ??= [...gather()];
    if (!hints.has(word) && hints.size * candidates.length < MOST_COMPARISONS)
      hints.set(word, didYouMean(word, candidates));
    return hints.get(word);
  };
}

const FOREIGN_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ["true", "there are no booleans; use 1"],
  ["false", "there are no booleans; use 0"],
]);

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
    return tooEarlyOrLate(read, body) ?? local ?? this.nearGlobal(name);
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
    const hint = FOREIGN_CONSTANTS.get(name) ?? this.nearLocal(body)(name) ?? this.nearGlobal(name);
    return hint ?? `nothing sets ${name}; text needs quotes: "${name}"`;
  }
}
