import type { Rule } from "../rule.ts";
import { argumentCount } from "./argument-count.ts";
import { assignToArgument } from "./assign-to-argument.ts";
import { assignToBuiltin } from "./assign-to-builtin.ts";
import { editorFault } from "./editor-fault.ts";
import { editorName } from "./editor-name.ts";
import { functionAsVariable } from "./function-as-variable.ts";
import { invalidPattern } from "./invalid-pattern.ts";
import { lengthAsPosition } from "./length-as-position.ts";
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
import { sharedArray } from "./shared-array.ts";
import { strayToken } from "./stray-token.ts";
import { swallowedBackslash } from "./swallowed-backslash.ts";
import { unbuiltFile } from "./unbuilt-file.ts";
import { unknownArgument } from "./unknown-argument.ts";
import { unknownFunction } from "./unknown-function.ts";
import { unknownOption } from "./unknown-option.ts";
import { unknownVariable } from "./unknown-variable.ts";
import { unreachableCode } from "./unreachable-code.ts";
import { unreadArgument } from "./unread-argument.ts";
import { unsetVariable } from "./unset-variable.ts";
import { unusedVariable } from "./unused-variable.ts";
import { utf8Characters } from "./utf8-characters.ts";

export const rules: readonly Rule[] = [
  argumentCount,
  assignToArgument,
  assignToBuiltin,
  editorFault,
  editorName,
  functionAsVariable,
  invalidPattern,
  lengthAsPosition,
  missingFile,
  missingInclude,
  namedArgumentToAction,
  neditLimit,
  newSyntax,
  noValue,
  nonAsciiClass,
  numericArgumentName,
  overwrittenEntry,
  replaceWithoutCopy,
  sharedArray,
  strayToken,
  swallowedBackslash,
  unbuiltFile,
  unknownArgument,
  unknownFunction,
  unknownOption,
  unknownVariable,
  unreachableCode,
  unreadArgument,
  unsetVariable,
  unusedVariable,
  utf8Characters,
];

export const ruleIds: readonly string[] = rules.map(({ id }) => id);
