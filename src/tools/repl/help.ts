import { isUsable } from "../../analysis/hints.ts";
import { didYouMean } from "../../text/spelling.ts";
import { describe, plainTextOf } from "../assist/documentation.ts";
import { scopeOfEntry } from "./completion.ts";
import type { Session } from "./session.ts";

export function helpTopics(session: Session): string[] {
  const scope = scopeOfEntry(session, "");
  return [...new Set([...scope.functionNames(), ...scope.builtinNames()])].sort();
}

/** What an editor's hover would show for a function or a built-in variable. */
export function helpOn(session: Session, name: string): { readonly text: string } | { readonly problem: string } {
  const scope = scopeOfEntry(session, "");
  const subject =
    scope.callees(name).find((callee) => callee.kind !== "host") ?? scope.builtin(name) ?? scope.builtin(`$${name}`);
  if (subject === undefined) {
    const hint = didYouMean(name, helpTopics(session).filter(isUsable));
    return { problem: `there is no function or built-in variable ${name}${hint ? `; ${hint}` : ""}` };
  }
  const description = describe(subject);
  return { text: `${description.usage}\n\n${plainTextOf(description)}`.trimEnd() };
}
