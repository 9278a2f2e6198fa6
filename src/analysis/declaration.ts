import type { Source } from "../syntax/source.ts";
import type { Parameter, ParameterList } from "../syntax/tree.ts";
import type { Bytes } from "../text/bytes.ts";
import { nearestNames } from "../text/spelling.ts";
import { parametersOfDeclaration, spellName, spellUsage } from "./usage.ts";

/** Why a function refuses a call. */
export interface RefusedCall {
  readonly message: string;
  readonly hint: string;
  /** The name that the function does not know, if that is the reason. */
  readonly unknownName?: Bytes;
  /** The one that it is likely a slip for. */
  readonly nearName?: Bytes | undefined;
}

/** Which calls a function with declared parameters takes, and in what words it refuses the others. */
export class Declaration {
  readonly positional: readonly Parameter[];
  readonly named: ReadonlyMap<Bytes, Parameter>;
  /** Whether `...` lets further arguments in. */
  readonly isOpen: boolean;

  constructor(
    readonly name: string,
    private readonly list: ParameterList,
    private readonly source: Source,
  ) {
    this.positional = list.entries.filter(({ named }) => !named);
    this.named = new Map(list.entries.filter(({ named }) => named).map((each) => [each.variable.name, each]));
    this.isOpen = list.rest !== undefined;
  }

  lacking({ variable, named }: Parameter): string {
    return `${this.name} needs the argument ${named ? "." : ""}${variable.name}`;
  }

  get tooMany(): string {
    const most = this.positional.length;
    return `${this.name} takes ${most === 0 ? "no arguments" : `at most ${most} argument${most === 1 ? "" : "s"}`}`;
  }

  /** `spelling` is the name as a call writes it. */
  unknown(spelling: string): string {
    return `${this.name} has no argument ${spelling}`;
  }

  /**
   * The first fault of a call with `count` positional arguments and these `names`: a missing argument, in the order of
   * the parameters; then a surplus one; then an unknown name, in byte order.
   */
  refusalOf(count: number, names: readonly Bytes[]): RefusedCall | undefined {
    const given = new Set([...this.positional.slice(0, count), ...names.map((name) => this.named.get(name))]);
    const missing = this.list.entries.find((each) => each.fallback === undefined && !given.has(each));
    const [unknownName] = this.isOpen ? [] : names.filter((name) => !this.named.has(name)).sort();
    const [nearName] = unknownName === undefined ? [] : nearestNames(unknownName, [...this.named.keys()]);
    const hint = nearName === undefined ? this.usageHint(unknownName) : `did you mean .${nearName}?`;
    if (missing !== undefined) return { message: this.lacking(missing), hint };
    if (count > this.positional.length && !this.isOpen) return { message: this.tooMany, hint };
    return unknownName === undefined
      ? undefined
      : { message: this.unknown(spellName(unknownName)), hint, unknownName, nearName };
  }

  private usageHint(unknownName: Bytes | undefined): string {
    const usage = `call it as ${spellUsage(this.name, parametersOfDeclaration(this.list, this.source))}`;
    const isPositional = this.positional.some(({ variable }) => variable.name === unknownName);
    return isPositional ? `${unknownName} is passed by position; ${usage}` : usage;
  }
}
