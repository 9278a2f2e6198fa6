// Writes src/std/embedded.json and docs/std.md from the macro files of the standard library.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MacroFile } from "../src/analysis/model/macro-file.ts";
import { usageOf } from "../src/analysis/model/parameters.ts";
import { fromBytes } from "../src/text/bytes.ts";
import { commentOf } from "../src/tools/assist/documentation.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PUBLIC_FILES = ["text", "arrays", "documents", "other"];

const INTRODUCTION = `# The standard library

A file that has the line \`include std\` can call the functions on this page. \`nmac run -e\` and the REPL need no such line.

\`\`\`nm
include std
for (word of sort(words("pear fig apple")))
    t_print(pad(word, 6, .with = ".") width(word) "\\n")
\`\`\`

\`\`\`output
apple.5
fig...3
pear..4
\`\`\`

- The names stay free. A variable may be called \`lines\`, and a function of your own wins if the file defines or includes it.
- A *list* has the keys 0, 1, …, as from \`split\` or a literal. Where a list is wanted any array will do, in the order of
  \`for … of\`. A *character* is a UTF-8 sequence, or else one byte. Positions count bytes, in every editor.
- Comparisons heed case. No function changes its arguments, the cursor, the selection or \`$search_end\`.
- A wrong argument is an error at the line of your call.
- \`nmac build\` adds just the functions that you use, under names of their own. They work in NEdit, XNEdit and NEdit-ng.
  A menu macro can hold no function, so call the library from a function of yours, and that from the menu.

In the examples, \`=>\` stands before the result. \`npm run docs\` generates this page from the comments in \`src/std/\`.`;

export function stdFile(name: string): MacroFile {
  return MacroFile.fromText(name, readFileSync(`${ROOT}src/std/${name}.nm`, "utf8"));
}

/** Each function with the comment above it. */
function textsOf(file: MacroFile): [string, string][] {
  return [...file.functions.values()].flat().map(({ name, definition }) => {
    const start = file.source.text.lastIndexOf("\n\n", definition.start) + 2;
    return [name, `${fromBytes(file.textOf({ start, end: definition.end }))}\n`];
  });
}

function section(file: MacroFile): string {
  const entries = [...file.functions.values()].flat().map((macro) => {
    const [text, examples] = commentOf(macro).split("\n\n");
    const block = examples === undefined ? "" : `\n\n\`\`\`\n${examples.replace(/^ {4}/gm, "")}\n\`\`\``;
    return `### \`${usageOf(macro)}\`\n\n${text}${block}`;
  });
  return [`#${file.program.comments[0]?.text}`, ...entries].join("\n\n");
}

/** The text of each generated file, by its path. */
export function generatedFiles(): Record<string, string> {
  const files = PUBLIC_FILES.map(stdFile);
  const embedded = {
    public: Object.fromEntries(files.flatMap(textsOf)),
    private: Object.fromEntries(textsOf(stdFile("private"))),
  };
  return {
    [`${ROOT}src/std/embedded.json`]: `${JSON.stringify(embedded, undefined, 2)}\n`,
    [`${ROOT}docs/std.md`]: `${[INTRODUCTION, ...files.map(section)].join("\n\n")}\n`,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(path, text);
