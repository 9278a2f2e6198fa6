import type { Reader } from "./reader.ts";
import {
  group,
  hang,
  indent,
  LAST_COMMA,
  NEWLINE,
  NOTHING_OR_NEWLINE,
  packed,
  type Shape,
  SPACE_OR_BACKSLASH,
  SPACE_OR_NEWLINE,
} from "./shape.ts";
import { joinTrivia, printTrivia, type Trivia } from "./trivia.ts";

/** Items with commas between them, which fill their lines and break with backslashes. */
export function printCommaList<Item>(
  reader: Reader,
  items: readonly Item[],
  print: (reader: Reader, item: Item) => Shape,
): Shape {
  const shapes: Shape[] = [];
  reader.dropLeadingComma();
  for (const item of items)
    if (shapes.length === 0) shapes.push(print(reader, item));
    else
      shapes.push(
        reader.token(","),
        reader.packed(SPACE_OR_BACKSLASH, () => print(reader, item)),
      );
  return items.length > 1 ? hang(shapes) : shapes;
}

/** What stands between two brackets. `around[i]` comes before entry `i`, and the last of them after the last entry. */
export interface List {
  readonly shapes: readonly Shape[];
  readonly around: readonly Trivia[];
  readonly commented: boolean;
}

export function readList<Item>(
  reader: Reader,
  entries: readonly Item[],
  print: (reader: Reader, item: Item) => Shape,
): List {
  const shapes: Shape[] = [];
  const around: Trivia[] = [];
  let trivia = reader.trivia();
  const passComma = (): void => {
    reader.token(",");
    trivia = joinTrivia(trivia, reader.trivia());
  };
  for (const entry of entries) {
    if (shapes.length > 0) passComma();
    around.push(trivia);
    shapes.push(print(reader, entry));
    trivia = reader.trivia();
  }
  while (reader.sees(",")) passComma();
  around.push(trivia);
  return { shapes, around, commented: around.some(({ notes }) => notes.length > 0) };
}

/** One entry on each line, with the comments and blank lines between them; or with `rows`, the author's own lines. */
export function printOpenList({ shapes, around }: List, lastComma: boolean, rows: boolean): Shape {
  const lines = around.map((trivia, index): Shape => {
    const shape = shapes[index];
    const previous = index === 0 ? "bracket" : "entry";
    if (shape === undefined) return printTrivia(trivia, previous, "bracket");
    const entry = lastComma || index < shapes.length - 1 ? [shape, ","] : shape;
    if (rows && index > 0 && trivia.breaksAfter === 0) return packed(SPACE_OR_NEWLINE, entry);
    return [printTrivia(trivia, previous, "entry"), NEWLINE, entry];
  });
  return [indent(lines), NEWLINE];
}

export function joinWithCommas(shapes: readonly Shape[], space: Shape): Shape {
  return shapes.map((shape, index) => (index === 0 ? shape : [",", space, shape]));
}

/** A list and its `closing` bracket: on one line if it fits and has no comments, or else one entry on each. */
export function printList(list: List, closing: Shape, lastComma = false): Shape {
  if (list.commented) return group([printOpenList(list, lastComma, false), closing]);
  if (list.shapes.length === 0) return closing;
  const inside = [NOTHING_OR_NEWLINE, joinWithCommas(list.shapes, SPACE_OR_NEWLINE), lastComma ? LAST_COMMA : ""];
  return group([indent(inside), NOTHING_OR_NEWLINE, closing]);
}
