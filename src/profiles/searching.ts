import { consumableBytes, lookBehindSpan, mostBytes } from "../regex/analysis.ts";
import { NEWLINE } from "../regex/byte-set.ts";
import { isRegexType } from "../regex/search.ts";
import { type Anchor, isCounted, isSingleStep, type Node, nodesOf, type RepeatNode, widthOf } from "../regex/tree.ts";
import { type Bytes, isAscii } from "../text/bytes.ts";
import { ALL, type Difference, MOTIF, NG, NOT_XNEDIT, XNEDIT } from "./difference.ts";
import { DEEPEST_MATCH, DepthGauge, misreading, TooDeep, Unforgetting } from "./scanners.ts";
import type { Query, Searching } from "./search-call.ts";

const LONGEST_TEXT = 5118;
const LONGEST_REGEX = 32000;
const NOTHING: Node = { kind: "sequence", items: [] };
const SHORT_ESCAPE = /\\(x[\da-f]|0[0-7]{1,2})$/i;
const INSERTION = /(?<!\\)&|\\[1-9]/g;

const matchesAtAll = ({ matches }: Searching): boolean => matches.length > 0;
const isLoop = (node: Node): node is RepeatNode => node.kind === "repeat" && !isSingleStep(node.body);
const isLazyFromZero = (node: Node): boolean => isLoop(node) && node.lazy && node.min === 0 && isCounted(node);
const isLeftOut = (node: Node): boolean => isLoop(node) && isCounted(node) && (node.min === node.max || node.min === 0);
const isAnchor = (node: Node, ...anchors: Anchor[]): boolean => node.kind === "anchor" && anchors.includes(node.anchor);
const isCountedDot = (node: Node): boolean =>
  node.kind === "repeat" && node.body.kind === "character" && isCounted(node);
const asByte = (node: Node): Node => (node.kind === "character" ? { ...node, kind: "byte" } : node);

function lookBehindsWithLineStart({ nodes }: Query) {
  return nodes.flatMap((node) =>
    node.kind === "look" && node.behind && nodesOf(node).some((part) => isAnchor(part, "lineStart")) ? [node] : [],
  );
}

function hasLineOver(text: Bytes, length: number): boolean {
  for (let start = 0; start + length < text.length; ) {
    const last = text.lastIndexOf("\n", start + length);
    if (last < start) return true;
    start = last + 1;
  }
  return false;
}

/** Whether one attempt could pass over so many bytes. It spares most searches a closer look. */
function couldSpan(searching: Searching, bytes: number): boolean {
  const [tree = NOTHING] = searching.query.nodes;
  if (searching.subject.length <= bytes || mostBytes(tree) <= bytes) return false;
  return (consumableBytes(tree) & NEWLINE) !== 0n || hasLineOver(searching.stretch(bytes), bytes);
}

function goesTooDeep(searching: Searching): boolean {
  if (!couldSpan(searching, Math.floor(DEEPEST_MATCH / (2 * searching.query.nodes.length)))) return false;
  try {
    searching.matchesOf(searching.searchBy((tree, delimiters) => new DepthGauge(tree, delimiters)));
    return false;
  } catch (error) {
    if (error instanceof TooDeep) return true;
    throw error;
  }
}

function replacesTooMuch(searching: Searching): boolean {
  const { template, nodes } = searching.query;
  const longestHarmless = Math.floor((LONGEST_TEXT - template.length) / (template.match(INSERTION)?.length ?? 0));
  const mayBeLong =
    longestHarmless < 0 || nodes.some(({ kind }) => kind === "look") || couldSpan(searching, longestHarmless);
  return mayBeLong && searching.matches.some((match) => searching.replacementAt(match).length > LONGEST_TEXT);
}

/** XNEdit takes a `.` by itself for a character, and all else for bytes. */
const readingOfXnedit = misreading((node) =>
  isAnchor(node, "characterEdge") ? NOTHING : node.kind === "repeat" ? { ...node, body: asByte(node.body) } : node,
);

function differsInBytes(searching: Searching): boolean {
  return !isAscii(searching.stretch(4)) && searching.differsFrom(searching.search(!searching.utf8));
}

