import { EDITOR_NAMES } from "../../editor/editor-names.ts";
import { PROJECT_FILE } from "./project.ts";

/** The files that `nmac init` makes, by their paths. */
export function projectTemplate(name: string): Record<string, string> {
  // YAML would read a name such as 2048 or null as something else.
  const nameAsText = /^(?:[\d_]|(?:true|false|null)$)/i.test(name) ? `"${name}"` : name;
  return { "src/main.nm": MAIN, "tests/main.test.nm": TESTS, [PROJECT_FILE]: projectFile(nameAsText, name) };
}

const projectFile = (nameAsText: string, name: string): string => `name: ${nameAsText}
main: src/main.nm
editors: [${EDITOR_NAMES.join(", ")}]
test-as: [${EDITOR_NAMES.join(", ")}]
menu:
  - name: ${name}>Number Lines
    run: number_lines(.separator = ". ")
    key: Ctrl+Alt+N
`;

const MAIN = String.raw`include std

# Numbers the selected lines, or all lines if nothing is selected.
# The separator stands between a number and its line.
define number_lines(.separator = " ") {
    range = selection_or_all()
    text = get_range(range.start, range.end)
    numbered = {}
    for (position, line of lines(text))
        numbered[position] = position + 1 separator line
    ending = ends_with(text, "\n") ? "\n" : ""
    replace_range(range.start, range.end, join(numbered, "\n") ending)
}
`;

const TESTS = String.raw`include "../src/main.nm"

define test_numbers_every_line {
    insert_string("one\ntwo\n")
    number_lines(.separator = ". ")
    assert_equal(get_range(0, $text_length), "1. one\n2. two\n")
}

define test_numbers_only_the_selection {
    insert_string("title\none\ntwo")
    select(6, $text_length)
    number_lines()
    assert_equal(get_range(0, $text_length), "title\n1 one\n2 two")
}
`;
