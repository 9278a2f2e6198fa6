import type { MacroFile } from "../../analysis/model/macro-file.ts";
import { usageOf } from "../../analysis/model/parameters.ts";
import { declaredParameters } from "../../analysis/names.ts";
import { spellDefault } from "../../analysis/usage.ts";
import type { Parameter } from "../../syntax/tree.ts";
import { type Place, placeOf } from "./place.ts";

export interface OutlineEntry {
  readonly name: string;
  readonly kind: "function" | "parameter" | "global";
  readonly detail: string;
  readonly whole: Place;
  readonly namePlace: Place;
  /** A function's declared parameters. */
  readonly children?: readonly OutlineEntry[];
}

function parameterEntry(file: MacroFile, parameter: Parameter): OutlineEntry {
  const { named, variable, fallback } = parameter;
  return {
    name: `${named ? "." : ""}${variable.name}`,
    kind: "parameter",
    detail: fallback === undefined ? "" : `= ${spellDefault(fallback, file.source)}`,
    whole: placeOf(file, parameter),
    namePlace: placeOf(file, variable),
  };
}

/** The functions of a file and the globals that it sets, in source order. */
export function outline(file: MacroFile): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  for (const macro of [...file.functions.values()].flat()) {
    const { name, definition } = macro;
    if (name === "") continue;
    const detail = usageOf(macro).slice(name.length);
    entries.push({
      name,
      kind: "function",
      detail,
      whole: placeOf(file, definition),
      namePlace: placeOf(file, definition.name),
      children: declaredParameters(definition).map((parameter) => parameterEntry(file, parameter)),
    });
  }
  for (const [name, uses] of file.globals) {
    const writes = uses.filter(({ role }) => role === "set" || role === "fill");
    const write = writes.find(({ body }) => body.node.kind === "topLevel") ?? writes[0];
    if (write === undefined) continue;
    const namePlace = placeOf(file, write.node);
    entries.push({ name, kind: "global", detail: "", whole: namePlace, namePlace });
  }
  return entries.sort((left, right) => left.whole.from - right.whole.from);
}
