import { findLimitProblems } from "../../build/limits.ts";
import type { Rule } from "../rule.ts";

export const unbuiltFile: Rule = {
  id: "unbuilt-file",
  severity: "warning",
  text: {
    finds:
      "A `load_macro_file` of a file that the editor cannot load, because it uses the new syntax or passes NEdit's limits.",
    wrong: 'load_macro_file("days.nm")',
    right: 'include "days.nm"',
    options: "--editor nedit",
    files: { "days.nm": '$days = { "Mon", "Tue" }' },
  },
  isAboutEditors: true,
  *find({ scope, target, editors }) {
    // `nmac test --editor` builds whatever a test loads.
    const applies = target === "nedit" || (editors.length > 0 && !scope.file.isTest);
    for (const { site, file } of applies ? scope.loads : []) {
      if (file === undefined || file.program.diagnostics.length > 0) continue;
      const isNew = file.program.extensions.length > 0;
      if (isNew || findLimitProblems(file.program).length > 0)
        yield {
          at: site.node.arguments[0] ?? site.node,
          message: `the editor cannot load ${file.name}, which ${isNew ? "uses the new syntax" : "passes its limits"}`,
          hint: "name it with `include` instead, so that `nmac build` puts it into the output",
        };
    }
  },
};
