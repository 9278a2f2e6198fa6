import { compile } from "../compiler/compile.ts";
import { Fault } from "../runtime/fault.ts";
import { takeTrail } from "../runtime/trail.ts";
import { toBytes } from "../text/bytes.ts";
import { MacroRuntimeError } from "./errors.ts";

/** The error for a macro that was stopped from outside, at the loop or the call that it started last. */
export function describeStop(message: string, places = takeTrail()): MacroRuntimeError {
  const fault = new Fault(toBytes(message));
  for (const { source, offset } of places) {
    const item = compile(source).program.items.findLast(({ start }) => start <= offset);
    const word = /\w*/y;
    word.lastIndex = offset;
    word.test(source.text);
    const name = item?.kind === "definition" ? item.name.text : undefined;
    fault.frames.push({ name, source, span: { start: offset, end: word.lastIndex } });
  }
  return new MacroRuntimeError(fault, undefined);
}
