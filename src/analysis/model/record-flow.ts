// Which `.name`s mean the same field. Expressions that may hold the same array, or a copy of it, form one group.
import type { Span } from "../../syntax/source.ts";
import type { Call, Expression, KeyedEntry, Node } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { isArgs, named, positional } from "../arguments.ts";
import { constantName } from "../keys.ts";
import { declaredParameters, isGlobal } from "../names.ts";
import type { FileScope } from "./file-scope.ts";
import type { IndexedBody } from "./indexed-body.ts";
import type { MacroFile, MacroFunction } from "./macro-file.ts";
import { typesIn } from "./values.ts";

export interface FieldMention {
  readonly file: MacroFile;
  readonly name: Bytes;
  /** As it is spelt: a bare name, a string, or any constant. */
  readonly span: Span;
  /** The entry of a literal that gives the field a value. */
  readonly entry: KeyedEntry | undefined;
  readonly group: Group;
}

/** A place where the names of an array's fields are data, so that no search can find them all. */
export interface Exposure {
  readonly file: MacroFile;
  readonly at: Span;
  readonly reason: string;
}

export class Group {
  exposure: Exposure | undefined;
  private leader: Group = this;
  private elements: Group | undefined;

  get root(): Group {
    let root = this.leader;
    while (root.leader !== root) root = root.leader;
    this.leader = root;
    return root;
  }

  /** All elements of an array count as one group. */
  get inner(): Group {
    const { root } = this;
    root.elements ??= new Group();
    return root.elements;
  }

  join(other: Group): Group {
    let [one, two]: (Group | undefined)[] = [this.root, other.root];
    while (one !== undefined && two !== undefined && one !== two) {
      const [ours, theirs] = [one.elements, two.elements];
      two.leader = one;
      one.exposure ??= two.exposure;
      one.elements ??= theirs;
      [one, two] = [ours?.root, theirs?.root];
    }
    return this;
  }
}

/** The functions of the standard library that hand on the elements of their first argument. */
const KEEP_ELEMENTS = new Set(["values", "sort", "reverse", "unique", "slice"]);

/** Follows arrays through variables, elements, arguments and results. */
export class RecordFlow {
  readonly mentions: FieldMention[] = [];
  private readonly globals = new Map<string, Group>();
  private readonly locals = new Map<IndexedBody, Map<string, Group>>();
  private scope!: FileScope;
  private body!: IndexedBody;

  constructor(scopes: readonly FileScope[]) {
    for (const scope of scopes)
      for (const body of scope.file.bodies) {
        [this.scope, this.body] = [scope, body];
        declaredParameters(body.node).forEach(({ variable, named }, index, all) => {
          const position = all.slice(0, index + 1).filter((each) => !each.named).length;
          if (!named) this.variable(variable.name).join(this.variable(`$${position}`));
        });
        if (body.variables.has("$args")) {
          this.expose(this.variable("$args"), body.node, "its names are those of a function's arguments");
          for (let position = 1; position <= 9; position++)
            this.variable("$args").inner.join(this.variable(`$${position}`));
        }
        this.visit(body.node);
      }
  }

  private variable(name: string, body = this.body): Group {
    const groups = isGlobal(name) ? this.globals : (this.locals.get(body) ?? new Map<string, Group>());
    if (!isGlobal(name)) this.locals.set(body, groups);
    const group = (name === "$empty_array" ? undefined : groups.get(name)) ?? new Group();
    groups.set(name, group);
    return group;
  }

  private expose(group: Group, at: Span, reason: string): Group {
    group.root.exposure ??= { file: this.scope.file, at, reason };
    return group;
  }

  /** Notes what a key shows of `group`, and returns the group of its elements. */
  private subscript(group: Group, keys: readonly Expression[], entry?: KeyedEntry): Group {
    const [name, span] = [constantName(keys), keys[0]];
    for (const key of keys) this.visit(key);
    if (span === undefined) return new Group();
    if (name !== undefined) this.mentions.push({ file: this.scope.file, name, span, entry, group });
    else if (keys.length === 1 && !typesIn(this.scope, this.body).isNumeric(span))
      this.expose(group, span, "a key is computed");
    return group.inner;
  }

