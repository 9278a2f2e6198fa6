// Hover and rename for the fields of literals.
import { FileScope } from "../../analysis/model/file-scope.ts";
import { type FieldMention, RecordFlow } from "../../analysis/model/record-flow.ts";
import { isFieldName } from "../../analysis/names.ts";
import { remembered } from "../../analysis/remembered.ts";
import { spellName } from "../../analysis/usage.ts";
import type { Span } from "../../syntax/source.ts";
import { fromBytes } from "../../text/bytes.ts";
import { commentAfter, type Description } from "./documentation.ts";
import { touches } from "./place.ts";
import { allFiles, bareName, type Occurrence } from "./symbol.ts";

const LONGEST_ENTRY = 120;

export interface FieldSymbol {
  readonly span: Span;
  readonly mention: FieldMention;
  /** Every mention of a field of the arrays that it may belong to. */
  readonly related: readonly FieldMention[];
}

const flowOf = remembered((scope: FileScope): RecordFlow => {
  const neighbours = allFiles(scope);
  const scopeOf = (file: FileScope["file"]): FileScope =>
    file === scope.file ? scope : new FileScope(file, { ...scope.surroundings, neighbours });
  return new RecordFlow(neighbours.map(scopeOf));
});

export function fieldAt(scope: FileScope, units: number): FieldSymbol | undefined {
  const { file } = scope;
  const offset = file.offsets.fromUnits(units);
  // Following the arrays takes a pass over all files, so the text is asked first.
  if (!/[."]\w*$/.test(file.source.text.slice(Math.max(0, offset - LONGEST_ENTRY), offset))) return undefined;
  const { mentions } = flowOf(scope);
  const mention = mentions.find((each) => each.file === file && touches(each.span, offset));
  const related = mentions.filter(({ group }) => group.root === mention?.group.root);
  return mention && { span: bareName(file, mention.span), mention, related };
}

export function fieldOccurrences({ mention, related }: FieldSymbol): Occurrence[] {
  return related
    .filter(({ name }) => name === mention.name)
    .map(({ file, span, entry }) => ({ file, span: bareName(file, span), role: entry ? "definition" : "read" }));
}

export function describeField(scope: FileScope, { mention, related }: FieldSymbol): Description | undefined {
  const { file, entry } = mention.entry
    ? mention
    : (related.find(({ name, entry }) => entry && name === mention.name) ?? mention);
  if (entry === undefined) return undefined;
  const code = fromBytes(file.textOf(entry));
  const where = file === scope.file ? "" : ` of ${file.name.replace(/^.*[\\/]/, "")}`;
  const lines = [
    `A field of the literal on line ${file.source.lineAt(entry.start)}${where}.`,
    commentAfter(file, entry) ?? [],
  ];
  return {
    usage: code.length > LONGEST_ENTRY ? spellName(mention.name) : code,
    text: lines.flat().join("\n"),
    isMarkdown: false,
  };
}

export function whyFieldIsFixed(field: FieldSymbol): string | undefined {
  const { mention, related } = field;
  const { exposure } = mention.group.root;
  if (exposure !== undefined)
    return `not every use of this field can be found, because ${exposure.reason} at ${exposure.file.name}:${exposure.file.source.lineAt(exposure.at.start)}`;
  if (!related.some(({ name, entry }) => entry && name === mention.name))
    return "no literal in these files has this field";
  const isSpelledOut = fieldOccurrences(field).every(({ file, span }) => file.textOf(span) === mention.name);
  return isSpelledOut ? undefined : "this name is put together from pieces or escapes somewhere";
}

export function whyUnfitForField({ mention, related }: FieldSymbol, newName: string): string | undefined {
  if (!isFieldName(newName)) return "a name is a letter and then letters, digits or `_`";
  return newName !== mention.name && related.some(({ name }) => name === newName)
    ? `${newName} is already in use`
    : undefined;
}
