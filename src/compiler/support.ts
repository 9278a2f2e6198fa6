import { allArguments, argumentAt, spreadNames } from "../runtime/arguments.ts";
import { MacroArray } from "../runtime/array.ts";
import { CallRequest } from "../runtime/callable.ts";
import { ElementIterator } from "../runtime/element-iterator.ts";
import { Fault, UnknownName } from "../runtime/fault.ts";
import { iterate } from "../runtime/iteration.ts";
import { Activation } from "../runtime/observer.ts";
import { add, bitAnd, bitOr, equal, isIn, power, subtract, toInteger, toText } from "../runtime/operators.ts";
import { merge } from "../runtime/set-operators.ts";
import {
  argumentName,
  arrayOf,
  counterAfter,
  deleteAll,
  deleteElement,
  elementForChange,
  lookUp,
  lookUpField,
  missingField,
  putElement,
  putField,
  quickElement,
  quickField,
  quickPutElement,
  quickPutField,
  sizeOf,
  toKey,
} from "../runtime/subscripts.ts";
import { trail } from "../runtime/trail.ts";
import { adopt, copyOf, lend } from "../runtime/value.ts";
import { flattenTail, isSameText, noteJoined } from "../text/memory.ts";

/** The part of the runtime that generated code calls, under these same names. */
export const support = {
  Activation,
  CallRequest,
  ElementIterator,
  Fault,
  MacroArray,
  UnknownName,
  add,
  adopt,
  allArguments,
  argumentAt,
  argumentName,
  arrayOf,
  beforeDivision(_dividend: number, _divisor: number): void {},
  bitAnd,
  bitOr,
  copyOf,
  counterAfter,
  deleteAll,
  deleteElement,
  elementForChange,
  equal,
  flattenTail,
  handOver: copyOf,
  imul: Math.imul,
  isIn,
  isSameText,
  iterate,
  lend,
  lookUp,
  lookUpField,
  merge,
  missingField,
  noteJoined,
  power,
  putElement,
  putField,
  quickElement,
  quickField,
  quickPutElement,
  quickPutField,
  sizeOf,
  spreadNames,
  subtract,
  toInteger,
  toKey,
  toText,
  trail,
};

export type Support = typeof support;
