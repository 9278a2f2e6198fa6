import type { RuleCases } from "./cases.ts";

const raw = String.raw;

export const casesOfPatterns: Record<string, RuleCases> = {
  "invalid-pattern": {
    fires: [
      ['search("f«(»x", 0, "regex")', raw`write \\(`],
      [raw`search_string("a", "a«\\»q", 0, "backward", "regexNoCase")`, raw`\\q`],
      ['split("a", "(a*)«+»", "regex")', "could be empty"],
      ['replace_all("a" "«[»b", "", "regex")', "never closed"],
      ['word = "«*»a"\nsearch("^" "|" word, 0, "regex")\nfind(word, "regex")', "nothing to repeat"],
      ['$WORD = "«(»?<a)"\ndefine f {\nreturn search($WORD, 0, "regex")\n}', "no kind of group"],
    ],
    quiet: [
      'search("f(x", 0)',
      'search("f(x", 0, "regex", "literal")',
      'search("(" get_selection() ")", 0, "regex")',
      'p = "("\np = p "a)"\nsearch(p, 0, "regex")',
      'type = "case"\nsearch("(", 0, type)',
      'replace_in_string("(", "a", "(", "regex")',
      'define search {\nreturn 0\n}\nsearch("(", 0, "regex")',
    ],
  },
  "swallowed-backslash": {
    fires: [
      [raw`search("a«\.»b", 0, "regex")`, raw`write \\.`],
      [raw`search(get_selection() "«\d»+", 0, "regex")`, raw`write \\d`],
      [raw`search("[«\w»\.]", 0, "regex")`, raw`write \\w`],
      [raw`search("[a«\-»z]", 0, "regex")`, raw`write \\-`],
      [raw`search("«\<»word", 0, "regex")`, "or < alone"],
      [raw`replace_all("(a)", "«\1»", "regex")`, raw`write \\1`],
      [raw`replace_all("a", "«\U»&", "regex")`, raw`write \\U`],
      [raw`search("«\b»word", 0, "regex")`, "< and >"],
    ],
    quiet: [
      raw`search("a\\.b\\\\", 0, "regex")`,
      raw`search("a\.b", 0)`,
      raw`search("\"\t\n\033\x41\/\-\]", 0, "regex")`,
      raw`search("[\.\*\-]", 0, "regex")`,
      raw`search("\\\.", 0, "regex")`,
      raw`search(".\b", 0, "regex")`,
      raw`replace_all("a", "\.\001", "regex")`,
    ],
  },
  "non-ascii-class": {
    fires: [
      ['search("[a«é»ö]", 0, "regex")', "|é)"],
      ['search("[^«€»]", 0, "regex")', "(?!€)"],
      ['letters = "a-z«ß»"\nsearch("[" letters "]", 0, "regex")', "|ß)"],
    ],
    quiet: [
      'search("[a]é|[]]ö", 0, "regex")',
      raw`search("[\xc3\x80-\xff]", 0, "regex")`,
      raw`search("\\[é]", 0, "regex")`,
      'search("[é]", 0)',
    ],
  },
  "unknown-option": {
    fires: [
      ['search("a", 0, «"regexp"»)', 'did you mean "regex"?'],
      ['split("a", ",", «"backward"»)', "its options are"],
      ['replace_all("a", "b", «"Regex"»)', 'did you mean "regex"?'],
    ],
    quiet: [
      'search("a", 0, "wrap", "caseWord", "backward")',
      'replace_in_string("a", "b", "c", "copy")',
      'find("a", "BACKWARD", "")',
    ],
  },
  "replace-without-copy": {
    fires: [
      ['s = "x"\ns = «replace_in_string»(s, "a", "b")', '"copy"'],
      ['$a[1] = "x"\n$a[1] = «replace_in_string»($a[1], "a+", "b", "regex")', '"copy"'],
      ['s = "x"\ns = replace_in_string(«replace_in_string»(s, "a", "b"), "c", "d", "copy")', '"copy"'],
      ['replace_selection(«replace_in_string»(get_selection(), "a", "b"))', '"copy"'],
      ['old = get_range(0, 9)\nchanged = «replace_in_string»(old, "a", "b")\nreplace_range(0, 9, changed)', '"copy"'],
      ['write_file(«replace_in_string»(read_file("f"), "a", "b"), "f")', '"copy"'],
    ],
    quiet: [
      's = "x"\ns = replace_in_string(s, "a", "b", "regex", "copy")',
      's = "x"\nt_print(replace_in_string(s, "a", "b"))',
      's = "x"\nextension = replace_in_string(s, "a", "b")\nt_print(extension)',
      's = "x"\ns = replace_in_string(s, "^", "> ", "regex")',
      's = "x"\nif (search_string(s, "a", 0) >= 0)\ns = replace_in_string(s, "a+", "b", "regex")',
      's = "x"\nif (search_string(s, "a", 0) < 0)\nreturn\ns = replace_in_string(s, "a", "b")',
      'changed = replace_in_string(get_selection(), "a", "b")\nif (changed != "")\nreplace_selection(changed)',
      's = "x"\noption = "copy"\ns = replace_in_string(s, "a", "b", option)',
      'replace_selection(replace_in_string("Dear NAME", "NAME", "you"))',
    ],
  },
};
