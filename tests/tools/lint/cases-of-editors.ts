// Macros that do something else in some editors. tests-nedit/tools/editors.test.ts asks those editors.

const ALL = "nedit xnedit nedit-ng";
const NG = "nedit-ng";

/** `unasked` marks those that hang an editor, or whose difference their printing does not show. */
export const DIFFERING: Record<string, [editors: string, code: string, unasked?: true][]> = {
  "utf8-characters": [
    ["nedit nedit-ng", 't_print(tolower("É"))'],
    ["nedit nedit-ng", 't_print(replace_in_string("é", ".", "x", "regex"))'],
    [ALL, 't_print(search_string("éa", "^.?a", 0, "regex"))'],
    [ALL, 't_print(replace_in_string("é", ".+", "\\\\U&", "regex"))'],
    ["nedit nedit-ng", 't_print(search_string("É", "é", 0))'],
    ["nedit xnedit", 't_print(string_compare("É", "é", "nocase") == 0)'],
    [NG, 't_print("\\xc3\\xa9")'],
  ],
  "length-as-position": [[NG, 't_print(length("é"))']],
  "shared-array": [
    [NG, "a = { 1 }\nb = a\nb[0] = 2\nt_print(a[0])"],
    [NG, "a = { 1 }\nb = a\na[0] = 2\nt_print(b[0])"],
  ],
  "editor-name": [
    ["nedit nedit-ng", "zoom_in()"],
    ["nedit xnedit", "open_copied()"],
    ["nedit", "save_all()"],
    [NG, "match()"],
    [NG, "beginning-of-line()"],
    ["xnedit", "cancel = 1"],
  ],
  "editor-fault": [
    [ALL, 't_print(search_string("ababc", "^(ab){0,3}?c", 0, "regex"))'],
    ["nedit nedit-ng", 't_print(search_string("a\\t", "a\\\\x9", 0, "regex"))'],
    ["nedit nedit-ng", 't_print(search_string("a\\t", "a\\\\X9", 0, "regex"))'],
    ["nedit nedit-ng", 't_print(search_string("a\\t", "a\\\\011", 0, "regex"))'],
    ["nedit nedit-ng", 't_print(replace_in_string("a", "a", "b\\\\x9", "regex"))'],
    ["nedit nedit-ng", 't_print(replace_in_string("a", "a", "b\\\\011", "regex"))'],
    [NG, 't_print(replace_in_string("a", "a", "b\\\\0", "regex"))'],
    [ALL, 't_print(replace_in_string("# a\\n# b\\n", "(?<=^# )\\\\w+", "\\\\U&", "regex"))'],
    ["xnedit", 'save_as("out.txt")', true],
    ["xnedit", 'open("doc.txt")', true],
    ["nedit nedit-ng", 'open("/a.txt", "UTF-8")', true],
    ["xnedit nedit-ng", 't_print(substring("abc", ""))', true],
    [NG, 'forward_character("quietly")'],
    [NG, "t_print(4294967297)"],
    [NG, 'goto_matching("nobell")'],
    [NG, 't_print(search_string("xabab", "(ab){2}", 0, "regex"))'],
  ],
};

/** Macros that do the same in all three. */
export const SAME: Record<string, string[]> = {
  "utf8-characters": [
    't_print(tolower("A"), "é")',
    'text = "→"\nt_print(toupper(text))',
    't_print(replace_in_string("é.", "[.]|\\\\.|x.*", "", "regex"), search_string("É", "é", 0, "case"))',
  ],
  "length-as-position": [
    's = "é=1"\nt_print(substring(s, length(s) - 1))',
    'insert_string("TODO x")\nt_print(get_range(length("TODO"), 9))',
    'insert_string("é=1")\nt_print(get_range(search("=", 0), $search_end))',
  ],
  "shared-array": [
    "define f(list) { list[0] = 2\nreturn list }\na = { 1 }\nb = f(a)\nt_print(a[0], b[0])",
    "a = { 1 }\nb = a + {}\nb[0] = 2\nt_print(a[0])",
    "for (i = 0; i < 2; i++) { row = {}\nrow[0] = i\nt[i] = row }\nt_print(t[0][0])",
    "define size { list = $1\nreturn list[] }\nfor (i = 0; i < 2; i++) { a[i] = 1\nt_print(size(a)) }",
    "define make { a[0] = 1\nreturn a }\nb = make()\nb[0] = 2\nt_print(make()[0])",
    "t = { { 1 } }\nfor (row of t) t_print(row[0])\nt[0][0] = 2",
    "a = { { 1 }, { 2 } }\nfor (v of a) { a[1][0] = 7\nt_print(v[0]) }",
    "row = { 1 }\nrows[0] = row\nrow = {}\nrow[0] = 2\nt_print(rows[0][0])",
    "t = { { 1 } }\nlist = t[0]\nlist[list[]] = 2\nt[0] = list\nt_print(t[0][])",
    "row = { 1 }\nt = { row }\nrow[0] = 2\nt_print(t[0][0])",
  ],
  "editor-name": ["define f(.cancel = 1) { t_print(cancel) }\nf()", "define zoom_in { t_print(1) }\nzoom_in()"],
  "editor-fault": [
    't_print(search_string("ababc", "^(ab){1,3}?c\\\\x09?", 0, "regex"), 2 ^ 30)',
    't_print(search_string("a\\t", "a\\\\0011", 0, "regex"))',
    't_print(search_string("a\\t", "(a\\\\x9)", 0, "regex"))',
    't_print(search_string("a\\\\x9", "a\\\\\\\\x9", 0, "regex"))',
    't_print(replace_in_string("a", "a", "\\\\x9z\\\\x09", "regex"))',
    'forward_character("nobell")\nt_print(string_compare("a", "C", "nocase") < 0)',
    "a = { 1, 2 }\nfor (k in a) delete a[k]\nt_print(a[])",
  ],
};
