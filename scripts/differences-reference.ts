// Writes docs/differences.md from the editors' profiles.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { EDITOR_NAMES, titlesOf } from "../src/editor/editor-names.ts";
import { TOPICS } from "../src/profiles/all.ts";
import type { Difference } from "../src/profiles/difference.ts";

export const DIFFERENCES_FILE = fileURLToPath(new URL("../docs/differences.md", import.meta.url));

const INTRODUCTION = `# Where the editors differ

One built file runs in NEdit, XNEdit and NEdit-ng, but each has habits and faults of its own. \`--as\` builds your macro and
runs it as one of them would, on your own data. No editor is needed.

\`\`\`console
$ nmac run --as nedit -e 't_print(toupper("école"))'
éCOLE
$ nmac run --as xnedit -e 'undo()'
-e:1:1: error: in XNEdit, undo crashes the editor if there is nothing to undo [editor-differs]
 1 | undo()
   | ^^^^
hint: make sure that there is
\`\`\`

There are two outcomes. A **habit** is copied, so you get the editor's result; if a test then fails, the report says which
habit first changed a value. At a fault or a limit the run **stops** with status 1, and only if this run's values meet it.

| To | Use |
| --- | --- |
| try a macro on a file | \`nmac run --as NAME\`, or the same for \`repl\`; \`as\` in [the debugger](debugging.md#in-vs-code), [the library](library.md) and the playground |
| hold all tests to it | \`nmac test --as NAME\`, or \`test-as\` in [\`nmac.yaml\`](projects.md) |
| find what is sure from the code alone | \`nmac check --editor NAME\`; \`nmac build\` gives the same warnings |
| ask the editor itself | [\`nmac test --editor NAME\`](testing.md#in-the-real-editor) |

A run as an editor starts from that editor's fresh settings, unless \`--config\` names yours. It does not see these:

- An inner array that changes while a sum of arrays, \`$args\` as a whole, or an assignment to one of its elements still uses it.
- What depends on the screen, such as \`$top_line\`, and other windows' selections. [Compatibility](compatibility.md) lists those.
- Highlight patterns that the editor leaves stale after an edit.
- The process group of a shell command, and a NUL in its output.
- A macro file in Latin-1, which XNEdit would take byte for byte.

The list below is what NEdit 5.7, XNEdit c26f69e and NEdit-ng 2025.1 were seen to do. \`npm run docs\` generates this page.`;

function entry({ editors, what, remedy, example, settings, prints }: Difference): string {
  const who = editors.length === EDITOR_NAMES.length ? "all three" : titlesOf(editors);
  const outcome =
    prints === undefined ? `${settings ? "With such settings, this" : "This"} stops:` : `This prints \`${prints}\`:`;
  return `**In ${who},** ${what}. Remedy: ${remedy}. ${outcome}\n\n\`\`\`nm\n${example}\n\`\`\``;
}

export function differencesPage(): string {
  const topics = Object.entries(TOPICS).flatMap(([title, differences]) => [`## ${title}`, ...differences.map(entry)]);
  return `${[INTRODUCTION, ...topics].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(DIFFERENCES_FILE, differencesPage());
