import type { Rule } from "../rule.ts";
import { argumentCount } from "./argument-count.ts";
import { assignToArgument } from "./assign-to-argument.ts";
import { assignToBuiltin } from "./assign-to-builtin.ts";
import { divisionByZero } from "./division-by-zero.ts";
import { duplicateFunction } from "./duplicate-function.ts";
import { editorFault } from "./editor-fault.ts";
import { editorName } from "./editor-name.ts";
import { functionAsVariable } from "./function-as-variable.ts";
import { invalidPattern } from "./invalid-pattern.ts";
import { lengthAsPosition } from "./length-as-position.ts";
import { listOrder } from "./list-order.ts";
import { missingFile } from "./missing-file.ts";
import { missingInclude } from "./missing-include.ts";
import { namedArgumentToAction } from "./named-argument-to-action.ts";
import { neditLimit } from "./nedit-limit.ts";
import { newSyntax } from "./new-syntax.ts";
import { noValue } from "./no-value.ts";
import { nonAsciiClass } from "./non-ascii-class.ts";
import { numericArgumentName } from "./numeric-argument-name.ts";
import { overwrittenEntry } from "./overwritten-entry.ts";
import { replaceWithoutCopy } from "./replace-without-copy.ts";
import { searchAsCondition } from "./search-as-condition.ts";
import { sharedArray } from "./shared-array.ts";
import { strayToken } from "./stray-token.ts";
import { swallowedBackslash } from "./swallowed-backslash.ts";
import { unbuiltFile } from "./unbuilt-file.ts";
import { unknownArgument } from "./unknown-argument.ts";
import { unknownField } from "./unknown-field.ts";
import { unknownFunction } from "./unknown-function.ts";
import { unknownOption } from "./unknown-option.ts";
import { unknownVariable } from "./unknown-variable.ts";
import { unreachableCode } from "./unreachable-code.ts";
import { unreadArgument } from "./unread-argument.ts";
import { unsetVariable } from "./unset-variable.ts";
import { unusedVariable } from "./unused-variable.ts";
import { useConditional } from "./use-conditional.ts";
import { useLiteral } from "./use-literal.ts";
import { useParameters } from "./use-parameters.ts";
import { utf8Characters } from "./utf8-characters.ts";
import { wrongType } from "./wrong-type.ts";

export const rules: readonly Rule[] = [
  argumentCount,
  assignToArgument,
  assignToBuiltin,
  divisionByZero,
  duplicateFunction,
  editorFault,
  editorName,
  functionAsVariable,
  invalidPattern,
  lengthAsPosition,
  listOrder,
  missingFile,
  missingInclude,
  namedArgumentToAction,
  neditLimit,
  newSyntax,
  nonAsciiClass,
  noValue,
  numericArgumentName,
  overwrittenEntry,
  replaceWithoutCopy,
  searchAsCondition,
  sharedArray,
  strayToken,
  swallowedBackslash,
  unbuiltFile,
  unknownArgument,
  unknownField,
  unknownFunction,
  unknownOption,
  unknownVariable,
  unreachableCode,
  unreadArgument,
  unsetVariable,
  unusedVariable,
  useConditional,
  useLiteral,
  useParameters,
  utf8Characters,
  wrongType,
];

export const ruleIds: readonly string[] = rules.map(({ id }) => id);
