// The standard library is written in the macro language, in the .nm files here. `npm run docs` copies their functions
// into embedded.json, so that a browser has them too, and a program parses only those that it calls.
import { Source } from "../syntax/source.ts";
import { toBytes } from "../text/bytes.ts";
import embedded from "./embedded.json" with { type: "json" };

/** One function of the library, with its comment. */
export class StdSource extends Source {}

const PUBLIC: Readonly<Record<string, string>> = embedded.public;
const PRIVATE: Readonly<Record<string, string>> = embedded.private;
const sources = new Map<string, StdSource>();

/** Whether `include std` offers this name. */
export function isStdName(name: string): boolean {
  return Object.hasOwn(PUBLIC, name);
}

export function stdNames(): string[] {
  return Object.keys(PUBLIC);
}

/** Whether the library's own code means one of its functions by this name. */
export function isInStd(name: string): boolean {
  return isStdName(name) || Object.hasOwn(PRIVATE, name);
}

export function stdSource(name: string): StdSource {
  const source = sources.get(name) ?? new StdSource("std", toBytes(PUBLIC[name] ?? PRIVATE[name] ?? ""));
  sources.set(name, source);
  return source;
}

/** The hint for a call of a function that does not exist. */
export function stdHint(name: string): string | undefined {
  return isStdName(name) ? `${name} is in the standard library; add the line \`include std\` to this file` : undefined;
}
