// With --debug, built code records the line that it has reached, since the editors' errors name no place.
import { literalText } from "../../../runtime/literal-text.ts";
import type { Span } from "../../../syntax/source.ts";
import type { Expression } from "../../../syntax/tree.ts";
import { toBytes } from "../../../text/bytes.ts";
import { LINE } from "../convention.ts";
import { asOperand, assign, binary, helperCall, returning, string, variable } from "../plain/make.ts";
import type { Plain, PlainSimple, PlainStatement } from "../plain/tree.ts";
import { type Lowered, type Lowering, staysInHead } from "./lowering.ts";

function placeOf({ start }: Span, { analysis: { program } }: Lowering): Plain {
  return string(literalText(toBytes(`${program.source.name}:${program.source.lineAt(start)}`)).slice(1, -1));
}

/** What records that `span` is reached. */
export function reaching(span: Span, lowering: Lowering): PlainSimple[] {
  const { debug, inline } = lowering.analysis;
  if (!debug) return [];
  const place = placeOf(span, lowering);
  return [inline ? assign(variable(LINE), place) : helperCall("nmac_at", [place])];
}

/** A condition that runs after other lines have, as in a loop or an `else if`. */
export function lowerLaterCondition(node: Expression, lowering: Lowering): Lowered {
  const lowered = lowering.lowerValue(node);
  const [record] = reaching(node, lowering);
  if (record !== undefined && !staysInHead(lowered)) return { ...lowered, statements: [record, ...lowered.statements] };
  return record?.kind === "call" ? { ...lowered, value: binary(record, "&&", asOperand(lowered.value)) } : lowered;
}

/** A function keeps its caller's place, and records that again when it returns. */
export function entering(lowering: Lowering): PlainStatement[] {
  if (!lowering.analysis.debug || lowering.analysis.item.kind !== "definition") return [];
  lowering.caller = lowering.temporary();
  return [assign(lowering.caller, variable(LINE))];
}

export function leaving({ caller }: Lowering): PlainStatement[] {
  return caller ? [helperCall("nmac_at", [caller])] : [];
}

export function returningTo({ caller }: Lowering, value: Plain): PlainStatement {
  return returning(caller ? helperCall("nmac_leave", [value, caller]) : value);
}
