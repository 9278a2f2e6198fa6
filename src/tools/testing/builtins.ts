import { builtin, type Routine } from "../../builtins/declare/builtin.ts";
import { namedArguments, optional, readText, rest, text, value } from "../../builtins/declare/parameters.ts";
import type { MacroArray } from "../../runtime/array.ts";
import { Fault } from "../../runtime/fault.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { numericValue } from "../../text/numeric.ts";
import { describeDifference, describeValue } from "./difference.ts";

/** What a test has announced, and what it has printed. */
export class Script {
  readonly answers: string[] = [];
  expectedError: Bytes | undefined;
  printed: Bytes = "";
  /** How much of `printed` the test has asked for. */
  taken = 0;
}

/** The `cause` of a fault that is the test's own verdict, and so never the error that it expects. */
export class Verdict {
  constructor(readonly details: readonly Bytes[] = []) {}
}

/** A misspelt name would otherwise lose the message without a word. */
function messageOf(routine: string, named: MacroArray | undefined): Bytes | undefined {
  if (named?.entries().some(([name]) => name !== "message"))
    throw new Fault(`${routine} takes no named argument but .message`, undefined, new Verdict());
  const message = named?.get("message");
  return message === undefined ? undefined : readText(message, routine);
}

function failure(routine: string, message: Bytes | undefined, details: readonly Bytes[]): Fault {
  return new Fault(`${routine} failed${message === undefined ? "" : `: ${message}`}`, undefined, new Verdict(details));
}

/** The routines of one test, which note in `script` what it expects. */
export const routinesFor = (script: Script): Routine[] => [
  builtin({
    name: "assert",
    summary: "Fails the test unless the condition is a number other than 0.",
    parameters: [value("condition"), optional(text("message")), namedArguments("message")],
    run(_, condition, given, named) {
      const message = messageOf("assert", named) ?? given;
      const number = typeof condition === "string" ? numericValue(condition) : condition;
      if (typeof number !== "number") throw failure("assert", message, describeValue("not a number: ", condition));
      if (number === 0) throw failure("assert", message, []);
    },
  }),
  builtin({
    name: "assert_equal",
    summary: "Fails the test, and shows the difference, unless two values have the same text or equal elements.",
    parameters: [value("actual"), value("expected"), optional(text("message")), namedArguments("message")],
    run(_, actual, expected, given, named) {
      const message = messageOf("assert_equal", named) ?? given;
      const difference = describeDifference(actual, expected);
      if (difference.length > 0) throw failure("assert_equal", message, difference);
    },
  }),
  builtin({
    name: "expect_error",
    summary: "Makes the test pass only if it goes on to end in an error whose message holds the text.",
    parameters: [optional(text("text"))],
    run(_, wanted = "") {
      if (script.expectedError !== undefined)
        throw new Fault("the error that was expected before did not happen", undefined, new Verdict());
      script.expectedError = wanted;
    },
  }),
  builtin({
    name: "answer_dialog",
    summary: "Gives the answers to the next dialogs, as `--answer` does; the test fails if one is left over.",
    parameters: [text("answer"), rest(text("more"))],
    run(_, first, more) {
      script.answers.push(...[first, ...more].map(fromBytes));
    },
  }),
  builtin({
    name: "printed_text",
    summary: "Returns what `t_print` and plain message dialogs have shown since the last call.",
    parameters: [],
    returns: "text",
    run() {
      const fresh = script.printed.slice(script.taken);
      script.taken = script.printed.length;
      return fresh;
    },
  }),
];

/** For tools that only need to know what there is. */
export const testBuiltins: readonly Routine[] = routinesFor(new Script());
