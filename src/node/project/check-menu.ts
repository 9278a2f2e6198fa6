import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { buildSources } from "../../tools/build/sources.ts";
import type { ProjectItem } from "./project.ts";

/** What was found in an item's macro, at its places in the project file, with what no menu item may hold. */
export function itemDiagnostics(item: ProjectItem, found: readonly Diagnostic[]): Diagnostic[] {
  const isSound = found.every(({ severity }) => severity !== "error");
  const unfit = isSound ? buildSources([item.run], { inline: true }).findings.map(({ diagnostic }) => diagnostic) : [];
  return [...found, ...unfit.filter(({ severity }) => severity === "error")].map(item.locate);
}
