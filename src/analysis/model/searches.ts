import { SEARCH_TYPES } from "../../regex/search.ts";

/** Where a search routine has its pattern and its replacement. Its options, in any order, follow its fixed arguments. */
export interface SearchRoutine {
  readonly pattern: number;
  readonly replacement?: number;
  readonly firstOption: number;
  /** Where the arguments start that it does not read. */
  readonly endOfOptions?: number;
  readonly options: readonly string[];
}

const MOVING = [...SEARCH_TYPES, "forward", "backward", "wrap", "nowrap"];

export const SEARCH_ROUTINES: ReadonlyMap<string, SearchRoutine> = new Map([
  ["search", { pattern: 0, firstOption: 2, options: MOVING }],
  ["search_string", { pattern: 1, firstOption: 3, options: MOVING }],
  ["split", { pattern: 1, firstOption: 2, endOfOptions: 3, options: SEARCH_TYPES }],
  ["replace_in_string", { pattern: 1, replacement: 2, firstOption: 3, options: [...SEARCH_TYPES, "copy"] }],
  ["find", { pattern: 0, firstOption: 1, options: MOVING }],
  ["find_incremental", { pattern: 0, firstOption: 1, options: [...MOVING, "continued"] }],
  ["replace", { pattern: 0, replacement: 1, firstOption: 2, options: MOVING }],
  ["replace_find", { pattern: 0, replacement: 1, firstOption: 2, options: MOVING }],
  ["replace_all", { pattern: 0, replacement: 1, firstOption: 2, options: SEARCH_TYPES }],
  ["replace_in_selection", { pattern: 0, replacement: 1, firstOption: 2, options: SEARCH_TYPES }],
]);
