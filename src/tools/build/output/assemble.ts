import { passesNames } from "../../../analysis/arguments.ts";
import type { Body } from "../../../analysis/names.ts";
import type { Routines } from "../../../analysis/routines.ts";
import type { Span } from "../../../syntax/source.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import {
  FILE_SEPARATOR,
  FORGET_PENDING,
  HELPERS,
  LINE,
  MARKER,
  REPLACED,
  WHERE,
  WHERE_DEFINITION,
} from "../convention.ts";
import type { BuiltFile } from "../file.ts";
import { endingLine } from "./excerpts.ts";
import type { PrintedItem } from "./statements.ts";

function builtItems(files: readonly BuiltFile[]): PrintedItem[] {
  return files.flatMap(({ built }) => [...built.values()]);
}

/** The top of the output: what must run when it loads, then the helpers and library functions that it uses. */
export function header(files: readonly BuiltFile[], std: readonly BuiltFile[], routines: Routines): Bytes {
  const used = new Set<string>(builtItems([...files, ...std]).flatMap(({ calls }) => [...calls]));
  if (used.has("nmac_values")) used.add("nmac_order");
  const helpers: Bytes[] = Object.entries(HELPERS).flatMap(([name, text]) => (used.has(name) ? [text] : []));
  const setup = routines.replacedActions().map((action) => `${REPLACED}["${action}"] = 1`);
  if (used.has("nmac_receive")) setup.unshift(FORGET_PENDING);
  if (used.has("nmac_at") || (routines.isCalled(WHERE) && !routines.isDefined(WHERE))) {
    setup.push(`${LINE} = ""`);
    helpers.push(WHERE_DEFINITION);
  }
  const library = builtItems(std).map(({ text }) => text);
  if (setup.length > 0 && helpers.length === 0) helpers.push(FILE_SEPARATOR);
  return `${[[MARKER, ...setup].join("\n"), ...helpers, ...library].join("\n\n")}\n\n`;
}

/** Puts `addition` before the item that follows `gap`, and above the comment that belongs to that item. */
function insertAbove(gap: Bytes, addition: Bytes, startsFile: boolean): Bytes {
  if (addition === "") return gap;
  const lines = gap.split("\n");
  const isAttached = (index: number): boolean =>
    (index > 0 || startsFile) && /^[ \t]*#/.test(lines[index] ?? "") && !lines[index - 1]?.endsWith("\\");
  let at = lines.length - 1;
  while (isAttached(at - 1)) at--;
  if (at === 0 && !startsFile) return `${gap}\n${addition}`;
  return [...lines.slice(0, at), addition + lines.slice(at).join("\n")].join("\n");
}

function strayAfter(item: Body | undefined): Span | undefined {
  return item?.kind === "topLevel" ? item.stray : undefined;
}

/** The text from `item` up to `end`, less a stray token: NEdit lets one pass only straight after a top-level statement. */
function gapWithoutStray(text: Bytes, item: Body | undefined, end: number): Bytes {
  const start = item?.end ?? 0;
  const stray = strayAfter(item);
  return stray ? text.slice(start, stray.start) + text.slice(stray.end, end) : text.slice(start, end);
}

function isBareCode(item: Body | undefined): boolean {
  return item?.kind === "topLevel" && !item.braced;
}

function mayPassNames(item: Body, routines: Routines): boolean {
  let passes = false;
  walk(item, (node) => {
    passes ||= node.kind === "call" && (passesNames(node) || routines.runsMacros(node.name.text));
  });
  return passes;
}

/**
 * autoload.nm makes each definition only when it is reached. Code above a function may thus have sent names to its
 * forerunner, or to nothing, and they must be gone before the function first runs.
 */
class StaleNames {
  private mayBePending = false;
  private wouldBeTaken = false;

  constructor(private readonly routines: Routines) {}

  /** What to put before `item`, or at the end of the output. */
  remedyBefore(item: Body | undefined): Bytes {
    if (!this.wouldBeTaken || item?.kind === "definition") return "";
    this.mayBePending = this.wouldBeTaken = false;
    return item?.braced ? `{\n${FORGET_PENDING}\n}\n\n` : `${FORGET_PENDING}\n${item ? "\n" : ""}`;
  }

  note(item: Body, receives: boolean): void {
    if (item.kind === "topLevel") this.mayBePending ||= mayPassNames(item, this.routines);
    else this.wouldBeTaken ||= receives && this.mayBePending;
  }
}

/** The output for each file. Joined, they are one macro file. */
export function assemble(
  files: readonly BuiltFile[],
  std: readonly BuiltFile[],
  routines: Routines,
  hadIncludes: boolean,
): Bytes[] {
  const stale = new StaleNames(routines);
  const defined = new Set<string>();
  const startsWithCode = ({ program }: BuiltFile): boolean => program.items[0]?.kind === "topLevel";
  const needsSeparator = (file: BuiltFile, index: number): boolean => {
    const previous = files.findLast(({ program }, at) => at < index && program.items.length > 0)?.program.items.at(-1);
    return startsWithCode(file) && isBareCode(previous);
  };
  const isChanged =
    hadIncludes ||
    files.some((file, index) => file.built.size > 0 || needsSeparator(file, index)) ||
    (files.length > 1 && files.some(({ program }) => program.items.some(strayAfter)));

  return files.map((file, index) => {
    const { program } = file;
    const { text } = program.source;
    const gapAfter = (item: Body | undefined, end: number): Bytes =>
      isChanged ? gapWithoutStray(text, item, end) : text.slice(item?.end ?? 0, end);
    let top = index === 0 && isChanged ? header(files, std, routines) : "";
    const pieces = program.items.map((item, at) => {
      const previous = program.items[at - 1];
      const built = file.built.get(item);
      const parts = [...(built?.parts ?? [])].filter(([name]) => !defined.has(name) && defined.add(name));
      const wasKeptApart = isChanged && strayAfter(previous) && isBareCode(item);
      if (wasKeptApart) top = `# Keeps the locals of two stretches of code apart.\n${FILE_SEPARATOR}\n\n`;
      const above = top + parts.map(([, part]) => `${part}\n\n`).join("") + stale.remedyBefore(item);
      const gap = insertAbove(gapAfter(previous, item.start), above, at === 0);
      stale.note(item, built?.calls.has("nmac_receive") ?? false);
      top = "";
      return gap + (built?.text ?? text.slice(item.start, item.end));
    });
    const separator = needsSeparator(file, index)
      ? `# Keeps the locals of two files apart.\n${FILE_SEPARATOR}\n\n`
      : "";
    const output = top + separator + pieces.join("") + gapAfter(program.items.at(-1), text.length);
    if (index < files.length - 1) return `${endingLine(output)}\n`;
    const remedy = stale.remedyBefore(undefined);
    return remedy === "" ? output : `${endingLine(output)}\n${remedy}`;
  });
}

/** The output for one file as a menu item or `nedit -do` takes it: statements only, with no braces around them. */
export function assembleInline({ program, built }: BuiltFile): Bytes {
  const { text } = program.source;
  const [item] = program.items;
  if (item === undefined) return `${endingLine(text)}return\n`;
  const code = built.get(item)?.text ?? text.slice(item.start, item.end);
  const isEmpty = item.kind === "topLevel" && item.statements.length === 0;
  const bare = item.kind === "topLevel" && item.braced ? code.slice(1, -1) : code;
  const output = text.slice(0, item.start) + bare + gapWithoutStray(text, item, text.length);
  return (built.size > 0 ? `${MARKER}\n` : "") + endingLine(output) + (isEmpty ? "return\n" : "");
}
