// The frames and variables of one stop, under the numbers that the protocol gives them.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Debugger } from "../engine/debug/debugger.ts";
import { type Listing, scopesOf, type Variable, variableOf } from "../engine/debug/variables.ts";
import type { Machine } from "../engine/machine.ts";
import type { Activation } from "../runtime/observer.ts";
import { RequestError, type Requests } from "./requests.ts";

/** A longer list is said to be indexed, which makes a client ask for it in pages. */
const PAGE = 100;
/** For a client that asks for all at once. */
const MOST_UNPAGED = 10_000;

type Described = Pick<DebugProtocol.Variable, "value" | "type" | "variablesReference" | "indexedVariables">;

export class Inspection {
  private readonly listings = new Map<number, { listing: Listing; activation: Activation; isIndexed: boolean }>();

  /** `nextNumber` never repeats, so a number from an earlier stop is refused. */
  constructor(
    private readonly debug: Debugger,
    private readonly nextNumber: () => number,
  ) {}

  /** A frame's number is its depth, from 1. */
  frame(id: number | null | undefined): Activation {
    const activation = this.debug.stack[(id ?? this.debug.stack.length) - 1];
    if (activation === undefined) throw new RequestError(`there is no frame ${id}`);
    return activation;
  }

  scopes(id: number): DebugProtocol.Scope[] {
    const activation = this.frame(id);
    return scopesOf(activation, this.debug.machine as Machine).map((scope) => ({
      name: scope.name,
      ...(scope.name === "Locals" || scope.name === "Arguments" ? { presentationHint: scope.name.toLowerCase() } : {}),
      variablesReference: this.register(scope, activation, false),
      expensive: false,
    }));
  }

  variables({ variablesReference, filter, start, count }: Requests["variables"]): DebugProtocol.Variable[] {
    const { listing, activation, isIndexed } = this.listingAt(variablesReference);
    if (filter === "named" && isIndexed) return [];
    return listing.page(start, count || MOST_UNPAGED).map((variable) => ({
      name: variable.name,
      ...(variable.expression && { evaluateName: variable.expression }),
      ...(variable.isWritable ? {} : { presentationHint: { attributes: ["readOnly"] } }),
      ...this.describe(variable, activation),
    }));
  }

  async setVariable({ variablesReference, name, value }: Requests["setVariable"]): Promise<Described> {
    const { listing, activation } = this.listingAt(variablesReference);
    const expression = listing.expressionOf(name);
    if (expression === undefined)
      throw new RequestError(`${name} cannot be set; arguments and the document are read-only here`);
    await this.debug.evaluate(`${expression} = (\n${value}\n)`, activation);
    return this.evaluate(expression, activation);
  }

  async evaluate(code: string, activation: Activation): Promise<Described> {
    const value = await this.debug.evaluate(code, activation);
    if (value === undefined) return { value: "", variablesReference: 0 };
    const isPlace = /^\$?[A-Za-z][\w.]*$/.test(code);
    return this.describe(variableOf("", value, isPlace ? code : undefined, isPlace), activation);
  }

  private describe({ shown, type, children }: Variable, activation: Activation): Described {
    const isIndexed = children !== undefined && children.size > PAGE;
    return {
      value: shown,
      type,
      variablesReference: children ? this.register(children, activation, isIndexed) : 0,
      ...(isIndexed && { indexedVariables: children.size }),
    };
  }

  private register(listing: Listing, activation: Activation, isIndexed: boolean): number {
    const number = this.nextNumber();
    this.listings.set(number, { listing, activation, isIndexed });
    return number;
  }

  private listingAt(number: number): { listing: Listing; activation: Activation; isIndexed: boolean } {
    const found = this.listings.get(number);
    if (found === undefined) throw new RequestError(`there are no variables under ${number} at this stop`);
    return found;
  }
}
