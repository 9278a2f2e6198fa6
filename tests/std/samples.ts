// Random calls of the standard library, each with the result that plain JavaScript gives.
import fc from "fast-check";

type Plain = string | number | Plain[] | { [key: string]: Plain };

const quote = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;

export function literal(value: Plain): string {
  if (typeof value !== "object") return typeof value === "string" ? quote(value) : String(value);
  return `{ ${Object.entries(value)
    .map(([key, each]) => `[${quote(key)}] = ${literal(each)}`)
    .join(", ")} }`;
}

const piece = fc.constantFrom(
  ..."a b B z _ 7 07 - . * \\ / ( [ ] { } ^ $ & ? ' é É → 😀".split(" "),
  " ",
  "\t",
  "\n",
  "\r",
);
const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
const short = fc.array(piece, { maxLength: 2 }).map((pieces) => pieces.join(""));
const list = fc.array(short, { maxLength: 14, size: "max" });
const small = fc.integer({ min: -16, max: 16 });
const flag = fc.constantFrom(0, 1);
const code = fc.oneof(fc.integer({ min: 1, max: 0x900 }), fc.integer({ min: 0xe000, max: 0x10ffff }));

const bytes = (string: string) => Buffer.byteLength(string);
const byteOrder = (left: string, right: string) => Buffer.compare(Buffer.from(left), Buffer.from(right));
const call = (name: string, ...args: Plain[]) => `${name}(${args.map(literal).join(", ")})`;
const named = (made: string, names: Record<string, Plain>) => `${made.slice(0, -1)}, ...${literal(names)})`;

function sample<Args extends unknown[]>(
  args: { [At in keyof Args]: fc.Arbitrary<Args[At]> },
  make: (...args: Args) => [code: string, expected: Plain],
) {
  return fc.tuple<Args>(...args).map((given) => make(...given));
}

function padded(string: string, size: number, align: string, filler: string): string {
  const missing = Math.max(0, size - [...string].length);
  const before = align === "right" ? missing : align === "center" ? missing >> 1 : 0;
  return filler.repeat(before) + string + filler.repeat(missing - before);
}

const PATTERNS = [
  "(a)|(b)",
  "([ab]+)(z?)",
  "(?<=a)([^a\n]*)",
  "^([a-z]*)(?=(7))",
  "(7)$|(0)",
  "(z*)",
  "((a)|B)\\1",
  "b",
];

function captured(string: string, pattern: string, start: number): Plain {
  const subject = Buffer.from(string).toString("latin1");
  const search = new RegExp(pattern.replace(/^\^/, "(?<![^\n])").replace("$", "(?![^\n])"), "g");
  search.lastIndex = start;
  const match = search.exec(subject);
  if (match === null) return [];
  const groups = Array.from({ length: 10 }, (_, at) => Buffer.from(match[at] ?? "", "latin1").toString());
  return { ...groups, start: match.index, end: match.index + match[0].length } as Plain;
}

