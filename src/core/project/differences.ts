import { FileScope } from "../../analysis/model/file-scope.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import type { Source } from "../../syntax/source.ts";
import type { PlacedDiagnostic } from "../../tools/build/sources.ts";
import { lint } from "../../tools/lint/index.ts";
import { MacroFileCache } from "../files/macro-file-cache.ts";
import type { System } from "../files/system.ts";

export interface Audience {
  readonly editors: readonly EditorName[];
  readonly ignore: readonly string[];
  readonly encoding: string | undefined;
}

/** What `nmac check --editor` would say about the editors, for the files of one build. All of it counts as warnings. */
export function findDifferences(
  system: System,
  sources: readonly Source[],
  { editors, ignore, encoding }: Audience,
): PlacedDiagnostic[] {
  const cache = new MacroFileCache(system, encoding);
  const files = sources.map((source) => cache.find(source.path) ?? cache.embedded(source, source.path));
  const surroundings = { neighbours: files, load: cache.load, include: cache.include };
  return files.flatMap((file) =>
    lint(new FileScope(file, surroundings), { editors, bytes: encoding === "bytes", ignore, onlyEditors: true }).map(
      (diagnostic) => ({ source: file.source, diagnostic: { ...diagnostic, severity: "warning" as const } }),
    ),
  );
}
