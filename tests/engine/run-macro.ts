import { createEngine, MacroError } from "../../src/index.ts";

/** What a macro prints in a bare engine. */
export function printed(macro: string): string {
  let output = "";
  createEngine({ print: (text) => (output += text) }).run(macro);
  return output;
}

/** The error with which a macro ends in a bare engine. */
export function failure(macro: string): MacroError {
  try {
    createEngine().run(macro, { name: "m.nm" });
  } catch (error) {
    if (error instanceof MacroError) return error;
    throw error;
  }
  throw new Error("the macro succeeded");
}
