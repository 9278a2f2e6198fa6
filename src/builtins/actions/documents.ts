import { hardenWraps } from "../../editor/commands/hard-wrap.ts";
import type { Document } from "../../editor/document.ts";
import { documentPath, joinPath } from "../../editor/paths.ts";
import { replaceSelected, selectedText } from "../../editor/selection/selected-text.ts";
import type { Workspace } from "../../editor/workspace.ts";
import { Halt } from "../../runtime/fault.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { announceAllocation } from "../../text/memory.ts";
import { PIECE_BYTES } from "../../text/pieces.ts";
import { action, builtin, MOTIF_EDITORS, type Routine, variable } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { optional, options, rest, text } from "../declare/parameters.ts";
import { FileFailure, withFile } from "../host/access.ts";
import type { Storage } from "../host/host.ts";
import { openDocument } from "../host/open-documents.ts";
import { close, revert, save, saveAs } from "../host/save-documents.ts";
import { savingOf, storageForOpening } from "../host/storage.ts";

function fullName({ path, name }: Document): Bytes {
  return path + name;
}

function findWindow({ workspace, host }: Context, name: Bytes): Document | undefined {
  const { documents, focused } = workspace;
  if (name === "last") return documents.at(-1);
  if (name === "next") return documents[documents.indexOf(focused) - 1];
  const wanted = documentPath(toBytes(host.files?.directory ?? "/"), name);
  return (
    documents.findLast((document) => fullName(document) === name) ??
    documents.findLast((document) => fullName(document) === wanted)
  );
}

function open(context: Context, routine: string, file: Bytes, storage?: Storage): void {
  const { workspace, document } = context;
  const count = workspace.documents.length;
  const opened = withFile(context, routine, file, (files, path) =>
    openDocument(workspace, files, documentPath("/", path), storage),
  );
  if (opened instanceof FileFailure) context.warn(`Could not open ${file}: ${opened.reason}`);
  else if (workspace.documents.length > count && !workspace.isHome(document) && workspace.isBlank(document))
    workspace.replaceWithNewest(document);
}

/** Where `#include <name>` leads: into the first folder that has such a file, or else the last. */
function systemHeader(context: Context, name: Bytes): Bytes {
  const paths = (context.workspace.settings.includeFolders ?? ["/usr/include"]).map((folder) => joinPath(folder, name));
  const exists = (file: Bytes): boolean =>
    !(withFile(context, "open_selected", file, (files, path) => files.read(path)) instanceof FileFailure);
  return paths.slice(0, -1).find(exists) ?? paths.at(-1) ?? "";
}

function addUntitled(workspace: Workspace): void {
  workspace.addUntitled(workspace.focused.path);
}

function likeNew(name: string): Routine {
  return action({
    name,
    summary: "The same as `new`.",
    parameters: [],
    run: ({ workspace }) => addUntitled(workspace),
  });
}

function openNamed(context: Context, routine: string, text: Bytes): void {
  const { path } = context.document;
  announceAllocation(text.length * PIECE_BYTES);
  const [, local, system] = /^#include\s*(?:"([^"]+)"|<([^>]+)>)/.exec(text) ?? [];
  const file = (system === undefined ? (local ?? text) : systemHeader(context, system)).replace(/[ \t\n]/g, "");
  if (file !== "") open(context, routine, path === "" ? file : joinPath(path, file));
}

export const EXIT_STATUS = {
  message: "exit ignores its argument, and the macro counts as a success",
  hint: "fail(message), of `include std`, ends it with an error",
};

