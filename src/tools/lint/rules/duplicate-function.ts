import { type FileScope, isStub } from "../../../analysis/model/file-scope.ts";
import type { MacroFile } from "../../../analysis/model/macro-file.ts";
import { once } from "../../../analysis/remembered.ts";
import type { Problem, Rule } from "../rule.ts";

/** A test may put a stand-in in the place of an included function. */
function* replacingIncluded(scope: FileScope): Generator<Problem> {
  const { file, includes } = scope;
  const hint = "all files share one set of function names, so its callers there get this one too; rename one of them";
  const realIn = (holder: MacroFile, name: string) => holder.functions.get(name)?.findLast((macro) => !isStub(macro));
  const rivalsOf = (name: string, holder: MacroFile): MacroFile[] =>
    scope.filesWith(name).filter((other) => other !== holder && realIn(other, name));
  const order = once(() => includes.order(file));
  const direct = includes.of(file);
  for (const { line, file: holder } of file.isTest ? [] : [...direct, { line: undefined, file }])
    for (const name of holder?.functions.keys() ?? []) {
      const own = holder && realIn(holder, name);
      const isEarlier = (other: MacroFile): boolean =>
        order()
          .slice(0, order().indexOf(own?.file ?? file))
          .includes(other);
      // What an included file replaces of its own includes is reported there.
      const isNews = (other: MacroFile): boolean =>
        holder === file || !includes.order(own?.file ?? file).includes(other);
      const replaced = own && rivalsOf(name, own.file).find((other) => isEarlier(other) && isNews(other));
      if (own === undefined || replaced === undefined) continue;
      const subject = line ? `${name} of ${own.file.name}` : name;
      yield { at: line ?? own.definition.name, message: `${subject} replaces the function of ${replaced.name}`, hint };
    }
}

export const duplicateFunction: Rule = {
  id: "duplicate-function",
  severity: "warning",
  text: {
    finds:
      "A function that its file defines again further down, or that replaces one of an included file. Only the last definition is ever called. An empty one counts as a declaration.",
    wrong: "define left { return 1 }\ndefine left { return 2 }",
    right: "define left { return 1 }\ndefine right { return 2 }",
  },
  *find({ file, scope }) {
    yield* replacingIncluded(scope);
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
