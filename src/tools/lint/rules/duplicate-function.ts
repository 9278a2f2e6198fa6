import { isStub } from "../../../analysis/model/file-scope.ts";
import type { Rule } from "../rule.ts";

export const duplicateFunction: Rule = {
  id: "duplicate-function",
  severity: "warning",
  text: {
    finds:
      "A function that its file defines again further down. Only the last definition is ever called. An empty one counts as a declaration.",
    wrong: "define left { return 1 }\ndefine left { return 2 }",
    right: "define left { return 1 }\ndefine right { return 2 }",
  },
  *find({ file }) {
    for (const [name, macros] of file.functions) {
      const line = file.source.lineAt(macros.at(-1)?.definition.start ?? 0);
      for (const { definition } of macros.slice(0, -1).filter((macro) => name !== "" && !isStub(macro)))
        yield {
          at: definition.name,
          message: `${name} is defined again on line ${line}`,
          hint: "the last definition replaces this one; remove one of them, or give it another name",
        };
    }
  },
};
