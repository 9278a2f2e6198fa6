import { PatternProblem, parsePattern } from "../../../src/regex/parser.ts";
import { SEARCH_TYPES, type SearchType } from "../../../src/regex/search.ts";
import { childrenOf, type Node } from "../../../src/regex/tree.ts";
import type { Random } from "../programs/random.ts";

export interface Sample {
  readonly pattern: string;
  readonly type: SearchType;
  readonly replacement: string;
  readonly texts: readonly string[];
}

// Few different letters make matches, near misses and backtracking likely.
const LETTERS = [..."aaaaabbbbAB"];
const TEXT = [...LETTERS, ...LETTERS, ..."c1  \n\n.-_"];
const RARE_TEXT = [..."\t\r\v]^\\&$~7\xe9\x80"];
const SHORTCUTS = [..."dDlLsSwWwyY"].map((letter) => `\\${letter}`);
const ESCAPES = String.raw`\n \n \t \. \- \x61 \X42 \0141 \040 \& \\ \] \xe9 \r`.split(" ");
const CLASS_MEMBERS = [
  ..."aabbAB1 .-^]_",
  ...String.raw`a-b A-Z a-z Z-a 0-9 \n \d \s \w \l \W \S \] \- \x61 \xe9 -b`.split(" "),
];
const COUNTS = "{2} {2} {3} {1} {,2} {1,2} {2,3} {2,} {0,1} {} {1,} {0,3}".split(" ");
const OPENERS = ["(", "(", "(", "(", "(?:", "(?:", "(?i", "(?I", "(?n", "(?N"];
const DEBRIS = [..."()[]{}*+?|\\^$<>-,01#=!x", "(?", "(?#", "{0}", "{3,2}", "\\q", "\\0", "[^"];
const REPLACEMENT_PARTS = String.raw`& & \1 \1 \2 \3 \u \U \l \L x Y , \n \\ \& \x41 \0 \q $1 $& \ `.split(" ");

class PatternMaker {
  private opened = 0;
  private readonly closed: number[] = [];

  constructor(
    private readonly random: Random,
    private readonly extraLiterals: readonly string[],
  ) {}

  /** A `solid` pattern cannot match the empty string, so it may be repeated. A `bounded` one suits a look-behind. */
  choice(depth: number, solid: boolean, bounded: boolean): string {
    const options = this.random.chance(0.3) ? 3 : 1;
    return this.random.several(1, options, () => this.sequence(depth, solid, bounded)).join("|");
  }

  private sequence(depth: number, solid: boolean, bounded: boolean): string {
    const length = this.random.between(solid || this.random.chance(0.95) ? 1 : 0, 3);
    const solidAt = solid ? this.random.between(0, length - 1) : -1;
    return Array.from({ length }, (_, index) => this.piece(depth, index === solidAt, bounded)).join("");
  }

  private piece(depth: number, solid: boolean, bounded: boolean): string {
    const { random } = this;
    if (!solid && random.chance(0.15)) return random.pick(["^", "$", "<", ">", "<", ">", "\\B", "(?#a)"]);
    if (!solid && depth > 0 && random.chance(0.15)) {
      const opener = random.pick(["(?=", "(?!", "(?<=", "(?<!"]);
      return `${opener}${this.choice(depth - 1, false, opener.includes("<"))})`;
    }
    if (random.chance(0.55)) return this.atom(depth, solid, bounded);
    const counts = [...COUNTS, ..."***+++++???"].filter(
      (count) => !(solid && /^[*?]|\{[0,}]/.test(count)) && !(bounded && /[*+]|[{,]\}/.test(count)),
    );
    return this.atom(depth, true, bounded) + random.pick(counts) + (random.chance(0.3) ? "?" : "");
  }

  private atom(depth: number, solid: boolean, bounded: boolean): string {
    const { random } = this;
    if (depth > 0 && random.chance(0.35)) {
      const opener = random.pick(OPENERS);
      const number = opener === "(" ? ++this.opened : 0;
      const body = this.choice(depth - 1, solid, bounded);
      if (number > 0 && number < 10) this.closed.push(number);
      return `${opener}${body})`;
    }
    if (!bounded && this.closed.length > 0 && random.chance(0.2)) return `\\${random.pick(this.closed)}`;
    return random
      .weighted([
        { weight: 10, make: () => random.pick([...LETTERS, ...this.extraLiterals, " "]) },
        { weight: 3, make: () => "." },
        { weight: 3, make: () => random.pick(SHORTCUTS) },
        { weight: 1, make: () => random.pick(ESCAPES) },
        { weight: 3, make: () => this.byteClass() },
      ])
      .make();
  }

  private byteClass(): string {
    const members = this.random.several(1, 3, () => this.random.pick(CLASS_MEMBERS));
    return `[${this.random.chance(0.3) ? "^" : ""}${members.join("")}]`;
  }
}

/** How deep loops nest. Each level can make a failing search exponentially slower, in NEdit as here. */
function loopDepth(node: Node): number {
  return Math.max(0, ...childrenOf(node).map(loopDepth)) + (node.kind === "repeat" && node.max > 3 ? 1 : 0);
}

/** Mostly valid; one in six has had a typing accident. */
function anyPattern(random: Random, extraLiterals: readonly string[]): string {
  const pattern = new PatternMaker(random, extraLiterals).choice(random.between(0, 3), random.chance(0.7), false);
  if (random.chance(5 / 6)) return pattern;
  const at = random.between(0, pattern.length);
  return pattern.slice(0, at) + random.pick([...DEBRIS, ""]) + pattern.slice(at + random.between(0, 1));
}

function randomPattern(random: Random, extraLiterals: readonly string[], deepestLoop: number): string {
  const pattern = anyPattern(random, extraLiterals);
  const tree = parsePattern(pattern, { ignoreCase: false, delimiters: 0n, utf8: false });
  const tame = tree instanceof PatternProblem || loopDepth(tree) <= deepestLoop;
  return tame ? pattern : randomPattern(random, extraLiterals, deepestLoop);
}

/** `extraCharacters` join the alphabet of both patterns and texts. */
export function randomSample(random: Random, extraCharacters: readonly string[] = [], deepestLoop = 2): Sample {
  const alphabet = [...TEXT, ...extraCharacters, ...extraCharacters];
  const text = (fewest: number, most: number): string =>
    random.several(fewest, most, () => random.pick(random.chance(0.04) ? RARE_TEXT : alphabet)).join("");
  const type = random.chance(0.7) ? "regex" : random.pick(SEARCH_TYPES);
  return {
    type,
    pattern: type.startsWith("regex") ? randomPattern(random, extraCharacters, deepestLoop) : text(1, 2),
    replacement: random.several(0, 4, () => random.pick(REPLACEMENT_PARTS)).join(""),
    texts: [text(0, 6), text(6, 13), random.several(4, 10, () => random.pick(["a", "a", "b"])).join("")],
  };
}
