// Where arrays go without being copied, as they do in NEdit-ng once a program is built.
import type { Expression, Node } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { argumentNumber } from "../arguments.ts";
import { type Borrowing, findBorrowings } from "../borrowing.ts";
import { alternativesOf } from "../constants.ts";
import { writesOf } from "../control.ts";
import { isBare } from "../names.ts";
import { mergesArrays } from "../operators.ts";
import { Routines } from "../routines.ts";
import { mayBeArray, Types } from "../types.ts";
import type { FileScope } from "./file-scope.ts";
import { append, type IndexedBody } from "./indexed-body.ts";
import type { MacroFile } from "./macro-file.ts";

/** Something that can hold an array. A function's arguments count as one array that holds them all. */
export interface Holder {
  readonly kind: "local" | "global" | "arguments" | "result";
  readonly name: string;
  /** Of a local. */
  readonly body: IndexedBody | undefined;
  /** Set if the local is the unnamed one in which this loop keeps its array. */
  readonly loop?: Node;
}

/** The array that lies `from` subscripts below `source` comes to lie `to` subscripts below a value. */
interface Part {
  readonly source: Holder;
  readonly from: number;
  readonly to: number;
  /** 1 if that array itself is copied, so that only those inside it are shared. */
  readonly copied: number;
}

export interface ArrayFlow extends Part {
  readonly target: Holder;
  readonly node: Node;
  readonly body: IndexedBody;
  readonly file: MacroFile;
  /** Set if the flow binds a parameter or the variable of a loop. */
  readonly borrowing: Borrowing | undefined;
}

const deeper = (part: Part): Part => ({ ...part, to: part.to + 1 });
const shallowCopy = (part: Part): Part => (part.to === 0 ? { ...part, copied: 1 } : part);
const element = (part: Part): Part =>
  part.to > 0 ? { ...part, to: part.to - 1 } : { ...part, from: part.from + 1, copied: 0 };

export class ArrayFlows {
  readonly into = new Map<Holder, ArrayFlow[]>();
  readonly outOf = new Map<Holder, ArrayFlow[]>();
  private readonly holders = new Map<IndexedBody | undefined, Map<string, Holder>>();
  private readonly routines: Routines;

  constructor(private readonly scope: FileScope) {
    this.routines = new Routines(scope.loadedFiles.map(({ program }) => program));
    for (const file of scope.loadedFiles) for (const body of file.bodies) this.addBody(body, file);
  }

  variable(name: string, body: IndexedBody): Holder {
    return isBare(name) ? this.holder("local", name, body) : this.holder("global", name);
  }

  private holder(kind: Holder["kind"], name: string, body?: IndexedBody): Holder {
    const known = this.holders.get(body) ?? new Map<string, Holder>();
    const holder = known.get(kind + name) ?? { kind, name, body };
    this.holders.set(body, known.set(kind + name, holder));
    return holder;
  }

  private addBody(body: IndexedBody, file: MacroFile): void {
    const { routines, scope } = this;
    const types = new Types(body.node, isBare, (name) => (routines.givesInteger(name) ? "integer" : undefined));
    const borrowings = findBorrowings(body.node, routines);
    const ownName = body.node.kind === "definition" ? body.node.name.text : "";
    const all: Part = { source: this.holder("arguments", ownName), from: 0, to: 0, copied: 1 };
    const whole = (source: Holder): Part[] => [{ source, from: 0, to: 0, copied: 0 }];

    /** Built code copies a variable that is known to be an array. */
    const stored = (node: Expression): Part[] =>
      node.kind === "variable" && types.of(node) === "array" ? partsOf(node).map(shallowCopy) : partsOf(node);
    const entry = (node: Node): Part[] => {
      if (node.kind === "spread") return partsOf(node.array).map(shallowCopy);
      return node.kind === "gap" ? [] : stored(node.kind === "keyed" ? node.value : (node as Expression)).map(deeper);
    };
    const partsOf = (node: Expression): Part[] => {
      if (!mayBeArray(types.of(node))) return [];
      if (node.kind === "variable") {
        if (argumentNumber(node.name) !== undefined) return [element(all)];
        if (node.name === "$args") return [all];
        return scope.builtin(node.name) && !isBare(node.name) ? [] : whole(this.variable(node.name, body));
      }
      if (node.kind === "index" || node.kind === "field") return partsOf(node.array).map(element);
      if (node.kind === "parenthesized") return partsOf(node.inner);
      if (node.kind === "array") return node.entries.flatMap(entry);
      if (node.kind === "conditional") return alternativesOf(node).flatMap(stored);
      if (node.kind === "call" && routines.isDefined(node.name.text))
        return whole(this.holder("result", node.name.text));
      // The library's lists are new, but hold the elements that they were given.
      const isMerged = mergesArrays(node) || (node.kind === "call" && scope.meansStd(node.name.text));
      const operands = isMerged ? childrenOf(node).filter(({ kind }) => kind !== "keyed" && kind !== "spread") : [];
      return operands.flatMap((operand) => partsOf(operand as Expression)).map(shallowCopy);
    };
    const add = (parts: readonly Part[], target: Holder, node: Node, depth = 0, borrowing?: Borrowing): void => {
      for (const part of parts) {
        const own = borrowing?.isArray && borrowing.shows ? shallowCopy(part) : part;
        const flow = { ...own, to: own.to + depth, target, node, body, file, borrowing };
        append(this.into, target, flow);
        append(this.outOf, flow.source, flow);
      }
    };

    walk(body.node, (node) => {
      const [write] = writesOf(node).slice(-1);
      const target = write && this.variable(write.variable.name, body);
      if (node.kind === "assignment" && target) {
        const parts = partsOf(node.value);
        add(node.operator === "=" ? parts : parts.map(shallowCopy), target, node, write.depth);
      } else if (node.kind === "parameter" && target) {
        add([element(all)], target, node, 0, borrowings.get(node));
        add(node.fallback ? stored(node.fallback) : [], target, node);
      } else if (node.kind === "forOf" && target) {
        const elements = partsOf(node.array).map(element);
        for (const holder of [target, { kind: "local", name: "", body, loop: node } as const])
          add(elements, holder, node.array, 0, borrowings.get(node));
      } else if (node.kind === "return" && node.value) add(partsOf(node.value), this.holder("result", ownName), node);
      else if (node.kind === "call" && routines.isDefined(node.name.text))
        for (const argument of node.arguments) {
          const isNamed = argument.kind === "keyed" || argument.kind === "spread";
          add(
            isNamed ? entry(argument) : partsOf(argument).map(deeper),
            this.holder("arguments", node.name.text),
            node,
          );
        }
    });
  }
}