export const windowBuiltins = [
  builtin({
    name: "focus_window",
    summary:
      'Makes the macro work on the document with a path, the newest ("last") or the next older one ("next"). Returns its full name, or "" if there is none.',
    parameters: [text("name")],
    returns: "text",
    run(context, name) {
      const document = findWindow(context, name);
      if (document === undefined) return "";
      context.workspace.focused = document;
      return fullName(document);
    },
  }),
  action({
    name: "new",
    summary: 'Adds an empty document. The focus stays; `focus_window("last")` moves it there.',
    parameters: [optional(text("place"))],
    run(context, place = "prefs") {
      if (!["prefs", "tab", "window", "opposite"].includes(place))
        context.warn(`Unknown argument to action procedure "new": ${place}`);
      addUntitled(context.workspace);
    },
  }),
  { ...likeNew("new_tab"), editors: MOTIF_EDITORS },
  likeNew("new_opposite"),
  action({
    name: "open",
    summary:
      "Opens a file as a document, unless it is open already. The focus stays. XNEdit also takes an encoding and a filter.",
    parameters: [text("path"), options()],
    effects: ["outside", "runsMacros"],
    tooFew: "open action requires file argument",
    run: (context, file, options) => open(context, "open", file, storageForOpening(context, options)),
  }),
  action({
    name: "open_selected",
    aliases: ["open-selected"],
    summary: "Opens the file that the selection names, or includes with `#include`, from the document's directory.",
    parameters: [],
    effects: ["outside", "runsMacros"],
    run: (context) =>
      openNamed(context, "open_selected", selectedText(context.workspace.shared.selectionOwner ?? context.document)),
  }),
  action({
    name: "open_copied",
    summary: "Like `open_selected`, for the text on the clipboard.",
    editors: ["nedit-ng"],
    parameters: [],
    effects: ["outside", "runsMacros"],
    run: (context) => openNamed(context, "open_copied", context.workspace.shared.clipboard),
  }),
  action({
    name: "close",
    summary: 'Closes the document. Unsaved changes are a question, unless the argument is "save" or "nosave".',
    parameters: [optional(text("changes"))],
    effects: ["outside", "runsMacros"],
    *steps(context, changes = "prompt") {
      yield* close(context, "close", context.document, changes);
    },
  }),
  action({
    name: "save",
    summary: "Writes the document to its file if it has changes, adding a missing final newline.",
    parameters: [],
    effects: ["outside", "runsMacros"],
    *steps(context) {
      yield* save(context, "save", context.document);
    },
  }),
  action({
    name: "save_as",
    aliases: ["save-as"],
    summary:
      'Writes the document to another file, which becomes its own. "wrapped" turns continuous wraps into newlines. XNEdit takes further options.',
    parameters: [text("path"), options()],
    effects: ["outside", "runsMacros"],
    tooFew: "save_as action requires file argument",
    *steps(context, file, options) {
      const saving = savingOf(context, options);
      if (saving.wrapped) hardenWraps(context.document);
      yield* saveAs(context, "save_as", context.document, file, saving);
    },
  }),
  action({
    name: "save_all",
    summary: "Saves each document that has changes.",
    editors: ["xnedit", "nedit-ng"],
    parameters: [],
    effects: ["outside", "runsMacros"],
    *steps(context) {
      for (const document of context.workspace.documents.filter(({ modified }) => modified))
        yield* save(context, "save_all", document);
    },
  }),
  action({
    name: "revert_to_saved",
    aliases: ["revert-to-saved"],
    summary: "Reads the document's file again, dropping all changes and the undo history.",
    parameters: [],
    effects: ["outside"],
    run: (context) => revert(context, "revert_to_saved", context.document),
  }),
  action({
    name: "include_file",
    aliases: ["include-file"],
    summary: "Puts a file's text in place of the selection, or after the cursor.",
    parameters: [text("path")],
    effects: ["edits", "outside"],
    tooFew: "include action requires file argument",
    run(context, name) {
      const { document } = context;
      const file = withFile(context, "include_file", name, (files, path) => files.readText(path));
      if (file instanceof FileFailure) context.warn(`Could not open ${name}: ${file.reason}`);
      else if (document.selection.active) replaceSelected(document, file.text);
      else document.replace(document.cursor, document.cursor, file.text);
    },
  }),
  action({
    name: "exit",
    summary: "Ends the macro, and all that called it, without an error. It saves nothing.",
    parameters: [rest(text("ignored"))],
    run(context, ignored) {
      if (ignored.length > 0) context.warn(`${EXIT_STATUS.message}; ${EXIT_STATUS.hint}`);
      throw new Halt();
    },
  }),
  variable({
    name: "$file_name",
    summary: "The document's name, without its directory.",
    returns: "text",
    read: ({ document }) => document.name,
  }),
  variable({
    name: "$file_path",
    summary: "The document's directory, ending in a slash.",
    returns: "text",
    read: ({ document }) => document.path,
  }),
  variable({
    name: "$file_format",
    summary: 'The line ends that the file is saved with: "unix", "dos" or "macintosh".',
    returns: "text",
    read: ({ document }) => document.format,
  }),
];
