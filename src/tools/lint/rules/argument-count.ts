import { positional } from "../../../analysis/arguments.ts";
import type { FileScope } from "../../../analysis/model/file-scope.ts";
import type { MacroFunction } from "../../../analysis/model/macro-file.ts";
import { usageOf } from "../../../analysis/model/parameters.ts";
import { declarationOf, signatureOf } from "../../../analysis/model/signature.ts";
import { EXIT_STATUS } from "../../../builtins/actions/documents.ts";
import type { Routine } from "../../../builtins/declare/builtin.ts";
import type { Call } from "../../../syntax/tree.ts";
import { refusalOfCall } from "../refused-calls.ts";
import type { Problem, Rule } from "../rule.ts";

interface Range {
  readonly least: number;
  readonly most: number;
}

function routineRange({ kind, parameters, support = "full" }: Routine): Range {
  const placed = parameters.filter(({ type }) => type !== "named");
  // An action that does nothing here, such as raise_window, does not declare the options that it has in NEdit.
  const isOpenEnded = placed.some(({ presence }) => presence === "rest") || (kind === "action" && support !== "full");
  return {
    least: placed.filter(({ presence }) => presence === "required").length,
    most: isOpenEnded ? Infinity : placed.length,
  };
}

function macroRange(macro: MacroFunction, scope: FileScope): Range {
  const { required, highest, variadic } = signatureOf(macro);
  const takesMore = variadic || macro.definition.parameters !== undefined || scope.isStandIn(macro);
  return { least: required, most: takesMore ? Infinity : highest };
}

function count(number: number): string {
  return number === 0 ? "no arguments" : number === 1 ? "1 argument" : `${number} arguments`;
}

function judge(call: Call, callee: MacroFunction | Routine, scope: FileScope): Problem | undefined {
  const args = positional(call.arguments);
  if (callee.kind === "action" && callee.name === "exit" && args[0])
    return { at: args[0], ...EXIT_STATUS, severity: "warning" };
  const declaration = callee.kind === "macro" ? declarationOf(callee) : undefined;
  const refusal = refusalOfCall(call, callee);
  if (declaration !== undefined && refusal !== undefined) {
    const { message, hint, unknownName } = refusal;
    const surplus = declaration.isOpen ? undefined : args[declaration.positional.length];
    return unknownName === undefined ? { at: surplus ?? call.name, message, hint } : undefined;
  }
  if (declaration?.isOpen === false) return undefined;
  const { least, most } = callee.kind === "macro" ? macroRange(callee, scope) : routineRange(callee);
  if (args.length >= least && args.length <= most) return undefined;
  const isShort = args.length < least;
  const bound = least === most || most === 0 ? "" : isShort ? "at least " : "at most ";
  const verb = isShort ? "needs" : callee.kind === "macro" ? "reads" : "takes";
  return {
    at: args[most] ?? call.name,
    message: `${call.name.text} ${verb} ${bound}${count(isShort ? least : most)}, but gets ${args.length || "none"}`,
    hint: `call it as ${usageOf(callee)}`,
    // An action carries on, and a macro function ignores what it does not read.
    severity: callee.kind === "function" || (callee.kind === "macro" && isShort) ? "error" : "warning",
  };
}

export const argumentCount: Rule = {
  id: "argument-count",
  severity: "error",
  text: {
    finds:
      "A call with too few or too many arguments, or without a named one that is required. It is only a warning where the call survives: an action carries on, and a function without a list of parameters ignores what it does not read.",
    wrong: 't_print(substring("abc"))',
    right: 't_print(substring("abc", 1))',
  },
  *find({ file, scope }) {
    for (const { node, body } of file.calls) {
      if (body.broken && file.hasSyntaxErrorIn(node)) continue;
      const callees = scope.callees(node.name.text);
      const problems = callees.map((callee) => (callee.kind === "host" ? undefined : judge(node, callee, scope)));
      if (problems[0] !== undefined && !problems.includes(undefined)) yield problems[0];
    }
  },
};
