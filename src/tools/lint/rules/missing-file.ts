import type { Rule } from "../rule.ts";

const MAKES_FILES = new Set(["write_file", "append_file", "save_as", "shell_command"]);

export const missingFile: Rule = {
  id: "missing-file",
  severity: "warning",
  text: {
    finds:
      "A `load_macro_file` whose file cannot be found. Until it is, any unknown function is taken to be defined there.",
    wrong: 'load_macro_file("strnigs.nm")',
    right: 'load_macro_file("strings.nm")',
    files: { "strings.nm": '$separator = ", "' },
  },
  *find({ file, scope }) {
    const missing = scope.loads.filter((load) => load.path?.isWhole && load.file === undefined);
    if (missing.length === 0 || scope.surroundings.load === undefined) return;
    if (file.calls.some(({ node }) => MAKES_FILES.has(node.name.text))) return;
    for (const { site, path } of missing)
      yield {
        at: site.node.arguments[0] ?? site.node,
        message: `cannot find the macro file ${path?.text}`,
        hint: "until it is found, any unknown function is taken to be defined there",
      };
  },
};
