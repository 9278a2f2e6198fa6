import { type ClientCapabilities, type CompletionItemKind, MarkupKind } from "vscode-languageserver";

/** What the client has announced that it can take. The server sends nothing else. */
export function abilitiesOf({ textDocument: text = {}, workspace = {} }: ClientCapabilities) {
  const isMarkdown = (formats: readonly MarkupKind[] | undefined): boolean =>
    formats?.includes(MarkupKind.Markdown) === true;
  const signatures = text.signatureHelp?.signatureInformation;
  return {
    markdownHover: isMarkdown(text.hover?.contentFormat),
    markdownCompletion: isMarkdown(text.completion?.completionItem?.documentationFormat),
    markdownSignature: isMarkdown(signatures?.documentationFormat),
    completionKinds: text.completion?.completionItemKind?.valueSet as readonly CompletionItemKind[] | undefined,
    labelOffsets: signatures?.parameterInformation?.labelOffsetSupport === true,
    nestedSymbols: text.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    prepareRename: text.rename?.prepareSupport === true,
    codeActions: text.codeAction?.codeActionLiteralSupport !== undefined,
    preferredActions: text.codeAction?.isPreferredSupport === true,
    semanticTokens: text.semanticTokens !== undefined,
    diagnosticTags: text.publishDiagnostics?.tagSupport?.valueSet ?? [],
    diagnosticVersions: text.publishDiagnostics?.versionSupport === true,
    folders: workspace.workspaceFolders === true,
    watchesFiles: workspace.didChangeWatchedFiles?.dynamicRegistration === true,
  } as const;
}

export type Abilities = ReturnType<typeof abilitiesOf>;