export const SAMPLES = {
  trim: sample([text, fc.constantFrom("left", "right", "both")], (string, side) => [
    named(call("trim", string), { side }),
    side === "left" ? string.trimStart() : side === "right" ? string.trimEnd() : string.trim(),
  ]),
  pad: sample(
    [text, small, fc.constantFrom("left", "right", "center"), fc.constantFrom("0", "é")],
    (string, size, align, filler) => [
      named(call("pad", string, size), { align, with: filler }),
      padded(string, size, align, filler),
    ],
  ),
  repeat: sample([short, small], (string, count) => [call("repeat", string, count), string.repeat(Math.max(0, count))]),
  starts_with: sample([short, short, short], (one, two, start) => [
    call("starts_with", one + two, start),
    +(one + two).startsWith(start),
  ]),
  ends_with: sample([short, short, short], (one, two, end) => [
    call("ends_with", one + two, end),
    +(one + two).endsWith(end),
  ]),
  contains: sample([text, short], (string, part) => [call("contains", string, part), +string.includes(part)]),
  lines: sample([text], (string) => [
    call("lines", string),
    string === "" ? [] : string.replace(/\n$/, "").split("\n"),
  ]),
  words: sample([text], (string) => [call("words", string), string.match(/\S+/g) ?? []]),
  characters: sample([text], (string) => [call("characters", string), [...string]]),
  width: sample([text], (string) => [call("width", string), [...string].length]),
  code_of: sample([piece, text], (first, rest) => [call("code_of", first + rest), first.codePointAt(0)]),
  character_of: sample([code], (point) => [
    `{ code_of(character_of(${point})), ${point < 32 || point === 0xfeff ? '""' : `character_of(${point})`} }`,
    [point, point < 32 || point === 0xfeff ? "" : String.fromCodePoint(point)],
  ]),
  format: sample([text, text, text], (fixed, first, name) => [
    named(call("format", `{}${fixed.replace(/[{}]/g, "$&$&")}{é}{}`, first, 7), { é: name }),
    `${first}${fixed}${name}7`,
  ]),
  captures: sample([short, text, fc.constantFrom(...PATTERNS)], (skipped, rest, pattern) => [
    named(call("captures", skipped + rest, pattern), { start: bytes(skipped) }),
    captured(skipped + rest, pattern, bytes(skipped)),
  ]),
  regex_quote: sample([text, piece, short], (before, first, rest) => [
    `search_string(${literal(before + first + rest)}, ${call("regex_quote", first + rest)}, 0, "regex")`,
    Buffer.from(before + first + rest).indexOf(first + rest),
  ]),
  shell_quote: sample([text], (string) => [call("shell_quote", string), `'${string.replaceAll("'", "'\\''")}'`]),
  keys: sample([list], (items) => [call("keys", { ...items, x: 1 } as Plain), [...items.keys(), "x"]]),
  values: sample([list], (items) => [call("values", { ...items, x: 1 } as Plain), [...items, 1]]),
  join: sample([list, short], (items, separator) => [call("join", items, separator), items.join(separator)]),
  sort: sample([list, flag, flag], (items, nocase, reverse) => {
    const key = (item: string) => (nocase ? item.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : item);
    const sorted = items.toSorted((left, right) => byteOrder(key(left), key(right)) * (reverse ? -1 : 1));
    return [named(call("sort", items), { nocase, reverse }), sorted];
  }),
  "sort by number": sample([fc.array(fc.oneof(small, fc.integer({ min: -2147483647 }))), flag], (numbers, reverse) => {
    const rows = numbers.map((n, at) => ({ n, at }));
    const sorted = rows.toSorted((left, right) => (left.n - right.n) * (reverse ? -1 : 1));
    return [named(call("sort", rows), { numeric: 1, by: "n", reverse }), sorted];
  }),
  reverse: sample([list], (items) => [call("reverse", items), items.toReversed()]),
  unique: sample([list], (items) => [call("unique", items), [...new Set(items)]]),
  slice: sample([list, small, small], (items, start, end) => [
    call("slice", items, start, end),
    items.slice(start, end),
  ]),
  index_of: sample([list, short], (items, wanted) => [call("index_of", items, wanted), items.indexOf(wanted)]),
  paths: sample([text], (path) => [
    `{ ${["folder_of", "name_of", "extension_of"].map((name) => call(name, path)).join(", ")} }`,
    [path.replace(/[^/]*$/, ""), path.replace(/.*\//s, ""), /[^/]\.([^./]*)$/.exec(path)?.[1] ?? ""],
  ]),
};

/** Code that prints a value of the same shape as `shape`, and what that prints for `shape` itself. No editor can ask for a type. */
export function printing(code: string, shape: Plain): { code: string; prints: string } {
  const parts = (path: string, value: Plain): [string, string][] =>
    typeof value === "object"
      ? [
          [`${path}[]`, String(Object.keys(value).length)],
          ...Object.entries(value).flatMap(([key, each]) => parts(`${path}[${quote(key)}]`, each)),
        ]
      : [[path, String(value)]];
  const all = parts("result", shape);
  return {
    code: `result = ${code}\nt_print(${all.map(([path]) => `${path} "|"`).join(" ")} "\\n")\n`,
    prints: `${all.map(([, shown]) => `${shown}|`).join("")}\n`,
  };
}
