import { givesValue } from "../../../analysis/model/indexed-body.ts";
import { parameterNamed } from "../../../analysis/names.ts";
import { editorsOf, reservesName } from "../../../builtins/declare/builtin.ts";
import { builtins } from "../../../builtins/table.ts";
import { titlesOf } from "../../../editor/editor-names.ts";
import { respelling } from "../fix.ts";
import type { Rule } from "../rule.ts";

export const editorName: Rule = {
  id: "editor-name",
  severity: "warning",
  text: {
    finds: "A routine that one of the chosen editors lacks, or a variable whose name is a routine there.",
    wrong: "end-of-line()",
    right: "end_of_line()",
    fix: "With `--unsafe`, since your own files may define either name, changes an old name with hyphens to the one that every editor has.",
    options: "--editor nedit-ng",
  },
  isAboutEditors: true,
  *find({ file, scope, target, editors: chosen }) {
    const editors = [...new Set([...chosen, ...(target ? [target] : [])])];
    for (const { node } of editors.length > 0 ? file.calls : []) {
      const name = node.name.text;
      const routine = scope.routine(name);
      const having = routine ? editorsOf(routine, name) : editors;
      const lacking = editors.filter((editor) => !having.includes(editor));
      const newName = name.includes("-") && !routine?.editors ? routine?.name : undefined;
      const hint = newName === undefined ? `it exists only in ${titlesOf(having)}` : `call it ${newName}`;
      const fix = newName && scope.routine(newName) ? respelling(node.name, newName) : undefined;
      if (lacking.length > 0)
        yield { at: node.name, message: `there is no ${name} in ${titlesOf(lacking)}`, hint, fix };
    }
    for (const body of file.bodies)
      for (const [name, uses] of body.variables) {
        const builtin = builtins.get(name);
        // Building gives such a parameter another name.
        if (builtin === undefined || reservesName(builtin) || parameterNamed(body.node, name)) continue;
        const reserving = editors.filter((editor) => builtin.editors?.includes(editor));
        const at = uses.find(givesValue)?.node;
        if (at && reserving.length > 0)
          yield {
            at,
            message: `${name} is an action in ${titlesOf(reserving)}, so no variable can have that name there`,
            hint: "choose another name",
          };
      }
  },
};
