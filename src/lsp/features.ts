import {
  type Connection,
  DocumentHighlightKind,
  type DocumentSymbol,
  LSPErrorCodes,
  type RenameParams,
  ResponseError,
  SemanticTokensBuilder,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  type TextDocuments,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FileScope } from "../analysis/model/file-scope.ts";
import {
  complete,
  definitions,
  hover,
  kindsOfNames,
  NAME_KINDS,
  NAME_TRAITS,
  type OutlineEntry,
  outline,
  type Place,
  prepareRename,
  type RefusedRename,
  references,
  rename,
  signatureHelp,
} from "../tools/assist/index.ts";
import type { Abilities } from "./abilities.ts";
import { ACTION_KINDS, codeActions } from "./code-actions.ts";
import { formattingEdits } from "./formatting.ts";
import type { OpenFiles } from "./open-files.ts";
import { completionItems, documentationOf, hoverContents } from "./presentation.ts";

export const capabilitiesFor = (abilities: Abilities): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "$", '"'] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: abilities.prepareRename ? { prepareProvider: true } : true,
  ...(abilities.codeActions && { codeActionProvider: { codeActionKinds: ACTION_KINDS } }),
  ...(abilities.semanticTokens && {
    semanticTokensProvider: { legend: { tokenTypes: [...NAME_KINDS], tokenModifiers: [...NAME_TRAITS] }, full: true },
  }),
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
});

const SYMBOL_KINDS = {
  function: SymbolKind.Function,
  parameter: SymbolKind.Variable,
  global: SymbolKind.Variable,
} as const;

function unlessRefused<Result extends object>(result: Result | RefusedRename): Result {
  if ("refusal" in result) throw new ResponseError(LSPErrorCodes.RequestFailed, `Cannot rename: ${result.refusal}.`);
  return result;
}

/** Answers the requests about a document's text. */
export function offerFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  openFiles: OpenFiles,
  abilities: Abilities,
): void {
  const rangeOf = (place: Place) => openFiles.locate(place).range;
  const atCursor =
    <Params extends TextDocumentPositionParams, Result>(
      answer: (scope: FileScope, offset: number, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      const { uri } = params.textDocument;
      const offset = documents.get(uri)?.offsetAt(params.position);
      const scope = openFiles.scopeOf(uri);
      return (scope === undefined || offset === undefined ? undefined : answer(scope, offset, params)) ?? null;
    };

  connection.onCompletion(
    atCursor((scope, offset) => {
      const { from, items } = complete(scope, offset);
      return completionItems(items, rangeOf({ file: scope.file, from, to: offset }), abilities);
    }),
  );
  connection.onHover(
    atCursor((scope, offset) => {
      const found = hover(scope, offset);
      return found && { contents: hoverContents(found, abilities), range: rangeOf(found) };
    }),
  );
  connection.onSignatureHelp(
    atCursor((scope, offset) => {
      const help = signatureHelp(scope, offset);
      if (help === undefined) return undefined;
      const parameters = help.parameters.map(([from, to]) => ({
        label: abilities.labelOffsets ? ([from, to] as [number, number]) : help.usage.slice(from, to),
      }));
      const signatures = [
        { label: help.usage, documentation: documentationOf(help, abilities.markdownSignature), parameters },
      ];
      return { signatures, activeSignature: 0, activeParameter: help.active ?? parameters.length };
    }),
  );
  connection.onDefinition(
    atCursor((scope, offset) => definitions(scope, offset).map((place) => openFiles.locate(place))),
  );
  connection.onReferences(
    atCursor((scope, offset, { context }) =>
      references(scope, offset)
        .filter(({ role }) => role !== "definition" || context.includeDeclaration)
        .map((place) => openFiles.locate(place)),
    ),
  );
  connection.onDocumentHighlight(
    atCursor((scope, offset) =>
      references(scope, offset)
        .filter(({ file }) => file === scope.file)
        .map((place) => ({
          range: rangeOf(place),
          kind: place.role === "read" ? DocumentHighlightKind.Read : DocumentHighlightKind.Write,
        })),
    ),
  );
  connection.onPrepareRename(atCursor((scope, offset) => rangeOf(unlessRefused(prepareRename(scope, offset)))));
  const renameAtCursor = atCursor((scope, offset, { newName }: RenameParams) => {
    const { text, places } = unlessRefused(rename(scope, offset, newName));
    const changes: Record<string, TextEdit[]> = {};
    for (const { uri, range } of places.map((place) => openFiles.locate(place))) {
      changes[uri] ??= [];
      changes[uri].push({ range, newText: text });
    }
    return { changes };
  });
  connection.onRenameRequest((params) => {
    const refusal = openFiles.rereadProject(params.textDocument.uri);
    return refusal === undefined ? renameAtCursor(params) : unlessRefused<never>({ refusal });
  });
  const documentSymbol = ({ name, kind, detail, whole, namePlace, children = [] }: OutlineEntry): DocumentSymbol => ({
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: rangeOf(whole),
    selectionRange: rangeOf(namePlace),
    ...(children.length > 0 && { children: children.map(documentSymbol) }),
  });
  const flatSymbol = ({ name, kind }: OutlineEntry, place: Place): SymbolInformation => ({
    name,
    kind: SYMBOL_KINDS[kind],
    location: openFiles.locate(place),
  });
  connection.onDocumentSymbol(({ textDocument }) => {
    const file = openFiles.scopeOf(textDocument.uri)?.file;
    const entries = file === undefined ? [] : outline(file);
    return abilities.nestedSymbols
      ? entries.map(documentSymbol)
      : entries.map((entry) => flatSymbol(entry, entry.whole));
  });
  connection.onCodeAction((params) => {
    const document = documents.get(params.textDocument.uri);
    return document && abilities.codeActions ? codeActions(openFiles, document, params, abilities) : [];
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document === undefined ? null : formattingEdits(document);
  });
  connection.languages.semanticTokens.on(({ textDocument }) => {
    const scope = openFiles.scopeOf(textDocument.uri);
    const tokens = new SemanticTokensBuilder();
    for (const name of scope ? kindsOfNames(scope) : []) {
      const { line, character } = rangeOf(name).start;
      const traits = name.traits.reduce((bits, trait) => bits | (1 << NAME_TRAITS.indexOf(trait)), 0);
      tokens.push(line, character, name.to - name.from, NAME_KINDS.indexOf(name.kind), traits);
    }
    return { data: tokens.build().data };
  });
  connection.onWorkspaceSymbol(({ query }) =>
    openFiles
      .filesAround()
      .flatMap(outline)
      .filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
      .map((entry) => flatSymbol(entry, entry.namePlace)),
  );
}
