import type { Bytes } from "../../text/bytes.ts";
import { noteAllocation } from "../../text/memory.ts";
import { joinPath, normalPath } from "../paths.ts";
import type { Tag, TagTable } from "./tag.ts";

/** Roughly what an index keeps for a line. */
const ENTRY_BYTES = 80;
const SECTION_START = "\f";

function forEachLine(text: Bytes, visit: (line: Bytes, start: number) => void): void {
  for (let start = 0; start < text.length; ) {
    const line = lineAt(text, start);
    visit(line, start);
    start += line.length + 1;
  }
}

function lineAt(text: Bytes, start: number): Bytes {
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? text.length : end);
}

/** Keeps only where each name's lines start. Few of them are ever asked for, so they are parsed then. */
class LineIndex {
  private readonly starts = new Map<Bytes, number | number[]>();

  add(name: Bytes, start: number): void {
    noteAllocation(ENTRY_BYTES);
    const known = this.starts.get(name);
    if (typeof known === "object") known.push(start);
    else this.starts.set(name, known === undefined ? start : [known, start]);
  }

  startsOf(name: Bytes): number[] {
    return [this.starts.get(name) ?? []].flat();
  }
}

/** A line number, `/pattern/` or `?pattern?`, perhaps with `;"` and extension fields after it. */
function ctagsAddress(field: Bytes): Tag["address"] {
  const [delimiter] = field;
  if (delimiter !== "/" && delimiter !== "?") return Number.parseInt(field, 10) || 0;
  const extensions = `${field.trimEnd()}\t`.lastIndexOf(';"\t');
  const pattern = extensions < 0 ? field.trimEnd().slice(1) : field.slice(1, extensions);
  return {
    text: pattern.endsWith(delimiter) ? pattern.slice(0, -1) : pattern,
    from: delimiter === "/" ? 0 : Number.POSITIVE_INFINITY,
  };
}

/** Each line is a name, a file and an address, with tabs between them. */
function parseCtags(text: Bytes, directory: Bytes): TagTable {
  const index = new LineIndex();
  forEachLine(text, (line, start) => {
    const nameEnd = line.indexOf("\t");
    if (nameEnd > 0 && !line.startsWith("!")) index.add(line.slice(0, nameEnd), start);
  });
  function tagAt(start: number): Tag | [] {
    const [, file, address] = /^[^\t]+\t([^\t]+)\t(.*)/s.exec(lineAt(text, start)) ?? [];
    if (file === undefined || address === undefined) return [];
    return { file: normalPath(joinPath(directory, file)), address: ctagsAddress(address) };
  }
  return { find: (name) => index.startsOf(name).flatMap(tagAt), includes: [] };
}

/** An entry is a line's start, DEL, perhaps a name and SOH, and `line,offset`. Without a name, its last word is that. */
function etagsEntry(line: Bytes): { name: Bytes; text: Bytes; from: number } | undefined {
  const textEnd = line.indexOf("\x7f");
  if (textEnd < 0) return undefined;
  const text = line.slice(0, textEnd);
  const nameEnd = line.indexOf("\x01", textEnd);
  const name = nameEnd < 0 ? text.match(/\w+/g)?.at(-1) : line.slice(textEnd + 1, nameEnd);
  const from = Number.parseInt(line.slice(line.lastIndexOf(",") + 1), 10) || 0;
  return name ? { name, text, from } : undefined;
}

/** Emacs's format: for each file a form feed, a line `file,size` or `file,include`, and its entries. */
function parseEtags(text: Bytes, directory: Bytes): TagTable {
  const index = new LineIndex();
  const sections: { start: number; file: Bytes }[] = [];
  const includes: Bytes[] = [];
  let isHeading = false;
  forEachLine(text, (line, start) => {
    const comma = isHeading ? line.lastIndexOf(",") : -1;
    if (comma > 0) {
      const file = normalPath(joinPath(directory, line.slice(0, comma)));
      if (line.startsWith("include", comma + 1)) includes.push(file);
      else sections.push({ start, file });
    } else {
      const entry = etagsEntry(line);
      if (entry !== undefined) index.add(entry.name, start);
    }
    isHeading = line.startsWith(SECTION_START);
  });
  function find(name: Bytes): Tag[] {
    let section = -1;
    return index.startsOf(name).flatMap((start) => {
      while ((sections[section + 1]?.start ?? text.length) < start) section++;
      const [file, address] = [sections[section]?.file, etagsEntry(lineAt(text, start))];
      return file === undefined || address === undefined ? [] : { file, address: { ...address, isPlain: true } };
    });
  }
  return { find, includes };
}

/** Reads the output of ctags or etags, whose file names start from its own directory. A bad line is skipped. */
export function parseTagsFile(text: Bytes, directory: Bytes): TagTable {
  return text.startsWith(SECTION_START) ? parseEtags(text, directory) : parseCtags(text, directory);
}
