import { positional } from "../../../analysis/arguments.ts";
import { constantNumber, constantText } from "../../../analysis/constants.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import { soleValue } from "../../../analysis/model/indexed-body.ts";
import { isBare } from "../../../analysis/names.ts";
import { parameterAt } from "../../../builtins/declare/parameters.ts";
import { titlesOf } from "../../../editor/editor-names.ts";
import { DIFFERENCES, differenceNamed } from "../../../profiles/all.ts";
import { type Difference, entriesFor } from "../../../profiles/difference.ts";
import { Query } from "../../../profiles/search-call.ts";
import type { Span } from "../../../syntax/source.ts";
import { walk } from "../../../syntax/walk.ts";
import { type PatternByte, regexUses } from "../patterns.ts";
import type { Rule } from "../rule.ts";

/** A piece that is only known at run time counts as one plain byte. */
function knownText(bytes: readonly PatternByte[]): string {
  return bytes.map(({ byte }) => byte || "_").join("");
}

function* sureDifferences(scope: FileScope, differences: readonly Difference[]): Generator<[Difference, Span]> {
  const { file } = scope;
  for (const { call, pattern, replacement, ignoreCase } of regexUses(scope)) {
    const type = ignoreCase ? "regexNoCase" : "regex";
    const query = new Query({ pattern: knownText(pattern), type, replacement: knownText(replacement) });
    for (const each of differences) if (each.search?.isLikely && each.search.suspects(query)) yield [each, call.name];
  }
  for (const { node, body } of file.calls) {
    const routine = scope.routine(node.name.text);
    if (routine === undefined) continue;
    const args = positional(node.arguments)
      .map((each) => (each.kind === "variable" && isBare(each.name) && soleValue(each.name, body)) || each)
      .map((each) => constantText(each) ?? constantNumber(each));
    const texts = args.filter(
      (each, at): each is string => typeof each === "string" && parameterAt(routine.parameters, at)?.type === "integer",
    );
    for (const each of differences) {
      const isRefused = entriesFor(each.refuses, routine).some((refuses) => refuses({ ...routine, args }));
      if (isRefused || texts.some((text) => each.textAsNumber?.(text) === true)) yield [each, node.name];
    }
  }
  const large = differenceNamed("large-number");
  const numbers: Span[] = [];
  if (differences.includes(large))
    walk(
      file.program,
      (node) =>
        node.kind === "number" && large.literal?.(node.value, file.textOf(node)) !== node.value && numbers.push(node),
    );
  for (const at of numbers) yield [large, at];
}

export const editorFault: Rule = {
  id: "editor-fault",
  severity: "warning",
  text: {
    finds:
      "A call or a pattern that meets [a known fault](differences.md) of one of the chosen editors, whatever the data. `--as` finds the rest.",
    wrong: 'replace_all("(?<=^# )\\\\w+", "\\\\U&", "regex")',
    right: 'replace_all("^# (\\\\w+)", "# \\\\U\\\\1", "regex")',
    options: "--editor nedit",
  },
  isAboutEditors: true,
  *find({ scope, editors }) {
    const affected = (difference: Difference) => difference.editors.filter((editor) => editors.includes(editor));
    const differences = DIFFERENCES.filter((each) => affected(each).length > 0);
    for (const [each, at] of differences.length > 0 ? sureDifferences(scope, differences) : [])
      yield { at, message: `in ${titlesOf(affected(each))}, ${each.what.replaceAll("`", "")}`, hint: each.remedy };
  },
};
