// The statements with which a function starts: it takes its named arguments, checks the call, and sets its parameters.
import { Declaration } from "../../../analysis/declaration.ts";
import { NO_EFFECTS } from "../../../analysis/effects.ts";
import { parametersOfDeclaration, spellUsage } from "../../../analysis/usage.ts";
import type { Parameter, ParameterList } from "../../../syntax/tree.ts";
import { toBytes } from "../../../text/bytes.ts";
import { escapeName, PENDING } from "../convention.ts";
import {
  assign,
  binary,
  EMPTY_ARRAY,
  helperCall,
  ifThen,
  index,
  not,
  number,
  parameter,
  parenthesized,
  remark,
  string,
  variable,
} from "../plain/make.ts";
import type { Plain, PlainStatement } from "../plain/tree.ts";
import { lowerName, NAMED } from "./arguments.ts";
import { withComments } from "./entries.ts";
import type { Lowering } from "./lowering.ts";
import { borrowed, postponeCopy } from "./sharing.ts";
import { lowerSetting } from "./simple-statements.ts";

const COUNT = variable("$n_args");

function isPassed({ variable }: Parameter): Plain {
  return binary(string(variable.name), "in", NAMED);
}

function countFaults({ positional, isOpen }: Declaration): Plain[] {
  const least = positional.filter(({ fallback }) => fallback === undefined).length;
  if (!isOpen && least === positional.length) return [binary(COUNT, "!=", number(least))];
  return [
    ...(least > 0 ? [binary(COUNT, "<", number(least))] : []),
    ...(isOpen ? [] : [binary(COUNT, ">", number(positional.length))]),
  ];
}

function nameFaults({ named, isOpen }: Declaration): Plain[] {
  const required = [...named.values()].filter(({ fallback }) => fallback === undefined);
  const optional = [...named.values()].filter(({ fallback }) => fallback !== undefined);
  const counts = optional.map((each) => parenthesized(isPassed(each)));
  const [first = number(0), ...rest] = required.length > 0 ? [number(required.length), ...counts] : counts;
  const hasUnknown = binary(index(NAMED), ">", binary(first, "+", ...rest));
  return [...required.map((each) => not(isPassed(each))), ...(isOpen ? [] : [hasUnknown])];
}

/** The parameters as `nmac_check` reads them: `name, size?, .mark?, ...`. */
function signatureOf({ entries, rest }: ParameterList): string {
  const spelt = entries.map(
    ({ variable, named, fallback }) => (named ? "." : "") + variable.name + (fallback ? "?" : ""),
  );
  return [...spelt, ...(rest ? ["..."] : [])].join(", ");
}

function bind(node: Parameter, position: number, lowering: Lowering): PlainStatement {
  const given = node.named ? index(NAMED, string(node.variable.name)) : parameter(position);
  const taking = assign(lowerName(node.variable, lowering), borrowed(given, node, lowering));
  const { fallback } = node;
  if (fallback === undefined) return taking;
  const defaulting = lowering.releasing(() => lowerSetting(node.variable, fallback, lowering.enter(fallback, true)));
  return ifThen(node.named ? isPassed(node) : binary(COUNT, ">=", number(position)), [taking], defaulting);
}

export function prologue(lowering: Lowering): PlainStatement[] {
  const { item, receives, program } = lowering.analysis;
  if (item.kind !== "definition") return [];
  const ownName = string(escapeName(item.name.text));
  const receiving = helperCall("nmac_receive", [ownName]);
  const list = item.parameters;
  if (list === undefined) return receives ? [assign(NAMED, receiving)] : [];

  // A function of the standard library has another name by now.
  const title = program.source.text.slice(item.name.start, item.name.end);
  const declaration = new Declaration(title, list, program.source);
  const keepsNames = receives || declaration.named.size > 0;
  const mustHaveNone = !keepsNames && !declaration.isOpen;
  // One quick test lets the usual call through, and the helper finds the words for any other.
  const [fault, ...faults] = [
    ...countFaults(declaration),
    ...(keepsNames ? nameFaults(declaration) : []),
    ...(mustHaveNone ? [binary(ownName, "in", variable(PENDING))] : []),
  ];
  const names = keepsNames ? NAMED : mustHaveNone ? receiving : EMPTY_ARRAY;
  const check = helperCall("nmac_check", [string(title), string(signatureOf(list)), COUNT, names]);
  const bindings = list.entries.flatMap((node, at) => {
    const statements = [bind(node, declaration.positional.indexOf(node) + 1, lowering)];
    const commented = withComments({ statements, hoisted: NO_EFFECTS }, list, at, lowering);
    return [...commented.statements, ...postponeCopy(node, lowering)];
  });
  return [
    remark(toBytes(spellUsage(title, parametersOfDeclaration(list, program.source))), false),
    ...(keepsNames ? [assign(NAMED, receiving)] : []),
    ...(fault ? [ifThen(binary(fault, "||", ...faults), [check])] : []),
    ...bindings,
  ];
}
