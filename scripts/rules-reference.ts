// Writes docs/rules.md from the rules of `nmac check`.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Rule } from "../src/tools/lint/rule.ts";
import { rules } from "../src/tools/lint/rules/all.ts";

export const RULES_FILE = fileURLToPath(new URL("../docs/rules.md", import.meta.url));

const INTRODUCTION = `# Rules

What [\`nmac check\`](check.md) finds. \`npm run docs\` generates this page.

An error is code that fails, or can never work, whenever it is reached. A warning is code that runs, but is unlikely to do
what you meant. Syntax errors have the id \`syntax\`.`;

function row({ id, severity, text }: Rule): string {
  const needs = text.options?.replace(/(--editor) .*/, "$1");
  return `| [\`${id}\`](#${id}) | ${severity} | ${needs ? `\`${needs}\`` : ""} | ${text.fix ? "yes" : ""} |`;
}

function section({ id, text: { finds, wrong, right, fix, options, files = {} } }: Rule): string {
  const block = (code: string): string => `\`\`\`nm\n${code}\n\`\`\``;
  return [
    `## ${id}`,
    finds,
    ...Object.entries(files).flatMap(([name, code]) => [`The file \`${name}\` holds:`, block(code)]),
    `${options ? `With \`${options}\`, it` : "It"} reports this:`,
    block(wrong),
    "Write instead:",
    block(right),
    ...(fix ? [`**Fix:** ${fix}`] : []),
  ].join("\n\n");
}

export function rulesPage(): string {
  const sorted = rules.toSorted((left, right) => (left.id < right.id ? -1 : 1));
  const table = ["| Rule | Severity | Only with | Has a fix |", "| --- | --- | --- | --- |", ...sorted.map(row)];
  return `${[INTRODUCTION, table.join("\n"), ...sorted.map(section)].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(RULES_FILE, rulesPage());
