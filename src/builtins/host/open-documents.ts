import type { Document } from "../../editor/document.ts";
import { joinPath, splitPath } from "../../editor/paths.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { toBytes } from "../../text/bytes.ts";
import type { HostFiles, Storage, TextFile } from "./host.ts";

/** The open document whose file is at an absolute path. */
export function documentAt(workspace: Workspace, path: string): Document | undefined {
  const { directory, name } = splitPath(toBytes(path));
  return workspace.documents.find(
    (document) => document.name === name && document.path === directory && workspace.fileOf(document) !== undefined,
  );
}

function documentLinkedTo(workspace: Workspace, files: HostFiles, path: string): Document | undefined {
  if (!workspace.settings.opensLinksOnce) return undefined;
  return workspace.documents.find((document) => {
    const own = workspace.fileOf(document);
    return own !== undefined && files.isSameFile?.(own, path);
  });
}

/** Makes the file at an absolute path the one that a document is named after and saved to. */
export function attachFile(workspace: Workspace, document: Document, path: string): void {
  const { directory, name } = splitPath(toBytes(path));
  document.name = name;
  document.path = directory;
  workspace.setFile(document, path);
}

/** Keeps what it takes to write a document back the way that `file` was written. */
export function adoptFormat(document: Document, file: TextFile): void {
  document.format = file.format;
  document.origin = file.origin;
  document.writeProtected = !file.writable;
}

/** Adds a document for a file that has been read. Without an absolute `path` it has no file to be saved to. */
export function addTextFile(workspace: Workspace, path: string, file: TextFile): Document {
  const document = workspace.add(splitPath(toBytes(path)).name, file.text);
  adoptFormat(document, file);
  Object.assign(document.preferences, file.preferences);
  if (path.startsWith("/")) attachFile(workspace, document, path);
  return document;
}

/**
 * Opens a file as a document, unless it is open already. The focus stays where it is; see `Workspace.startIn`.
 * Throws what `files.readText` throws.
 */
export function openDocument(workspace: Workspace, files: HostFiles, path: string, storage: Storage = {}): Document {
  const absolute = joinPath(files.directory, path);
  const open = documentAt(workspace, absolute) ?? documentLinkedTo(workspace, files, absolute);
  return open ?? addTextFile(workspace, absolute, files.readText(absolute, undefined, { storage }));
}

/** A document as `files.writeText` takes it. Its place is `workspace.fileOf(document)`. */
export function textFileOf({ text, format, origin }: Document): Omit<TextFile, "writable"> {
  return { text, format, origin };
}
