// Writes docs/builtins.md from the table of built-ins.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { usageOfRoutine } from "../src/analysis/usage.ts";
import type { Builtin } from "../src/builtins/declare/builtin.ts";
import { builtinsByTopic } from "../src/builtins/table.ts";
import { EDITOR_TITLES } from "../src/editor/editor-names.ts";
import { guideTo } from "../src/tools/assist/builtin-guide.ts";

export const REFERENCE_FILE = fileURLToPath(new URL("../docs/builtins.md", import.meta.url));

const INTRODUCTION = `# Built-ins

Every function, action and variable that a macro can use, apart from [the standard library](std.md).
Each table is followed by examples of the common ones. \`npm run docs\` generates this page.

| Kind | What it is |
| --- | --- |
| function | takes integers, text or arrays, and may return a value. A wrong number of arguments is an error |
| action | one of the editor's commands. It takes text and returns nothing. With an argument missing or wrong, it warns and does nothing |
| variable | can only be read |
| result | a global in which a function leaves a second result |

| Class | Without a screen |
| --- | --- |
| full | does what it does in NEdit 5.7, apart from the [listed departures](compatibility.md) |
| harmless | checks its arguments and keeps whatever state a variable reflects, but shows nothing |
| refused | stops the macro with an error that says why |

Positions are byte offsets from 0. \`[x]\` may be left out, and \`x...\` is any number of arguments. "The document" is the
one that has the macro's focus. An action marked † also has an old name with hyphens for its underscores,
which NEdit-ng lacks. "Editors" says which of NEdit, XNEdit and NEdit-ng have the name; \`nmac\` has them all.
[Dialogs and editor settings](settings.md) explains how dialogs are answered and where menus come from.`;

function title(entry: Builtin): string {
  if (entry.kind === "variable" || entry.kind === "result") return `\`${entry.name}\``;
  const hyphenated = entry.name.replaceAll("_", "-");
  const others = (entry.aliases ?? []).map((alias) => (alias === hyphenated ? " †" : `, \`${alias}\``));
  return `\`${usageOfRoutine(entry)}\`${others.join("")}`;
}

function row(entry: Builtin): string {
  const cells = [
    title(entry),
    entry.kind,
    entry.support ?? "full",
    entry.editors?.map((editor) => EDITOR_TITLES[editor]).join(", ") ?? "all",
    entry.summary,
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

export function referencePage(): string {
  const topics = Object.entries(builtinsByTopic);
  const anchor = (topic: string): string =>
    topic
      .toLowerCase()
      .replace(/[^a-z ]/g, "")
      .replaceAll(" ", "-");
  const contents = topics.map(([topic]) => `- [${topic}](#${anchor(topic)})`).join("\n");
  const sections = topics.map(([topic, entries]) =>
    [
      `## ${topic}`,
      "",
      "| Name | Kind | Class | Editors | What it does |",
      "| --- | --- | --- | --- | --- |",
      ...entries.map(row),
      ...entries.flatMap(({ name, summary }) => {
        const guide = guideTo(name);
        return guide === undefined ? [] : ["", `### ${name}`, "", summary, "", guide];
      }),
    ].join("\n"),
  );
  return `${[INTRODUCTION, contents, ...sections].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_FILE, referencePage());
