import { builtins } from "../../builtins/table.ts";
import { parse } from "../../syntax/parser.ts";
import { Source } from "../../syntax/source.ts";
import type { Definition, TopLevel } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { countItem } from "../../tools/build/instructions.ts";

/** NEdit-ng runs 100 steps of a block at once, and the call that loads the file takes a few. No step is under one instruction. */
const MOST_INSTRUCTIONS = 90;

/** Whether NEdit-ng surely finishes the top-level code of a built file before it goes on with `autoload.nm`. */
export function loadsAtOnce(code: Bytes): boolean {
  const { items } = parse(new Source("", code));
  const definitions = items.filter((item) => item.kind === "definition");
  let count = 0;
  // The count ends a recursion too.
  function run(item: Definition | TopLevel): void {
    count += countItem(item);
    walk(item, (node) => {
      if (node.kind === "while" || node.kind === "for" || node.kind === "forIn") count = Infinity;
      if (node.kind !== "call" || count > MOST_INSTRUCTIONS) return;
      const callees = definitions.filter(({ name }) => name.text === node.name.text);
      const builtin = builtins.get(node.name.text);
      const mayWait =
        builtin === undefined || ("effects" in builtin && builtin.effects?.some((effect) => effect !== "edits"));
      if (callees.length > 0) callees.forEach(run);
      else if (mayWait) count = Infinity;
    });
  }
  for (const item of items) if (item.kind === "topLevel") run(item);
  return count <= MOST_INSTRUCTIONS;
}
