import type { FileFormat } from "../../editor/document.ts";
import { STOCK_FILTERS } from "../../editor/settings/settings.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import type { Storage } from "./host.ts";

const FORMATS: readonly FileFormat[] = ["unix", "dos", "macintosh"];
/** After the path; the filter may be left out. */
const FEWEST_SAVING_ARGUMENTS = 5;

/** What `save_as` is asked for besides the path. */
export interface Saving {
  readonly wrapped: boolean;
  readonly format?: FileFormat;
  readonly storage?: Storage;
}

/** Without settings, a call in XNEdit's form can only be meant for XNEdit. */
function takesXneditForm({ workspace }: Context): boolean {
  return (workspace.settings.editor ?? "xnedit") === "xnedit";
}

function storageOf(context: Context, routine: string, encoding: Bytes, filterName: Bytes): Storage {
  const filter = (context.workspace.settings.filters ?? STOCK_FILTERS).find(({ name }) => name === filterName);
  if (filterName !== "" && filter === undefined)
    context.warn(`${routine}: no filter is named "${filterName}", so none is used`);
  return { encoding: fromBytes(encoding) || undefined, filter };
}

/** Reads XNEdit's `open(path, encoding, filter)`. */
export function storageForOpening(context: Context, [encoding = "", filter = ""]: readonly Bytes[]): Storage {
  return takesXneditForm(context) ? storageOf(context, "open", encoding, filter) : {};
}

/** Reads `save_as(path, "wrapped")`, or XNEdit's `save_as(path, "writebom", "setxattr", "wrapped", format, encoding, filter)`. */
export function savingOf(context: Context, options: readonly Bytes[]): Saving {
  const has = (index: number, word: string): boolean => options[index]?.toLowerCase() === word;
  if (options.length < FEWEST_SAVING_ARGUMENTS || !takesXneditForm(context)) return { wrapped: has(0, "wrapped") };
  const [, , , format = "", encoding = "", filter = ""] = options;
  return {
    wrapped: has(2, "wrapped"),
    format: FORMATS[Number.parseInt(format, 10)] ?? "unix",
    storage: { ...storageOf(context, "save_as", encoding, filter), mark: has(0, "writebom") },
  };
}
