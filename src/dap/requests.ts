// The arguments of the requests that the adapter takes. A client's own further fields are passed over.

import * as v from "valibot";
import { EDITOR_NAMES } from "../editor/editor-names.ts";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const text = v.nullish(v.string(), "");
const strings = v.nullish(v.array(v.string()), []);
const argument = v.union([v.string(), v.pipe(v.number(), v.transform(String))]);
const conditions = { condition: text, hitCondition: text, logMessage: text };
const nothing = v.object({});

export const REQUESTS = {
  initialize: v.object({ linesStartAt1: v.nullish(v.boolean(), true), columnsStartAt1: v.nullish(v.boolean(), true) }),
  launch: v.object({
    program: v.string(),
    files: strings,
    args: v.nullish(v.array(argument), []),
    named: v.nullish(v.record(v.string(), argument), {}),
    load: strings,
    answers: strings,
    config: v.nullish(v.string()),
    as: v.nullish(v.picklist(EDITOR_NAMES)),
    test: v.nullish(v.string()),
    cwd: v.nullish(v.string()),
    stopOnEntry: v.nullish(v.boolean(), false),
    noDebug: v.nullish(v.boolean(), false),
  }),
  configurationDone: nothing,
  setBreakpoints: v.object({
    source: v.object({ path: v.string() }),
    breakpoints: v.nullish(v.array(v.object({ line: count, ...conditions })), []),
  }),
  setFunctionBreakpoints: v.object({ breakpoints: v.array(v.object({ name: v.string(), ...conditions })) }),
  setExceptionBreakpoints: v.object({ filters: strings }),
  threads: nothing,
  continue: nothing,
  next: nothing,
  stepIn: nothing,
  stepOut: nothing,
  pause: nothing,
  stackTrace: v.object({ startFrame: v.nullish(count, 0), levels: v.nullish(count, 0) }),
  scopes: v.object({ frameId: count }),
  variables: v.object({
    variablesReference: count,
    filter: v.nullish(v.picklist(["indexed", "named"])),
    start: v.nullish(count, 0),
    count: v.nullish(count, 0),
  }),
  setVariable: v.object({ variablesReference: count, name: v.string(), value: v.string() }),
  evaluate: v.object({ expression: v.string(), frameId: v.nullish(count), context: v.nullish(v.string()) }),
  exceptionInfo: nothing,
  source: v.object({ sourceReference: count }),
  terminate: nothing,
  disconnect: nothing,
};

export type Requests = { [Name in keyof typeof REQUESTS]: v.InferOutput<(typeof REQUESTS)[Name]> };

/** A request that cannot be met. Its message is the reply. */
export class RequestError extends Error {}

/** Throws a RequestError. */
export function readRequest<Name extends keyof Requests>(command: Name, given: unknown): Requests[Name] {
  const result = v.safeParse(REQUESTS[command], given ?? {});
  if (result.success) return result.output as Requests[Name];
  const [issue] = result.issues;
  const fault = issue.input === undefined ? "is missing" : `cannot be ${issue.received}`;
  throw new RequestError(`${command}: ${v.getDotPath(issue) ?? "the arguments"} ${fault}`);
}
