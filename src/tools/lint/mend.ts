import { FileScope } from "../../analysis/model/file-scope.ts";
import { MacroFile } from "../../analysis/model/macro-file.ts";
import { Source } from "../../syntax/source.ts";
import { MARKER } from "../build/convention.ts";
import { applyFixes, compatibleFixes, type Fix } from "./fix.ts";
import type { LintDiagnostic } from "./lint.ts";

/** A fix can make another possible, as with nested `if`s. Real code settles in a few passes. */
const MOST_PASSES = 600;

export interface Mended {
  /** That of the mended text. */
  readonly scope: FileScope;
  readonly fixes: number;
}

/** The same surroundings, for another text of the file. */
function withText({ file, surroundings, original }: FileScope, text: string): FileScope {
  return new FileScope(
    new MacroFile(new Source(file.name, text, file.source.path), file.framing),
    surroundings,
    original,
  );
}

/** Undefined if the result does not parse, or has lost a comment. */
function attempt(scope: FileScope, fixes: readonly Fix[]): FileScope | undefined {
  const next = withText(scope, applyFixes(scope.file.source.text, fixes));
  const [before, after] = [scope.file.program, next.file.program];
  const isSound = after.diagnostics.length === 0 && after.warnings.length <= before.warnings.length;
  return isSound && after.comments.length === before.comments.length ? next : undefined;
}

/** Those of some compatible fixes that leave the file sound. Halving finds a bad one without a parse for each. */
function soundAmong(scope: FileScope, fixes: readonly Fix[]): readonly Fix[] {
  if (fixes.length === 0 || attempt(scope, fixes) !== undefined) return fixes;
  const half = fixes.length >> 1;
  return half === 0 ? [] : [fixes.slice(0, half), fixes.slice(half)].flatMap((some) => soundAmong(scope, some));
}

/** Of a built file, it is the source that has to be mended. */
export function isMendable({ source }: MacroFile): boolean {
  return !source.text.includes(MARKER);
}

/** Applies the fixes of what `find` reports until none is left. */
export function mend(first: FileScope, find: (scope: FileScope) => readonly LintDiagnostic[], guesses = false): Mended {
  let [scope, count] = [first, 0];
  for (let pass = 0; pass < MOST_PASSES && isMendable(first.file); pass++) {
    const offered = find(scope).flatMap(({ fix }) => (fix && (fix.isSafe || guesses) ? fix : []));
    let fixes = compatibleFixes(offered);
    let next = fixes.length > 0 ? attempt(scope, fixes) : undefined;
    if (next === undefined) {
      const unsound = new Set(fixes);
      for (const fix of soundAmong(scope, fixes)) unsound.delete(fix);
      fixes = compatibleFixes(offered.filter((fix) => !unsound.has(fix)));
      next = fixes.length > 0 ? attempt(scope, fixes) : undefined;
    }
    if (next === undefined) break;
    [scope, count] = [next, count + fixes.length];
  }
  return { scope, fixes: count };
}
