import type { Bytes } from "../../text/bytes.ts";
import { noteAllocation } from "../../text/memory.ts";
import { PLAIN } from "../settings/language-modes.ts";
import type { Tag, TagTable } from "./tag.ts";

/** Roughly what is kept for a block. */
const BLOCK_BYTES = 200;
const SPECIAL_BLOCK = /^[ \t]*\* (comment|include|language|alias|version) \*$/;

interface Block {
  /** Where the heading stands. */
  readonly line: number;
  readonly heading: Bytes;
  readonly body: readonly Bytes[];
}

/** Not `trimEnd`, which takes the last byte of some UTF-8 characters for a blank. */
function withoutFinalBlanks(line: Bytes): Bytes {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}

/** The runs of lines between blank ones. */
function* blocksOf(text: Bytes): Generator<Block> {
  let block: (Block & { body: Bytes[] }) | undefined;
  for (const [index, whole] of text.split("\n").entries()) {
    const line = withoutFinalBlanks(whole);
    if (line === "") {
      if (block !== undefined) yield block;
      block = undefined;
    } else if (block === undefined) block = { line: index + 1, heading: line, body: [] };
    else block.body.push(line);
  }
  if (block !== undefined) yield block;
}

/** Reads NEdit's calltips format. A faulty block is skipped, and named among the problems. */
export function parseCalltipsFile(text: Bytes, file: Bytes, isMode: (name: Bytes) => boolean): TagTable {
  const tips = new Map<Bytes, Tag[]>();
  const includes: Bytes[] = [];
  const aliases: (readonly Bytes[])[] = [];
  const problems: { line: number; message: Bytes }[] = [];
  let mode: Bytes | undefined;

  function add(key: Bytes, tip: Tag): void {
    const known = tips.get(key);
    if (known === undefined) tips.set(key, [tip]);
    else known.push(tip);
  }

  for (const { line, heading, body } of blocksOf(text)) {
    noteAllocation(BLOCK_BYTES);
    const [first] = body;
    const kind = SPECIAL_BLOCK.exec(heading)?.[1];
    if (kind === "comment" || kind === "version") continue;
    if (first === undefined) problems.push({ line, message: `the block "${heading}" is empty` });
    else if (kind === undefined) add(heading, { file, address: line + 1, mode });
    else if (kind === "include") for (const entry of body) includes.push(...entry.split(":"));
    else if (kind === "alias") aliases.push(body);
    else if (first === PLAIN) mode = undefined;
    else if (isMode(first)) mode = first;
    else problems.push({ line: line + 1, message: `there is no language mode "${first}"` });
  }

  // NEdit takes them from the last to the first, and each stands for the last tip of its key.
  const outsideAliases = new Map<Bytes, Bytes>();
  for (const [key = "", ...others] of aliases.reverse()) {
    const tip = tips.get(key)?.at(-1);
    for (const other of others.flatMap((entry) => entry.split(":")))
      if (tip === undefined) outsideAliases.set(other, key);
      else add(other, tip);
  }
  return { find: (key) => tips.get(key) ?? [], includes, outsideAliases, problems };
}
