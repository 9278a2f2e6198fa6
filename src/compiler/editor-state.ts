import type { Body } from "../analysis/names.ts";
import type { SlotUse } from "../analysis/stack.ts";
import { frameSlots, STACK_SLOTS, slotUses } from "../analysis/stack.ts";
import { isHidden } from "../syntax/built-source.ts";
import type { Span } from "../syntax/source.ts";
import type { Call, Node, Statement } from "../syntax/tree.ts";
import type { FunctionWriter } from "./function-writer.ts";
/** Writes the code that keeps an `EditorState`. `free` is the number of slots above the function's frame. */
export class EditorStateWriter {
  private readonly uses: ReadonlyMap<Node, SlotUse>;

  constructor(
    private readonly out: FunctionWriter,
    private readonly body: Body,
  ) {
    this.uses = slotUses(body);
    const frame = frameSlots(this.uses, out.locals.size + out.keptLocals.size);
    out.emit(`const free = ${STACK_SLOTS - frame} - editor.used - ${out.argumentCount()};`);
    out.guard("free < 0", body.kind === "definition" ? body.name : body, "editor.overflow()");
  }

  /** Before a node runs. */
  enter(node: Node): void {
    const peak = this.uses.get(node)?.peak ?? 0;
    if (peak > 0) this.out.guard(`free < ${peak}`, node, "editor.overflow()");
  }

  enterStatement(node: Statement): void {
    this.notePlace(node);
    this.enter(node);
  }

  /** After the arguments of a call have run. */
  beforeCall(node: Call): void {
    this.out.emit(`editor.used = ${STACK_SLOTS + (this.uses.get(node)?.below ?? 0)} - free;`);
    this.notePlace(node.name);
  }

  private notePlace({ start, end }: Span): void {
    const { module } = this.out;
    const name = this.body.kind === "definition" ? this.body.name.text : undefined;
    if (!isHidden(module.source))
      this.out.emit(`editor.place = ${module.datum({ name, source: module.source, span: { start, end } })};`);
  }
}
