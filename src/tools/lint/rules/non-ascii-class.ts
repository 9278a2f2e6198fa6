import { fromBytes } from "../../../text/bytes.ts";
import { characterLength } from "../../../text/utf8.ts";
import { contextsOf, regexUses } from "../patterns.ts";
import type { Rule } from "../rule.ts";

export const nonAsciiClass: Rule = {
  id: "non-ascii-class",
  severity: "warning",
  text: {
    finds:
      "A character outside ASCII in a class of a pattern. A class matches one byte, and such a character has several.",
    wrong: 'replace_all("[aé]", "e", "regex")',
    right: 'replace_all("a|é", "e", "regex")',
  },
  *find({ file, scope, target }) {
    // NEdit reads such a file as it is, with one byte for each character.
    if (target === "nedit" && file.framing.legacyEncoding) return;
    for (const { pattern } of regexUses(scope)) {
      if (pattern.every(({ byte }) => byte < "\x80")) continue;
      let reported: number | undefined;
      for (const [index, { classStart }] of contextsOf(pattern).entries()) {
        const member = pattern[index];
        if (member === undefined || member.byte === "" || classStart === undefined || classStart === reported) continue;
        // A byte that is spelt `\xc3` is meant as a byte.
        const length = characterLength(file.source.text, member.start);
        if (length === 1) continue;
        reported = classStart;
        const at = { start: member.start, end: member.start + length };
        const character = fromBytes(file.textOf(at));
        yield {
          at,
          message: `a class matches one byte, but ${character} has ${length}`,
          hint:
            pattern[classStart - 1]?.byte === "^"
              ? `exclude it with a look-ahead before the class: (?!${character})[^…]`
              : `make it an alternative to the class: (?:[…]|${character})`,
        };
      }
    }
  },
};
