import { MacroArray } from "../runtime/array.ts";
import { KeyIterator } from "../runtime/iteration.ts";
import type { Key } from "../runtime/keys.ts";
import type { Bytes } from "../text/bytes.ts";
import { ALL, type Difference, MOTIF, NG } from "./difference.ts";
import { sharedArrays } from "./shared-arrays.ts";

const SMALLEST = -0x80000000;

class WatchedKeys extends KeyIterator {
  private hasLostNext = false;

  constructor(
    array: MacroArray,
    private readonly stop: () => never,
  ) {
    super(array);
  }

  override noteDeletion(key: Key | undefined): void {
    const { upcoming } = this;
    super.noteDeletion(key);
    this.hasLostNext ||= upcoming !== this.upcoming;
  }

  override next(): Bytes | undefined {
    return this.hasLostNext ? this.stop() : super.next();
  }
}

export const LANGUAGE: readonly Difference[] = [
  {
    id: "stack",
    editors: ALL,
    what: "the stack of 1,024 slots overflows",
    remedy:
      "each call takes 4 slots, and one for each argument and local; loop over a list of pending work instead of recursing",
    example: "define down(n) {\n    return n == 0 ? 0 : down(n - 1)\n}\nt_print(down(400))",
  },
  {
    id: "unbuilt-file",
    editors: ALL,
    what: "a loaded file cannot use the new syntax",
    remedy: "include the file instead, or load what `nmac build` makes of it",
    example: 'write_file("x = { 1 }\\n", "new.nm")\nload_macro_file("new.nm")',
  },
  {
    id: "size-limits",
    editors: ALL,
    what: "a macro has limits of size",
    remedy: "move a part into a function of its own; `nmac build` splits long strings and large literals",
    example: 'include std\nwrite_file(repeat("x = 1\\n", 2000), "big.nm")\nload_macro_file("big.nm")',
  },
  {
    id: "not-buildable",
    editors: ALL,
    what: "this cannot run, since it cannot be built",
    remedy: "`nmac build` lists all that it refuses",
    example: "include std\nt_print(inspect(1))",
  },
  {
    id: "lowest-quotient",
    editors: ALL,
    what: "dividing the lowest number by -1 crashes the editor",
    remedy: "negate the number instead",
    example: "t_print((-2147483647 - 1) / -1)",
    runtime: ({ stop }) => ({
      beforeDivision: (dividend, divisor) => dividend === SMALLEST && divisor === -1 && stop(),
    }),
  },
  {
    id: "array-unequal",
    editors: MOTIF,
    what: "`!=` with an array ignores its error, and goes on with a damaged stack",
    remedy: "compare the elements, or the sizes `a[]`",
    example: 'x = $empty_array != 1\nt_print("went on")',
    atFault: ({ message }, code) => message === "incompatible types to compare" && code.includes("!="),
  },
  {
    id: "shared-arrays",
    editors: NG,
    what: "assigning an array does not copy it, so a change shows in every variable that holds it",
    remedy: "`array + {}` copies one level in every editor, and a declared parameter is a copy",
    example: "a = { 1 }\nb = a\nb[0] = 2\nt_print(a[0])",
    prints: "2",
    runtime: sharedArrays,
  },
  {
    id: "args-from-0",
    editors: NG,
    what: "the array `$args` has its arguments under 0, 1 and so on",
    remedy: "`nmac build` mends that in a function; in a loaded file, use `$args[n]` and `$n_args`",
    example: 'write_file("define f {\\nfor (k in $args) t_print(k)\\n}\\n", "f.nm")\nload_macro_file("f.nm")\nf("a")',
    prints: "0",
    runtime: () => ({
      // Only a macro that `nmac` starts gets names this way.
      allArguments: (named, positional) => MacroArray.ofEntries([...positional.entries(), ...(named?.entries() ?? [])]),
    }),
  },
  {
    id: "large-number",
    editors: NG,
    what: "a number above 2147483647 is 0",
    remedy: "the lowest number is `-2147483647 - 1`",
    example: "t_print(2147483648)",
    prints: "0",
    literal: (value, spelling) => (typeof value === "number" && Number(spelling) > 0x7fffffff ? 0 : value),
  },
  {
    id: "large-power",
    editors: NG,
    what: "a power that does not fit keeps its lowest 32 bits, or is 0",
    remedy: "keep it below 2147483648",
    example: "t_print(3 ^ 21)",
    prints: "1870418611",
    runtime: ({ note }, usual) => ({
      power(base, exponent) {
        const [ours, exact] = [usual.power(base, exponent), base ** exponent];
        const theirs = ours !== SMALLEST ? ours : Math.abs(exact) < 2 ** 63 ? exact | 0 : 0;
        if (theirs !== ours) note();
        return theirs;
      },
    }),
  },
  {
    id: "version",
    editors: NG,
    what: "`$VERSION` is the year of the release times 1,000, plus its number",
    remedy: "compare it with `>=`",
    example: "t_print($VERSION)",
    prints: "2025001",
    calls: { $VERSION: () => ({ result: 2025001 }) },
  },
  {
    id: "deleted-next-key",
    editors: NG,
    what: "deleting the next key inside a `for … in` reads garbage, or crashes",
    remedy: "loop with `for … of`, which sees the array as it was",
    example: 'a = split("x,y,z", ",")\nfor (k in a) {\n    t_print(k)\n    delete a[1]\n}',
    runtime: ({ stop }, usual) => ({
      iterate: (array) => (typeof array === "object" ? new WatchedKeys(array, stop) : usual.iterate(array)),
    }),
  },
  {
    id: "fatal-errors",
    editors: NG,
    what: "some errors abort the editor",
    remedy: "mend the error",
    example: "x = 1\nx[0] = 2",
    atFault: ({ message }) => /^(cannot assign array element of non-array|Too many elements in array)/.test(message),
    refuses: { "*action": ({ args }) => args.some((each) => typeof each === "object") },
  },
  {
    id: "name-after-define",
    editors: NG,
    what: "a function's name must follow `define` on the same line",
    remedy: "`nmac fmt` joins the lines",
    example: "define \nf {\n}",
    inText: ({ items, source }) =>
      items.find(
        (item) =>
          item.kind === "definition" &&
          !/^define[ \t]+[a-z]/i.test(source.text.slice(item.start, item.name.start + 1).replace(/\\\n/g, " ")),
      ),
  },
  {
    id: "hyphens",
    editors: NG,
    what: "a hyphen is a minus, even in the name of an action",
    remedy: "put blanks around a minus",
    example: "end = 5\nof = 1\nfile = 1\nt_print(end-of-file)",
    atFault: ({ message }) => /^(reading non-variable|variable not set): \w+-/.test(message),
  },
];
