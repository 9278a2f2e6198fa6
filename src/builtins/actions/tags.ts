import { TextBuffer } from "../../editor/buffer/buffer.ts";
import { goTo } from "../../editor/commands/goto.ts";
import type { Document } from "../../editor/document.ts";
import { selectedText } from "../../editor/selection/selected-text.ts";
import { choicesAmong, describeTag } from "../../editor/tags/choices.ts";
import { pathsIn } from "../../editor/tags/loaded-files.ts";
import { findPattern, type Tag } from "../../editor/tags/tag.ts";
import { Fault } from "../../runtime/fault.ts";
import type { Steps } from "../../runtime/steps.ts";
import { type Bytes, fromBytes } from "../../text/bytes.ts";
import { action, builtin, type Routine, variable } from "../declare/builtin.ts";
import type { Context } from "../declare/context.ts";
import { hyphenated } from "../declare/key-actions.ts";
import { integer, optional, position, text } from "../declare/parameters.ts";
import { FileFailure, withFile } from "../host/access.ts";
import { ask, askText } from "../host/ask.ts";
import { documentAt } from "../host/open-documents.ts";
import { findTags, forgetTables, readTable, type TagKind } from "../host/read-tags.ts";

const CALLTIP_MODES = ["tipText", "tipKey", "tagKey"];
const CALLTIP_PLACEMENTS = ["center", "right", "above", "strict"];
const NOWHERE_SPECIAL = -1;

/** The actions that load and unload one kind of file. */
function fileActions(kind: TagKind, what: string): Routine[] {
  const [load, unload, dialog] = [`load_${kind}_file`, `unload_${kind}_file`, `load_${kind}_file_dialog`];
  function loadFiles(context: Context, routine: string, list: Bytes): void {
    for (const path of pathsIn(list, context.workspace.directory)) {
      const table = readTable(context, routine, kind, path);
      if (table instanceof FileFailure) context.warn(`Error reading ${what} file ${path}: ${table.reason}`);
      else context.workspace.tagFiles[kind].load([path]);
    }
  }
  return [
    action({
      name: load,
      aliases: kind === "tags" ? hyphenated(load) : [],
      summary: `Loads a ${what} file, or several with colons between their paths.`,
      parameters: [text("path")],
      effects: ["outside"],
      tooFew: `${load} action requires file argument`,
      run: (context, list) => loadFiles(context, load, list),
    }),
    action({
      name: dialog,
      aliases: kind === "tags" ? hyphenated(dialog) : [],
      summary: `Asks for a ${what} file, and loads it.`,
      parameters: [],
      effects: ["outside"],
      *steps(context) {
        loadFiles(context, dialog, (yield* askText(context, dialog, "filename", `Load ${what} file`)) ?? "");
      },
    }),
    action({
      name: unload,
      summary: `Unloads a ${what} file, or several.`,
      parameters: [text("path")],
      tooFew: `${unload} action requires file argument`,
      run(context, list) {
        const paths = pathsIn(list, context.workspace.directory);
        context.workspace.tagFiles[kind].unload(paths);
        forgetTables(context, kind, paths);
      },
    }),
  ];
}

function selectedName({ workspace, document }: Context): Bytes {
  return selectedText(workspace.shared.selectionOwner ?? document);
}

function lookUp(context: Context, routine: string, kind: TagKind, name: Bytes): Tag[] {
  const { document, workspace } = context;
  return choicesAmong(findTags(context, routine, kind, name), document, workspace.settings.tags?.smart ?? true);
}

/** Undefined if the user cancels. */
function* choose(context: Context, routine: string, name: Bytes, tags: readonly Tag[]): Steps<Tag | undefined> {
  if (tags.length === 1) return tags[0];
  const items = tags.map(describeTag);
  const message = `Select File With TAG: ${name}`;
  const answer = yield* ask(context, routine, { kind: "list", message, buttons: ["OK", "Cancel"], items });
  return answer.button === 1 ? tags[items.indexOf(answer.text)] : undefined;
}

/** Returns whether the definition is there. */
function selectDefinition(document: Document, { address }: Tag): boolean {
  if (typeof address === "number") {
    goTo(document, { line: address, column: undefined });
    return true;
  }
  const { buffer, viewport } = document;
  const found = findPattern(buffer, address, document.shared.utf8);
  if (found === undefined) return false;
  document.select(found.start, found.end);
  // NEdit shows it a quarter of the way down the window.
  viewport.scrollBy(Math.max(1, buffer.lineAt(found.start) - 1 - (viewport.height >> 2)) - viewport.topRow);
  document.moveCursor(found.end);
  return true;
}

