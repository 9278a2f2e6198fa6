// What a debugger shows of a macro that has stopped.
import type { Document } from "../../editor/document.ts";
import type { MacroArray } from "../../runtime/array.ts";
import { formatKey, inReadingOrder } from "../../runtime/literal-text.ts";
import type { Activation } from "../../runtime/observer.ts";
import type { Value } from "../../runtime/value.ts";
import { type Bytes, fromBytes, toValidUnicode } from "../../text/bytes.ts";
import type { Machine } from "../machine.ts";
import { preview } from "./preview.ts";

/** A list of variables that is worked out only for the page that is asked for. */
export interface Listing {
  readonly size: number;
  page(start: number, count: number): Variable[];
  /** Code to which an assignment sets the variable of that name, if it can be set. */
  expressionOf(name: string): string | undefined;
}

export interface Variable {
  readonly name: string;
  readonly shown: string;
  readonly type: "integer" | "text" | "array";
  /** Code that gives it. */
  readonly expression: string | undefined;
  /** Whether assigning to that code sets it. */
  readonly isWritable: boolean;
  readonly children: Listing | undefined;
}

export interface Scope extends Listing {
  readonly name: "Locals" | "Arguments" | "Globals" | "Document";
}

const [TEXT_ROOM, ARRAY_ROOM] = [10_000, 100];

export function variableOf(name: string, value: Value, expression?: string, isWritable = false): Variable {
  const isArray = typeof value === "object";
  return {
    name,
    shown: toValidUnicode(preview(value, isArray ? ARRAY_ROOM : TEXT_ROOM)),
    type: isArray ? "array" : typeof value === "number" ? "integer" : "text",
    expression,
    isWritable,
    children: isArray && value.size > 0 ? elementsOf(value, expression, isWritable) : undefined,
  };
}

function elementsOf(array: MacroArray, expression: string | undefined, isWritable: boolean): Listing {
  let keys: Bytes[] | undefined;
  return {
    size: array.size,
    expressionOf: (name) => (isWritable && /^[.[]/.test(name) ? `${expression}${name}` : undefined),
    page(start, count) {
      keys ??= inReadingOrder(array.entries().map(([key]) => key));
      return keys.slice(start, start + count).flatMap((key) => {
        const [subscript, value] = [fromBytes(formatKey(key)), array.get(key)];
        return value === undefined
          ? []
          : variableOf(subscript, value, expression && expression + subscript, isWritable);
      });
    },
  };
}

function linesOf({ buffer }: Document): Listing {
  const size = buffer.lineAt(buffer.length);
  return {
    size,
    expressionOf: () => undefined,
    page: (start, count) =>
      Array.from({ length: Math.max(0, Math.min(count, size - start)) }, (_, at) => {
        const position = buffer.startOfLine(start + at + 1) ?? buffer.length;
        return variableOf(String(start + at + 1), buffer.slice(position, buffer.lineEnd(position)));
      }),
  };
}

function documentVariables(document: Document): Variable[] {
  const { buffer, cursor, selection } = document;
  const [start, end] = selection.active ? [selection.start, selection.end] : [-1, -1];
  const beginning = buffer.slice(0, TEXT_ROOM);
  const text = variableOf("text", beginning, "get_range(0, $text_length)");
  return [
    variableOf("name", document.name, "$file_name"),
    variableOf("cursor", cursor, "$cursor"),
    variableOf("line", buffer.lineAt(cursor), "$line"),
    variableOf("line text", buffer.slice(buffer.lineStart(cursor), buffer.lineEnd(cursor)), "line_text()"),
    variableOf("selection start", start, "$selection_start"),
    variableOf("selection end", end, "$selection_end"),
    variableOf("selection", buffer.slice(start, end), "get_selection()"),
    {
      ...text,
      shown: text.shown + (buffer.length > TEXT_ROOM ? `... (${buffer.length} bytes)` : ""),
      children: linesOf(document),
    },
  ];
}

export function scopesOf({ locals, positional, named }: Activation, machine: Machine): Scope[] {
  const scope = (name: Scope["name"], list: () => Variable[]): Scope => ({
    name,
    get size() {
      return list().length;
    },
    expressionOf: (wanted) => list().find((variable) => variable.isWritable && variable.name === wanted)?.expression,
    page: (start, count) => list().slice(start, start + count),
  });
  const set = (symbols: Iterable<{ name: string; value: Value | undefined }>): Variable[] =>
    [...symbols].flatMap(({ name, value }) => (value === undefined ? [] : variableOf(name, value, name, true)));
  return [
    scope("Locals", () => set(locals.values())),
    scope("Arguments", () => [
      ...positional.map((value, at) => variableOf(`$${at + 1}`, value, `$args[${at + 1}]`)),
      ...(named ? elementsOf(named, "$args", false).page(0, named.size) : []),
    ]),
    scope("Globals", () => set(machine.globals.variables())),
    scope("Document", () => documentVariables(machine.document)),
  ];
}
