import { expect } from "vitest";
import { createEngine } from "../../../src/core/running/engines.ts";
import { MacroError } from "../../../src/engine/errors.ts";
import { build } from "../../../src/tools/build/index.ts";

export function built(code: string, options = {}): string {
  const result = build(code, options);
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result.code as string;
}

/** What macros print when one engine runs them in turn. One that fails adds "<error>", and the next still runs. */
export function printed(...macros: string[]): string {
  let output = "";
  const engine = createEngine({
    print: (text) => {
      output += text;
    },
  });
  for (const macro of macros)
    try {
      engine.run(macro);
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      output += "<error>";
    }
  return output;
}
