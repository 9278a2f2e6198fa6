import { casesOfFlow } from "./cases-of-flow.ts";
import { casesOfNames } from "./cases-of-names.ts";
import { casesOfPatterns } from "./cases-of-patterns.ts";
import { casesOfValues } from "./cases-of-values.ts";

export interface RuleCases {
  /** Macros with «» around what the rule points at, each with a part of the hint. */
  fires: [marked: string, hint: string][];
  /** Macros that run without an error, and about which the rule must say nothing. */
  quiet: string[];
}

export const cases = { ...casesOfNames, ...casesOfFlow, ...casesOfPatterns, ...casesOfValues };

export function unmarked(marked: string) {
  return `${marked.replace(/[«»]/g, "")}\n`;
}
