import type { Span } from "../../syntax/source.ts";
import type { ArrayLiteral, DoWhile, Expression } from "../../syntax/tree.ts";
import type { Bytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { argumentNumber, isArgs, named } from "../arguments.ts";
import { constantText, unwrap } from "../constants.ts";
import { alwaysRuns, jumpsOutOf } from "../control.ts";
import { Declaration } from "../declaration.ts";
import { constantKey, constantName } from "../keys.ts";
import { isBare } from "../names.ts";
import { remembered } from "../remembered.ts";
import { type IndexedBody, type Site, withParentheses } from "./indexed-body.ts";
import type { MacroFunction } from "./macro-file.ts";

export interface NamedParameter {
  /** Where the function spells the name, whether to read it or to give it a default. */
  readonly mentions: Span[];
  /** From `{ .name = default } + $args`. */
  fallback?: Expression;
  isRead: boolean;
}

/** What a function's body shows of its arguments and its result. */
export interface Signature {
  /** The highest position that it reads by number. */
  readonly highest: number;
  /** The highest position that every call reads. */
  readonly required: number;
  /** Whether it counts its positional arguments, or may read any of them. */
  readonly variadic: boolean;
  /** By position from 1, the local that receives the argument, as in `text = $1`. */
  readonly labels: ReadonlyMap<number, string>;
  readonly named: ReadonlyMap<Bytes, NamedParameter>;
  /** Whether it may read names besides those, since it passes `$args` on, loops over it or computes a key. */
  readonly takesAnyName: boolean;
  readonly returnsValue: boolean;
}

const firstJumpIn = remembered((loop: DoWhile): number => jumpsOutOf(loop.body)[0]?.start ?? Infinity);

function isUnconditional({ node, parent }: Site, start = node.start): boolean {
  if (parent === undefined) return true;
  if (parent.node.kind === "doWhile" && firstJumpIn(parent.node) < start) return false;
  return alwaysRuns(node, parent.node) && isUnconditional(parent, start);
}

class Reader implements Signature {
  highest = 0;
  required = 0;
  variadic: boolean;
  takesAnyName: boolean;
  readonly returnsValue: boolean;
  readonly labels = new Map<number, string>();
  readonly named = new Map<Bytes, NamedParameter>();
  /** `$args`, and the locals that it is copied or merged into. */
  private readonly holders = new Set(["$args"]);

  /** Up to here, no call can have returned. */
  private readonly firstExit: number;

  constructor({ body }: MacroFunction) {
    this.takesAnyName = body.broken;
    this.variadic = body.broken || body.variables.has("$n_args");
    this.returnsValue = body.broken || body.returns.some(({ value }) => value !== undefined);
    this.firstExit = body.broken ? 0 : (body.returns[0]?.end ?? Infinity);
    for (const [name, uses] of body.variables) {
      const position = argumentNumber(name);
      if (position !== undefined) for (const use of uses) this.readPosition(position, use);
    }
    this.readHolders(body);
  }

  private readPosition(position: number, site: Site): void {
    const { node, parent } = site;
    // A merged copy of `$args` may hold a default for the position.
    const isDirect = node.kind !== "index" || isArgs(node.array);
    if (isDirect && node.start < this.firstExit && isUnconditional(site))
      this.required = Math.max(this.required, position);
    this.highest = Math.max(this.highest, position);
    const target = parent?.node.kind === "assignment" && parent.node.operator === "=" ? parent.node.target : undefined;
    if (target?.kind === "variable" && !this.labels.has(position)) this.labels.set(position, target.name);
  }

  private readHolders(body: IndexedBody): void {
    // The set grows while this runs.
    for (const holder of this.holders)
      for (const use of body.variables.get(holder) ?? []) {
        if (use.role === "set") this.noteDefaults(use);
        else if (use.role !== "fill" && use.parent?.node.kind !== "delete") this.follow(use);
      }
  }

  private noteDefaults({ parent }: Site): void {
    const value = parent?.node.kind === "assignment" ? unwrap(parent.node.value) : undefined;
    if (value?.kind === "array") this.addDefaults(value);
  }

  private addDefaults(literal: ArrayLiteral): void {
    for (const { keys, value } of named(literal.entries)) {
      const key = constantName(keys);
      if (key !== undefined && keys[0] !== undefined) this.mention(key, keys[0]).fallback ??= value;
    }
  }

  private mention(key: Bytes, { start, end }: Span): NamedParameter {
    const parameter = this.named.get(key) ?? { mentions: [], isRead: false };
    parameter.mentions.push({ start, end });
    this.named.set(key, parameter);
    return parameter;
  }

  /** Sees what becomes of an expression whose value holds the arguments. */
  private follow(inner: Site): void {
    const { node, parent } = withParentheses(inner);
    const user = parent?.node;
    if (parent === undefined || user === undefined) return;
    if (user.kind === "field") this.readKey(user.name.text, user.name, parent);
    else if (user.kind === "spread") this.takesAnyName = true;
    else if (user.kind === "index" && user.array === node) this.readKey(constantKey(user.keys), user.keys[0], parent);
    else if (user.kind === "binary" && user.links[0]?.operator === "in" && user.links[0].operand === node)
      this.readKey(constantText(user.first), user.first, parent);
    else if (user.kind === "binary" && user.links.every(({ operator }) => operator === "+")) {
      const first = unwrap(user.first);
      if (first.kind === "array") this.addDefaults(first);
      this.follow(parent);
    } else if (user.kind === "assignment" && user.target === node) return;
    else if (user.kind === "assignment" && user.target.kind === "variable" && isBare(user.target.name))
      this.holders.add(user.target.name);
    else this.readKey(undefined, undefined, parent);
  }

  private readKey(key: Bytes | undefined, spelling: Span | undefined, site: Site): void {
    const position = key === undefined ? undefined : numericValue(key);
    if (key === undefined || spelling === undefined) this.variadic = this.takesAnyName = true;
    else if (position === undefined) this.mention(key, spelling).isRead = true;
    else if (site.node.kind === "binary") this.variadic = true;
    else this.readPosition(position, site);
  }
}

export const signatureOf = remembered((macro: MacroFunction): Signature => new Reader(macro));

/** Undefined for a function without a list of parameters, or whose list a syntax error has cut short. */
export const declarationOf = remembered(({ name, definition, body, file }: MacroFunction): Declaration | undefined => {
  const list = definition.parameters;
  if (list === undefined || (body.broken && file.hasSyntaxErrorIn(list))) return undefined;
  return new Declaration(name, list, file.source);
});
