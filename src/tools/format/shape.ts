import type { Bytes } from "../../text/bytes.ts";

/** Text with the places where its lines may break, after Wadler's "A prettier printer". `layOut` makes the choices. */
export type Shape = Bytes | readonly Shape[] | Region | Break | Packed | Hug | Remark | { readonly kind: "lastComma" };

export interface Region {
  readonly kind: "group" | "indent" | "hang" | "head";
  readonly content: Shape;
  /** Whether the content can never stand on one line. */
  readonly forced: boolean;
}

export interface Break {
  readonly kind: "break";
  /** What stands here if the line goes on; undefined if it never does. */
  readonly joined: Bytes | undefined;
  /** What ends the line if it breaks. */
  readonly mark: Bytes;
}

export interface Packed {
  readonly kind: "packed";
  readonly before: Break;
  readonly content: Shape;
  readonly forced: boolean;
}

export interface Hug {
  readonly kind: "hug";
  readonly lead: Shape;
  readonly last: Shape;
  readonly otherwise: Shape;
  readonly forced: boolean;
}

/** A comment after code. It takes no room when lines are measured, and a line break must follow it. */
export interface Remark {
  readonly kind: "remark";
  /** The comment, then any that go on below it. */
  readonly lines: readonly Bytes[];
}

export const NEWLINE: Break = { kind: "break", joined: undefined, mark: "" };
export const SPACE_OR_NEWLINE: Break = { kind: "break", joined: " ", mark: "" };
export const NOTHING_OR_NEWLINE: Break = { kind: "break", joined: "", mark: "" };
export const SPACE_OR_BACKSLASH: Break = { kind: "break", joined: " ", mark: " \\" };

/** A comma that is written only if its group is broken. */
export const LAST_COMMA: Shape = { kind: "lastComma" };

export function isSequence(shape: Shape): shape is readonly Shape[] {
  return Array.isArray(shape);
}

export function isForced(shape: Shape): boolean {
  if (typeof shape === "string") return false;
  if (isSequence(shape)) return shape.some(isForced);
  if (shape.kind === "break") return shape.joined === undefined;
  return "forced" in shape && shape.forced;
}

/** Stands on one line if it fits; otherwise all its own breaks are taken. */
export function group(content: Shape): Shape {
  return { kind: "group", content, forced: isForced(content) };
}

/** Lines inside stand one step deeper than the group or block around it. */
export function indent(content: Shape): Shape {
  return { kind: "indent", content, forced: isForced(content) };
}

/** A group whose further lines stand one step deeper than the line on which it starts. */
export function hang(content: Shape): Shape {
  return { kind: "hang", content, forced: isForced(content) };
}

/** The head of an `if` or a loop, where hanging lines take two steps so that they stand apart from the body. */
export function head(content: Shape): Shape {
  return { kind: "head", content, forced: isForced(content) };
}

/** Takes the break only if `content` does not fit on the rest of the line. */
export function packed(before: Break, content: Shape): Shape {
  return { kind: "packed", before, content, forced: isForced(content) };
}

/** `lead` and the start of `last` on one line if they fit there, or else `otherwise`. */
export function hug(lead: Shape, last: Shape, otherwise: Shape): Shape {
  return { kind: "hug", lead, last, otherwise, forced: isForced(last) };
}
