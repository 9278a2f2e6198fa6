import { foreignHint, hintForCalledVariable, isUsable, VariableHints } from "../analysis/hints.ts";
import { type Body, isBare } from "../analysis/names.ts";
import { compile } from "../compiler/compile.ts";
import { type Fault, type Frame, MissingKey, UnknownName } from "../runtime/fault.ts";
import { stdHint } from "../std/library.ts";
import { type Bytes, toBytes } from "../text/bytes.ts";
import { didYouMean } from "../text/spelling.ts";

/** Searching the keys of a larger array for a near one would delay the report. */
const MOST_KEYS_TO_COMPARE = 1000;

function bodyAt({ source, span }: Frame): Body | undefined {
  return compile(source).program.items.find(({ start, end }) => start <= span.start && span.end <= end);
}

function hintForVariable(name: string, frame: Frame, globals: readonly string[]): Bytes | undefined {
  const { source, span } = frame;
  const { program } = compile(source);
  const body = bodyAt(frame);
  const hints = new VariableHints(program, new Set(globals));
  const read = { name, start: span.start };
  const hint = body && (isBare(name) ? hints.forLocal(read, body) : hints.forGlobal(read, body));
  return hint && toBytes(hint);
}

/** The names that exist in an engine. */
export interface KnownNames {
  readonly functions: readonly string[];
  readonly variables: readonly string[];
}

export function hintFor(fault: Fault, known: () => KnownNames): Bytes | undefined {
  if (fault instanceof MissingKey && fault.array.size <= MOST_KEYS_TO_COMPARE) {
    const keys = fault.array.entries().map(([key]) => key);
    return /^\D/.test(fault.key) ? didYouMean(fault.key, keys) : undefined;
  }
  if (!(fault instanceof UnknownName)) return fault.hint;
  const [frame] = fault.frames;
  const body = fault.role === "function" && frame ? bodyAt(frame) : undefined;
  const asVariable = body && hintForCalledVariable(fault.name, body);
  if (asVariable !== undefined) return toBytes(asVariable);
  if (fault.role === "function")
    return stdHint(fault.name) ?? foreignHint(fault.name) ?? didYouMean(fault.name, known().functions.filter(isUsable));
  return frame && hintForVariable(fault.name, frame, known().variables);
}