export const SEARCHING: readonly Difference[] = [
  {
    id: "search-by-bytes",
    editors: NOT_XNEDIT,
    what: "a `.` matches one byte, and searches ignore the case of ASCII letters only",
    remedy: "`characters` of the standard library splits a text in every editor",
    example: 't_print(search_string("É", "é", 0))',
    prints: "-1",
    search: {
      suspects: ({ nodes, type, pattern }) =>
        nodes.filter(({ kind }) => kind === "character").length >
          nodes.filter((node) => node.kind === "repeat" && node.max === Infinity && node.body.kind === "character")
            .length ||
        ((type === "literal" || type === "word") && !isAscii(pattern)),
      meets: differsInBytes,
    },
  },
  {
    id: "match-inside-character",
    editors: XNEDIT,
    what: "a match can start or end inside a character, since only a `.` without a count takes a whole one",
    remedy: "write `(?:.){2}` for `.{2}`, and let a pattern match at least one character",
    example: 't_print(replace_in_string("é a", " *", "_", "regex"))',
    search: {
      suspects: ({ nodes }) =>
        nodes.some((node) => node.kind === "character") || (nodes[0] !== undefined && widthOf(nodes[0]).min === 0),
      meets: (searching) =>
        searching.utf8 &&
        (searching.query.nodes.some(isCountedDot) ? !isAscii(searching.stretch(4)) : differsInBytes(searching)) &&
        searching.differsFrom(searching.searchBy(readingOfXnedit, false)),
    },
  },
  {
    id: "case-in-replacement",
    editors: XNEDIT,
    what: "`\\U` and its kin in a replacement change only ASCII letters",
    remedy: "use `toupper` or `tolower` on the match",
    example: 't_print(replace_in_string("é", ".+", "\\\\U&", "regex"))',
    search: {
      suspects: ({ template }) => /\\[ulUL]/.test(template),
      meets: (searching) =>
        !isAscii(searching.stretch(0)) &&
        searching.matches.some((match) => searching.replacementAt(match) !== searching.replacementAt(match, false)),
    },
  },
  {
    id: "long-replacement",
    editors: MOTIF,
    what: "one replacement of a regular expression is cut after 5,118 bytes",
    remedy: "search for the match, and put the pieces together with `substring` or `replace_range`",
    example: 'include std\nt_print(length(replace_in_string(repeat("a", 6000), ".+", "[&]", "regex")))',
    search: { suspects: ({ template }) => template !== "", meets: replacesTooMuch },
  },
  {
    id: "long-literal",
    editors: MOTIF,
    what: "a search for more than 5,118 bytes finds nothing",
    remedy: "search for its start, and compare the rest",
    example: 'include std\nlong = repeat("a", 6000)\nt_print(search_string(long, long, 0))',
    search: {
      suspects: ({ type, pattern }) => !isRegexType(type) && pattern.length > LONGEST_TEXT,
      meets: matchesAtAll,
    },
  },
  {
    id: "long-pattern",
    editors: ALL,
    what: "a regular expression that compiles to more than 32 KB finds nothing",
    remedy: "search for its parts one by one, or look words up in an array",
    example: 'include std\nt_print(search_string("b", repeat("a|", 6000) "b", 0, "regex"))',
    search: {
      // A byte takes one, and each branch, group and repeat several more.
      suspects: ({ nodes, pattern }) =>
        nodes.length > 0 && pattern.length + 6 * (pattern.match(/[|(*+?{[]/g)?.length ?? 0) > LONGEST_REGEX,
      meets: matchesAtAll,
    },
  },
  {
    id: "deep-match",
    editors: ALL,
    what: "a search gives up and finds nothing once a group has been repeated some thousands of times",
    remedy: "repeat a class or a dot instead of a group, as in `(?n.*?)` for `(.|\\n)*?`",
    example: 'include std\nt_print(search_string(repeat("a\\n", 1300) "!", "^(.|\\n)*?!", 0, "regex"))',
    search: { suspects: ({ nodes }) => nodes.some((node) => isLoop(node) && node.max > 100), meets: goesTooDeep },
  },
  {
    id: "lazy-group",
    editors: ALL,
    what: "a lazy group that counts from 0 takes at most one round",
    remedy: "write `(?:(ab){1,3}?)??` for `(ab){0,3}?`",
    example: 't_print(search_string("ababc", "^(ab){0,3}?c", 0, "regex"))',
    search: {
      isLikely: true,
      suspects: ({ nodes }) => nodes.some(isLazyFromZero),
      meets: (searching) =>
        searching.differsFrom(
          searching.searchBy(misreading((node) => (isLazyFromZero(node) ? { ...node, max: 1 } : node))),
        ),
    },
  },
  {
    id: "exact-count",
    editors: NG,
    what: "a group or a back-reference with a count such as `{2}` or `{0,3}` is left out of the pattern",
    remedy: "write it out so many times; `{1,3}` works",
    example: 't_print(search_string("xabab", "(ab){2}", 0, "regex"))',
    search: {
      isLikely: true,
      suspects: ({ nodes }) => nodes.some(isLeftOut),
      meets: (searching) =>
        searching.query.nodes.some(
          (node) => (isLoop(node) || node.kind === "look") && nodesOf(node.body).some(isLeftOut),
        ) ||
        searching.differsFrom(searching.searchBy(misreading((node) => (isLeftOut(node) ? NOTHING : node)))) ||
        (/\\[1-9]/.test(searching.query.template) && matchesAtAll(searching)),
    },
  },
  {
    id: "stale-reference",
    editors: ALL,
    what: "a back-reference to a group that this attempt has not reached sees what an earlier one left",
    remedy: "put the back-reference into the same branch as its group",
    example: 't_print(search_string("xac ya", "(?:x(a)|y)\\\\1", 0, "regex"))',
    search: {
      suspects: ({ nodes }) =>
        nodes.some(({ kind }) => kind === "reference") &&
        nodes.some((node) => node.kind === "choice" || node.kind === "look" || isLoop(node)),
      meets: (searching) =>
        searching.differsFrom(searching.searchBy((tree, delimiters) => new Unforgetting(tree, delimiters))),
    },
  },
  {
    id: "look-behind-in-replacement",
    editors: ALL,
    what: "a replacement after a look-behind with `^` may insert the next line's match",
    remedy: "match that text in a group, and put it back with `\\1`",
    example: 't_print(replace_in_string("# a\\n# b\\n", "(?<=^# )\\\\w", "[&]", "regex"))',
    search: {
      isLikely: true,
      suspects: (query) =>
        query.template.search(INSERTION) >= 0 && lookBehindsWithLineStart(query).some(({ negated }) => !negated),
      meets: matchesAtAll,
    },
  },
  {
    id: "look-behind-at-start",
    editors: ALL,
    what: "`^` in a look-behind reads the byte before the text, if the search starts later",
    remedy: "start the search at 0, or match that text in a group",
    example: 't_print(search_string("ab", "(?<=^a)b", 1, "regex"))',
    search: {
      suspects: (query) => lookBehindsWithLineStart(query).length > 0,
      meets: ({ query, from = 0 }) =>
        from > 0 && lookBehindsWithLineStart(query).some(({ body }) => from <= lookBehindSpan(body).max),
    },
  },
  {
    id: "end-after-wrap",
    editors: ALL,
    what: "after a forward search has wrapped, `$`, `>` and `\\B` do not see the end of the text",
    remedy: 'search again from 0 instead of giving `"wrap"`',
    example: 't_print(search_string("abb", "a.*>", 1, "regex", "wrap"))',
    search: {
      suspects: ({ nodes }) => nodes.some((node) => isAnchor(node, "lineEnd", "wordEnd", "notWordEdge")),
      meets: (searching) =>
        searching.wraps &&
        !searching.backward &&
        searching.matches.some(
          ([start, end]) =>
            start < (searching.from ?? 0) && (searching.from ?? 0) < end && end === searching.subject.length,
        ),
    },
  },
  {
    id: "rematch-in-selection",
    editors: ALL,
    what: "`replace_in_selection` matches again in the text that it has changed",
    remedy: "use `replace_in_string` on `get_selection()`, and then `replace_selection`",
    example: 'insert_string("a\\nb\\n")\nselect_all()\nreplace_in_selection("^(.*)\\n", "\\\\1, ", "regex")',
    search: {
      suspects: ({ nodes, template }) =>
        template.search(INSERTION) >= 0 &&
        nodes.some((node) => isAnchor(node, "lineStart") || (node.kind === "look" && node.behind)),
      meets: (searching) =>
        searching.name === "replace_in_selection" &&
        searching.matches.some(
          (match, at, all) =>
            match[1] === all[at + 1]?.[0] &&
            searching.replacementAt(match).at(-1) !== searching.subject.slice(match[1] - 1, match[1]),
        ),
    },
  },
  {
    id: "short-escape",
    editors: NOT_XNEDIT,
    what: "a short escape, such as `\\x9` or `\\011`, stands for another byte at the end of a pattern or a replacement",
    remedy: "write all its digits, as in `\\x09` or `\\0011`",
    example: 't_print(search_string("\\t", "\\\\x9", 0, "regex"))',
    search: {
      isLikely: true,
      suspects: ({ nodes, pattern, template }) =>
        nodes.length > 0 && [pattern.replaceAll("\\\\", "_"), template].some((each) => SHORT_ESCAPE.test(each)),
      meets: matchesAtAll,
    },
  },
  {
    id: "zero-escape",
    editors: NG,
    what: "`\\0` or `\\x` without a value ends a replacement",
    remedy: "leave the backslash out; `&` is the whole match",
    example: 't_print(replace_in_string("a", "a", "<\\\\0>", "regex"))',
    search: {
      isLikely: true,
      suspects: ({ template }) => /\\(0(?!0{0,2}[1-7])|x(?!0?[1-9a-f]))/i.test(template),
      meets: matchesAtAll,
    },
  },
  {
    id: "empty-matches",
    editors: NG,
    what: "`split` loses a piece after an empty match at the end, and an empty pattern replaces",
    remedy: "let the pattern match at least one byte; `characters` of the standard library splits a text",
    example: 'pieces = split("ab", "x*", "regex")\nfor (i = 0; i < pieces[]; i++) t_print(pieces[i])',
    search: {
      suspects: ({ nodes: [tree] }) => tree !== undefined && widthOf(tree).min === 0,
      meets: (searching) =>
        searching.name === "split"
          ? searching.query.pattern !== "" &&
            searching.matches.at(-1)?.[0] === searching.subject.length &&
            searching.matches.at(-2)?.[1] === searching.subject.length - 1 &&
            searching.matches.at(-2)?.[0] === searching.subject.length - 1
          : searching.name === "replace_in_string" && searching.query.pattern === "",
    },
  },
];
