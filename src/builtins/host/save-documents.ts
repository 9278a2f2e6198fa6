import type { Document } from "../../editor/document.ts";
import { documentPath } from "../../editor/paths.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import type { Context } from "../declare/context.ts";
import { FileFailure, withFile } from "./access.ts";
import { ask, askText } from "./ask.ts";
import { adoptFormat, attachFile, documentAt, textFileOf } from "./open-documents.ts";
import type { Saving } from "./storage.ts";

/** Writes a document to a file. NEdit would ask for another name on failure; here nothing may go on as if saved. */
function write(context: Context, routine: string, document: Document, file: Bytes, saving?: Saving): string {
  const format = saving?.format ?? document.format;
  const { length, preferences } = document;
  if (preferences.appendNewline && length > 0 && document.buffer.slice(length - 1, length) !== "\n")
    document.replace(length, length, "\n");
  const written = withFile(context, routine, file, (files, path) => {
    document.origin = files.writeText(path, { ...textFileOf(document), format }, saving?.storage);
    return path;
  });
  if (written instanceof FileFailure) throw new Fault(`Unable to save ${file}: ${written.reason}`);
  document.modified = false;
  document.format = format;
  return written;
}

function backUp(context: Context, routine: string, file: Bytes): void {
  const outcome = withFile(context, routine, file, (files, path) => files.write(`${path}.bck`, files.read(path), path));
  if (outcome instanceof FileFailure && !outcome.missing)
    throw new Fault(`Unable to save backup for ${file}: ${outcome.reason}`);
}

function writeOwnFile(context: Context, routine: string, document: Document, file: Bytes, saving?: Saving): void {
  if (document.preferences.makeBackupCopy) backUp(context, routine, file);
  write(context, routine, document, file, saving);
}

/** Saves a document that has changes. Returns false if the user cancelled. */
export function* save(context: Context, routine: string, document: Document): Steps<boolean> {
  const path = context.workspace.fileOf(document);
  if (path !== undefined && !document.modified) return true;
  if (document.readOnly) {
    context.warn(`${document.name} is not saved, because it is ${document.locked ? "locked" : "read-only"}`);
    return true;
  }
  if (path === undefined) {
    const file = yield* askText(context, routine, "filename", `Save ${document.name} as`);
    return file !== undefined && (yield* saveAs(context, routine, document, file));
  }
  writeOwnFile(context, routine, document, toBytes(path));
  return true;
}

/** Returns false if the user cancelled. */
export function* saveAs(
  context: Context,
  routine: string,
  document: Document,
  name: Bytes,
  saving?: Saving,
): Steps<boolean> {
  const { workspace, host } = context;
  const file = name.includes("../") ? documentPath(toBytes(host.files?.directory ?? "/"), name) : name;
  const rival = withFile(context, routine, file, (_files, path) => documentAt(workspace, path));
  if (rival === document) {
    writeOwnFile(context, routine, document, file, saving);
    return true;
  }
  if (rival !== undefined && !(rival instanceof FileFailure)) {
    const message = `${rival.name} is open in another window`;
    const { button } = yield* ask(context, routine, {
      kind: "message",
      message,
      buttons: ["Cancel", "Close Other Window"],
    });
    if (button !== 2 || !(yield* close(context, routine, rival, "prompt"))) return false;
  }
  const hadFile = workspace.fileOf(document) !== undefined;
  attachFile(workspace, document, write(context, routine, document, file, saving));
  document.locked = false;
  document.writeProtected = false;
  // A mode chosen for a document without a name was chosen on purpose.
  if (hadFile || document.preferences.languageMode === "Plain") workspace.detectLanguage(document);
  return true;
}

/** Returns false if the document stays open. */
export function* close(context: Context, routine: string, document: Document, manner: Bytes): Steps<boolean> {
  if (document.modified && manner !== "nosave") {
    const question = { message: `Save ${document.name} before closing?`, buttons: ["Yes", "No", "Cancel"] };
    const button = manner === "save" ? 1 : (yield* ask(context, routine, { kind: "message", ...question })).button;
    if (button !== 2 && !(button === 1 && (yield* save(context, routine, document)))) return false;
  }
  context.workspace.close(document);
  return true;
}

export function revert(context: Context, routine: string, document: Document): void {
  const path = context.workspace.fileOf(document);
  if (path === undefined) {
    context.warn(`Window '${document.name}' was never saved, can't re-read`);
    return;
  }
  const file = withFile(context, routine, toBytes(path), (files) =>
    files.readText(path, undefined, { origin: document.origin }),
  );
  if (file instanceof FileFailure) {
    context.warn(`Could not open ${toBytes(path)}: ${file.reason}`);
    return;
  }
  document.reload(file.text);
  adoptFormat(document, file);
}