  private visit(node: Node): Group {
    switch (node.kind) {
      case "variable":
        return this.variable(node.name);
      case "parenthesized":
        return this.visit(node.inner);
      case "field": {
        const group = this.visit(node.array);
        if (!isArgs(node.array))
          this.mentions.push({ file: this.scope.file, name: node.name.text, span: node.name, entry: undefined, group });
        return group.inner;
      }
      case "index":
        return this.subscript(this.visit(node.array), node.keys);
      case "array": {
        const group = new Group();
        for (const entry of node.entries)
          if (entry.kind === "keyed") this.subscript(group, entry.keys, entry).join(this.visit(entry.value));
          else group.inner.join(this.visit(entry));
        return group;
      }
      case "assignment":
        return this.visit(node.target).join(this.visit(node.value));
      case "parameter":
        return node.fallback ? this.visit(node.variable).join(this.visit(node.fallback)) : new Group();
      case "return":
        return node.value ? this.variable("return").join(this.visit(node.value)) : new Group();
      case "conditional":
        for (const { condition } of node.choices) this.visit(condition);
        return node.choices.reduce((group, { value }) => group.join(this.visit(value)), this.visit(node.otherwise));
      case "binary": {
        const [link] = node.links;
        const isTest = link?.operator === "in" && typesIn(this.scope, this.body).of(node.first) !== "array";
        let left = isTest ? new Group() : this.visit(node.first);
        for (const each of node.links) {
          const right = this.visit(each.operand);
          if (isTest && each === link) this.subscript(right, [node.first]);
          else if (["+", "-", "&", "|", "in"].includes(each.operator)) left.join(right);
          if (!["+", "-", "&", "|"].includes(each.operator)) left = new Group();
        }
        return left;
      }
      case "forIn":
      case "forOf": {
        const group = this.visit(node.array);
        if (node.kind === "forOf") group.inner.join(this.visit(node.value));
        // Without its keys, a loop still shows their order.
        this.expose(group, node.array, "a loop goes through its keys");
        return this.visit(node.body);
      }
      case "spread":
        return this.expose(this.visit(node.array), node, "its names are passed as arguments");
      case "call":
        return this.call(node);
      default:
        // biome-ignore format: a table
        node.kind satisfies
          | "program" | "definition" | "topLevel" | "block" | "include" | "invalid" | "increment" | "delete"
          | "if" | "while" | "doWhile" | "for" | "break" | "continue"
          | "number" | "string" | "keyed" | "gap" | "unary" | "concatenation";
        for (const child of childrenOf(node)) this.visit(child);
        return new Group();
    }
  }

  private call(node: Call): Group {
    const name = node.name.text;
    const groups = new Map(node.arguments.map((each) => [each, this.visit(each.kind === "keyed" ? each.value : each)]));
    const args = positional(node.arguments).map((each) => groups.get(each) as Group);
    const [first = new Group()] = args;
    const result = new Group();
    if (this.scope.meansStd(name)) {
      const isByKey = named(node.arguments).some(({ keys }) => constantName(keys) === "by");
      if (isByKey) this.expose(first.inner, node, `${name} gets one of its names as text`);
      if (KEEP_ELEMENTS.has(name)) result.inner.join(first.inner);
      if (KEEP_ELEMENTS.has(name) || ["keys", "join", "index_of"].includes(name))
        this.expose(first, node, `${name} goes through its keys`);
      return name === "captures" ? this.expose(result, node, `${name} makes it`) : result;
    }
    const callees = this.scope.callees(name);
    for (const callee of callees)
      if (callee.kind === "macro") this.pass(node, callee, groups, result);
      else if (callee.kind === "host" || callee.returns === "array") this.expose(result, node, `${name} makes it`);
      // A test's assertions compare their arguments.
      else if (name.startsWith("assert")) for (const argument of args.slice(1, 2)) first.join(argument);
    if (callees.length === 0)
      for (const group of [result, ...groups.values()])
        for (const part of [group, group.inner]) this.expose(part, node, `${name} is not defined in these files`);
    return result;
  }

  private pass(node: Call, { body, definition }: MacroFunction, groups: ReadonlyMap<Node, Group>, result: Group): void {
    result.join(this.variable("return", body));
    let position = 0;
    for (const argument of node.arguments) {
      const group = groups.get(argument) as Group;
      if (argument.kind !== "keyed" && argument.kind !== "spread") {
        group.join(++position <= 9 ? this.variable(`$${position}`, body) : this.variable("$args", body).inner);
        continue;
      }
      const [value, key] = argument.kind === "spread" ? [group.inner, undefined] : [group, constantName(argument.keys)];
      if (body.variables.has("$args")) value.join(this.variable("$args", body).inner);
      for (const { variable, named } of declaredParameters(definition))
        if (named && (key === undefined || key === variable.name)) value.join(this.variable(variable.name, body));
    }
  }
}
