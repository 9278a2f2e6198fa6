// NEdit-ng runs only 100 steps of a top-level block of autoload.nm at once, and crashes if another block starts before
// the rest has run.
import { isLoop } from "../../../analysis/control.ts";
import { builtins } from "../../../builtins/table.ts";
import { parse } from "../../../syntax/parser.ts";
import { Source } from "../../../syntax/source.ts";
import type { Definition, Program, TopLevel } from "../../../syntax/tree.ts";
import { walk } from "../../../syntax/walk.ts";
import type { Bytes } from "../../../text/bytes.ts";
import { MARKER, partName } from "../convention.ts";
import { countItem } from "../instructions.ts";
import { commentBeside } from "../spans.ts";
import { endingLine, indentRest } from "./excerpts.ts";

/** The call that loads the file takes a few of the steps. No step is under one instruction. */
const MOST_INSTRUCTIONS = 90;

/** Whether NEdit-ng surely finishes all of the `blocks` in one go. */
function areQuick(blocks: readonly TopLevel[], programs: readonly Program[]): boolean {
  let count = 0;
  // The count ends a recursion too.
  function run(item: Definition | TopLevel): void {
    count += countItem(item);
    walk(item, (node) => {
      if (isLoop(node)) count = Infinity;
      if (node.kind !== "call" || count > MOST_INSTRUCTIONS) return;
      const callees = programs.flatMap(({ items }) =>
        items.filter((each) => each.kind === "definition" && each.name.text === node.name.text),
      );
      const builtin = builtins.get(node.name.text);
      const mayWait =
        builtin === undefined || ("effects" in builtin && builtin.effects?.some((effect) => effect !== "edits"));
      if (callees.length > 0) callees.forEach(run);
      else if (mayWait) count = Infinity;
    });
  }
  blocks.forEach(run);
  return count <= MOST_INSTRUCTIONS;
}

function blocksOf({ items }: Program): TopLevel[] {
  return items.filter((item) => item.kind === "topLevel");
}

/** Whether the top-level code of a built file is surely done before NEdit-ng goes on with `autoload.nm`. */
export function loadsAtOnce(code: Bytes): boolean {
  const program = parse(new Source("", code));
  return areQuick(blocksOf(program), [program]);
}

/** From the first slow block on, the blocks become functions, and one block at the end calls them. */
export function withOneSlowBlock(outputs: readonly Bytes[]): readonly Bytes[] {
  const programs = outputs.map((text) => parse(new Source("", text)));
  const blocks = programs.flatMap(blocksOf);
  const first = blocks.slice(0, -1).findIndex((block) => !areQuick([block], programs));
  if (first < 0) return outputs;
  const deferred = new Set(blocks.slice(first));
  const calls: Bytes[] = [];
  const texts = programs.map((program) => {
    const { text } = program.source;
    let end = 0;
    const pieces = blocksOf(program).map((block) => {
      if (!deferred.has(block)) return "";
      const before = text.slice(end, block.start);
      const comment = block.braced ? undefined : commentBeside(program, block.end);
      end = comment && text[comment.end] !== "\\" ? comment.end : block.end;
      const code = text.slice(block.start, end);
      const name = partName(code);
      calls.push(`${name}()\n`);
      return `${before}define ${name} ${block.braced ? `${code}\n` : `{${indentRest(`\n${code}`, "    ")}\n}`}`;
    });
    return pieces.join("") + text.slice(end);
  });
  const top = texts[0]?.includes(MARKER) ? "" : `${MARKER}\n\n`;
  const ending = `\n# The top-level code runs as one block, since NEdit-ng crashes if one starts while another is unfinished.\n${calls.join("")}`;
  return texts.map((text, at) => (at === 0 ? top : "") + (at === texts.length - 1 ? endingLine(text) + ending : text));
}
