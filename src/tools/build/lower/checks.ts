// Tests and failures that built code makes at run time.
import type { Bytes } from "../../../text/bytes.ts";
import { assign, binary, call, concatenation, EMPTY_ARRAY, ifThen, index, remark, string } from "../plain/make.ts";
import type { Plain, PlainStatement } from "../plain/tree.ts";
import type { Lowering } from "./lowering.ts";

export const NUMERIC_NAME = "named argument name must not be numeric";

/** A condition that holds if the value of the variable `key` is numeric. */
export function numericTest(key: Plain, { routines }: Lowering): Plain {
  if (!routines.isDefined("valid_number")) return call("valid_number", [key]);
  const framed = concatenation([string("x"), key, string("x")]);
  const replacing = ["x[ \\t]*[-+]?[0-9]*[ \\t]*x", "y", "regex"].map(string);
  return binary(call("replace_in_string", [framed, ...replacing]), "==", string("y"));
}

/** A statement that stops the macro. NEdit has none, but its error for a missing element shows the key. */
export function failure(message: Bytes, lowering: Lowering): PlainStatement {
  return assign(lowering.temporary(), index(EMPTY_ARRAY, string(message)));
}

/** Fails if the variable `key` holds a numeric name. */
export function refuseIfNumeric(key: Plain, lowering: Lowering): PlainStatement {
  return ifThen(numericTest(key, lowering), [failure(NUMERIC_NAME, lowering)]);
}

/** Evaluates an expression only for its errors. `in` takes any value, and copies none. */
export function checkIsSet(value: Plain, lowering: Lowering): PlainStatement[] {
  return [assign(lowering.temporary(), binary(value, "in", EMPTY_ARRAY)), remark("only checks that it is set")];
}
