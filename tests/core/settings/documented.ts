import { readFileSync } from "node:fs";

const PAGE = readFileSync(new URL("../../../docs/settings.md", import.meta.url), "utf8");

/** The names in the last column of the table under a heading of docs/settings.md. */
function namesUnder(heading: string): string[] {
  const section = PAGE.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
  const cells = section.match(/[^|\n]*\|$/gm) ?? [];
  return cells.flatMap((cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name));
}

export const HONOURED = namesUnder("Settings that are used");
export const WITHOUT_EFFECT = namesUnder("Settings without effect");
