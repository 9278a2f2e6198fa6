// Which numbers of a file come from `length`, and which are positions. NEdit-ng counts the two in different units.
import { builtins } from "../../builtins/table.ts";
import type { Node } from "../../syntax/tree.ts";
import { childrenOf, walk } from "../../syntax/walk.ts";
import { argumentNumber, positional } from "../arguments.ts";
import { isBare } from "../names.ts";
import { OPERATOR_KINDS } from "../operators.ts";
import type { FileScope } from "./file-scope.ts";
import { append, type IndexedBody } from "./indexed-body.ts";

export type Measure = "length" | "position";

const POSITIONS =
  "search search_string $search_end $cursor $text_length $selection_start $selection_end line_start line_end";

export class Measures {
  /** Variables, fields, arguments and results are all *places*, each under a name. This has what flows out of each. */
  private readonly flows = new Map<string, string[]>();
  private readonly places: Record<Measure, Set<string>>;

  constructor(private readonly scope: FileScope) {
    for (const { bodies } of scope.loadedFiles)
      for (const body of bodies) walk(body.node, (node) => this.add(node, body));
    this.places = { length: this.reachedFrom(["length"]), position: this.reachedFrom(POSITIONS.split(" ")) };
  }

  /** Whether an expression may be such a number, or be worked out from one. */
  has(measure: Measure, node: Node, body: IndexedBody): boolean {
    return this.placesIn(node, body).some((place) => this.places[measure].has(place));
  }

  private reachedFrom(sources: readonly string[]): Set<string> {
    const reached = new Set(sources);
    for (const place of reached) for (const next of this.flows.get(place) ?? []) reached.add(next);
    return reached;
  }

  private placesIn(node: Node, body: IndexedBody): string[] {
    const within = (nodes: readonly Node[]): string[] => nodes.flatMap((each) => this.placesIn(each, body));
    const owner = body.node.kind === "definition" ? body.node.name.text : String(body.node.start);
    if (node.kind === "variable")
      return [isBare(node.name) || argumentNumber(node.name) ? `${owner} ${node.name}` : node.name];
    if (node.kind === "field") return [`.${node.name.text}`];
    if (node.kind === "index") return node.keys.length === 0 ? [] : within([node.array]).map((place) => `${place}[]`);
    if (node.kind === "conditional") return within([...node.choices.map(({ value }) => value), node.otherwise]);
    if (node.kind === "call") {
      const name = node.name.text;
      if (name === "min" || name === "max") return within(node.arguments);
      return builtins.has(name) && this.scope.routine(name) === undefined ? [] : [name];
    }
    const isSum =
      node.kind === "binary" && node.links.every(({ operator }) => OPERATOR_KINDS[operator] === "overloaded");
    return isSum || node.kind === "parenthesized" || node.kind === "unary" ? within(childrenOf(node)) : [];
  }

  private add(node: Node, body: IndexedBody): void {
    const flow = (value: Node, targets: readonly string[]): void => {
      for (const source of this.placesIn(value, body)) for (const target of targets) append(this.flows, source, target);
    };
    if (node.kind === "assignment") flow(node.value, this.placesIn(node.target, body));
    if (node.kind === "keyed" && node.keys[0]?.kind === "string") flow(node.value, [`.${node.keys[0].value}`]);
    if (node.kind === "call" && !builtins.has(node.name.text))
      for (const [at, argument] of positional(node.arguments).entries())
        flow(argument, [`${node.name.text} $${at + 1}`]);
    if (body.node.kind !== "definition") return;
    const { name, parameters } = body.node;
    if (node.kind === "return" && node.value) flow(node.value, [name.text]);
    if (node.kind !== "parameter") return;
    const position = parameters?.entries.filter(({ named }) => !named).indexOf(node) ?? 0;
    append(
      this.flows,
      node.named ? `.${node.variable.name}` : `${name.text} $${position + 1}`,
      `${name.text} ${node.variable.name}`,
    );
  }
}
