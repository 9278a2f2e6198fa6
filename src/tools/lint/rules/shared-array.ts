import { findSharedWrites } from "../../../analysis/model/shared-writes.ts";
import type { Rule } from "../rule.ts";

export const sharedArray: Rule = {
  id: "shared-array",
  severity: "warning",
  text: {
    finds: "A change to an array that NEdit-ng shares with another variable, because it never copies one.",
    wrong: "old = { 1 }\nnew = old\nnew[0] = 2\nt_print(old[0], new[0])",
    right: "old = { 1 }\nnew = old + {}\nnew[0] = 2\nt_print(old[0], new[0])",
    options: "--editor nedit-ng",
  },
  isAboutEditors: true,
  *find({ file, scope, editors }) {
    const reported = new Set<unknown>();
    for (const { use, flow } of editors.includes("nedit-ng") ? findSharedWrites(scope) : []) {
      if (reported.has(flow.node)) continue;
      reported.add(flow.node);
      const place = `line ${flow.file.source.lineAt(flow.node.start)}${flow.file === file ? "" : ` of ${flow.file.name}`}`;
      yield {
        at: use.node,
        message: `NEdit-ng does not copy the array on ${place}, so this change may show in another variable too`,
        hint: "`array + {}` copies one level in every editor, and a declared parameter is a copy",
      };
    }
  },
};
