// Language help without a protocol, as in `complete(analyse(code), offset)`. Offsets are in UTF-16 units.
export { analyse } from "../lint/index.ts";
export { type Completion, type Completions, complete } from "./completion.ts";
export { type Description, plainTextOf } from "./documentation.ts";
export { hover } from "./hover.ts";
export { kindsOfNames, NAME_KINDS, NAME_TRAITS } from "./name-kinds.ts";
export { definitions, references } from "./navigation.ts";
export { type OutlineEntry, outline } from "./outline.ts";
export type { Place } from "./place.ts";
export { prepareRename, type RefusedRename, rename } from "./rename.ts";
export { signatureHelp } from "./signature-help.ts";
