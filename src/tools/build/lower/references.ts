import { isArgument, passesNames } from "../../../analysis/arguments.ts";
import { writesOf } from "../../../analysis/control.ts";
import type { Effects, Facts } from "../../../analysis/effects.ts";
import { ACTS, combine, effectsOf, interferes, NO_EFFECTS } from "../../../analysis/effects.ts";
import { lendersOf } from "../../../analysis/lenders.ts";
import { isGlobal, rootOf } from "../../../analysis/names.ts";
import { once } from "../../../analysis/remembered.ts";
import type { Types } from "../../../analysis/types.ts";
import { reservesName } from "../../../builtins/declare/builtin.ts";
import { builtins } from "../../../builtins/table.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import { childrenOf } from "../../../syntax/walk.ts";
/** Whether evaluating a variable or element after `later` gives the same value, or the same array, as before it. */
export function staysPut(node: Expression, own: Effects, { writes }: Effects, types: Types): boolean {
  const root = rootOf(node)?.name;
  if (root === undefined || own.acts || !own.writes.isEmpty || types.isNumeric(node)) return false;
  if ([...own.reads].some((name) => reservesName(builtins.get(name)) || writes.changes(name, 0, 0))) return false;
  if (node.kind === "variable") return !(isGlobal(root) && writes.isUnseen);
  // An argument may be any global array under another name.
  return !(own.observes && (writes.isUnseen || writes.changes(undefined, 1)));
}

/** Whether a node becomes statements ahead of its expression. */
function isHoisted(node: Node): boolean {
  const isOwn = node.kind === "array" || node.kind === "conditional" || (node.kind === "call" && passesNames(node));
  return isOwn || node.kind === "keyed" || node.kind === "spread" || childrenOf(node).some(isHoisted);
}

/**
 * An operand that is an array stays that very array until it is used: it shows what a call stores in it meanwhile, and
 * ignores an assignment to its variable. No variable can hold it so, because assigning copies. This finds the rare
 * expressions where that can show, which must then be built without statements ahead of them.
 */
export class References {
  private readonly writes = once(() => effectsOf(this.statement, this.facts).writes);

  constructor(
    /** A statement, or an expression in the head of one. */
    private readonly statement: Node,
    private readonly givesValue: boolean,
    private readonly facts: Facts & { readonly types: Types },
  ) {}

  isStatement(node: Node): boolean {
    return node === this.statement && !this.givesValue;
  }

  /** Whether `node` may be a global's array that changes during the statement, so that a copy would differ from it. */
  mayChange(node: Expression): boolean {
    return lendersOf(node).some(({ source, isInner }) => {
      if (source.kind === "variable" && !isArgument(source.name))
        return this.writes().changes(source.name, isInner ? 2 : 1);
      const isShared =
        source.kind === "variable" ? source.name !== "$n_args" : this.facts.routines.mayReturnShared(source.name.text);
      return isShared && this.writes().changes(undefined, 1);
    });
  }

  /** Whether hoisting what lies in `node` would part one of its own operands from its array. */
  forbidsHoisting(node: Node): boolean {
    if (this.writes().isEmpty) return false;
    const { facts } = this;
    const isChange = node.kind === "assignment" || node.kind === "increment" || node.kind === "delete";
    const operands = childrenOf(node);
    const hoisted = operands.slice(0, operands.findLastIndex(isHoisted) + 1);
    const effectsFrom = (at: number): Effects =>
      hoisted.slice(at).reduce((all, each) => combine(all, effectsOf(each, facts)), NO_EFFECTS);
    if (isChange && node.target.kind !== "variable")
      return effectsFrom(0).writes.changes(rootOf(node.target)?.name, 0, (writesOf(node)[0]?.depth ?? 1) - 1);
    const sendsNames = node.kind === "call" && passesNames(node);
    const takesArrays =
      node.kind === "call" ||
      node.kind === "index" ||
      node.kind === "binary" ||
      (node.kind === "assignment" && node.operator !== "=");
    return (
      takesArrays &&
      (sendsNames ? operands : hoisted.slice(0, -1)).some((each, at) => {
        if (each.kind === "keyed" || each.kind === "spread" || !this.mayChange(each as Expression)) return false;
        const [own, later] = [effectsOf(each, facts), combine(effectsFrom(at + 1), sendsNames ? ACTS : NO_EFFECTS)];
        return (
          interferes(own, later) &&
          ((node.kind === "binary" && at > 0) || !staysPut(each as Expression, own, later, facts.types))
        );
      })
    );
  }
}