function* findDefinition(context: Context, name: Bytes): Steps<void> {
  const routine = "find_definition";
  const tags = lookUp(context, routine, "tags", name);
  if (tags.length === 0) return context.warn(`"${name}" not found in tags file`);
  const tag = yield* choose(context, routine, name, tags);
  if (tag === undefined) return;
  yield* context.call("open", [tag.file]);
  const document = documentAt(context.workspace, fromBytes(tag.file));
  if (document !== undefined && !selectDefinition(document, tag))
    context.warn(`Definition for ${name} not found in ${tag.file}`);
}

/** Why the definition that a calltip would quote is not in its file, if so. NEdit looks on disk, not in a document. */
function problemWith(context: Context, routine: string, name: Bytes, { file, address }: Tag): Bytes | undefined {
  const read = withFile(context, routine, file, (files, path) => files.readText(path));
  if (read instanceof FileFailure) return `Could not open ${file}: ${read.reason}`;
  if (typeof address === "number") {
    const isThere = new TextBuffer(read.text).startOfLine(Math.max(1, address)) !== undefined;
    return isThere ? undefined : `${file} is not long enough for the definition to be on line ${address}`;
  }
  const isThere = findPattern(read.text, address, context.workspace.utf8) !== undefined;
  return isThere ? undefined : `Definition for ${name} not found in ${file}`;
}

/** Returns what `calltip` does for a key: 1 if it is known, 0 if not, and -1 if it is empty. */
function* showTip(context: Context, routine: string, key: Bytes, usesTips: boolean, position: number): Steps<number> {
  if (key === "") return -1;
  const { document, workspace } = context;
  const tips = usesTips ? lookUp(context, routine, "tips", key) : [];
  const found = tips.length > 0 ? tips : lookUp(context, routine, "tags", key);
  if (found.length === 0) {
    // This calltip says that there is no match.
    workspace.calltips.show(document, position);
    return 0;
  }
  const tag = yield* choose(context, routine, key, found);
  const problem = tag !== undefined && found !== tips ? problemWith(context, routine, key, tag) : undefined;
  if (problem !== undefined) context.warn(problem);
  else if (tag !== undefined) workspace.calltips.show(document, position);
  return 1;
}

export const tagBuiltins = [
  ...fileActions("tags", "ctags"),
  action({
    name: "find_definition",
    aliases: ["find-definition"],
    summary:
      "Opens the file in which a name, or else the selected one, is defined, and selects the definition. The focus stays.",
    parameters: [optional(text("name"))],
    effects: ["outside", "runsMacros"],
    *steps(context, name = selectedName(context)) {
      if (name !== "") yield* findDefinition(context, name);
    },
  }),
  ...fileActions("tips", "calltips"),
  action({
    name: "show_tip",
    summary: 'Does what `calltip` does with "tipKey", for a key or else the selection.',
    support: "harmless",
    parameters: [optional(text("key"))],
    effects: ["outside"],
    *steps(context, key = selectedName(context)) {
      yield* showTip(context, "show_tip", key, true, NOWHERE_SPECIAL);
    },
  }),
  builtin({
    name: "calltip",
    summary:
      'Returns the identifier of a new calltip, which is not shown. With "tipKey" or "tagKey" it looks the text up, and returns 1 if it is found, otherwise 0.',
    support: "harmless",
    parameters: [
      text("text"),
      optional(position("position")),
      optional(text("mode")),
      optional(text("option1")),
      optional(text("option2")),
      optional(text("option3")),
    ],
    returns: "integer",
    effects: ["outside"],
    tooFew: "calltip subroutine called with too few arguments",
    tooMany: "calltip subroutine called with too many arguments",
    *steps(context, key, position = NOWHERE_SPECIAL, ...options) {
      const modes = options
        .filter((option) => option !== undefined)
        .filter((word) => !CALLTIP_PLACEMENTS.includes(word));
      if (!modes.every((mode) => CALLTIP_MODES.includes(mode))) throw new Fault("unrecognized argument to calltip");
      const mode = modes.at(-1) ?? "tipText";
      if (mode === "tipText") return context.workspace.calltips.show(context.document, position);
      return yield* showTip(context, "calltip", key, mode === "tipKey", position);
    },
  }),
  builtin({
    name: "kill_calltip",
    summary: "Ends the document's calltip; with an identifier, only if it is that one.",
    support: "harmless",
    parameters: [optional(integer("identifier"))],
    tooMany: "kill_calltip subroutine called with too many arguments",
    run({ document, workspace: { calltips } }, identifier = 0) {
      if (identifier === 0 || identifier === calltips.identifierIn(document)) calltips.end(document);
    },
  }),
  action({
    name: "process_cancel",
    aliases: ["process-cancel"],
    summary: "Ends the document's calltip, as the Escape key does.",
    support: "harmless",
    parameters: [],
    run: ({ document, workspace }) => workspace.calltips.end(document),
  }),
  variable({
    name: "$calltip_ID",
    summary: "The document's calltip, or 0.",
    support: "harmless",
    returns: "integer",
    read: ({ document, workspace }) => workspace.calltips.identifierIn(document),
  }),
];
