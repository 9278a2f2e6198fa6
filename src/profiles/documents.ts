import { remembered } from "../analysis/remembered.ts";
import { FileFailure, withFile } from "../builtins/host/access.ts";
import type { Document } from "../editor/document.ts";
import { documentPath } from "../editor/paths.ts";
import { selectedText } from "../editor/selection/selected-text.ts";
import { findMenuItem } from "../editor/settings/menu-names.ts";
import type { Workspace } from "../editor/workspace.ts";
import { type Bytes, toBytes } from "../text/bytes.ts";
import { ALL, always, type Call, type Difference, MOTIF, NG, stopIf, XNEDIT } from "./difference.ts";

/** Actions that work on the focused document in NEdit-ng too. */
const NEED_NO_PANE =
  /^(set_|load_|unload_|save|open|new$|new_|close|revert|exit|raise_window|replace_all|repeat_macro)|_menu_command|_document$/;

const frontState = remembered((workspace: Workspace) => ({ seen: new Set<Document>(), front: workspace.home }));

/** The document whose tab shows: the one that was last opened or raised. */
function frontOf(workspace: Workspace): Document {
  const state = frontState(workspace);
  const newest = workspace.documents.at(-1) as Document;
  if (!state.seen.has(newest))
    state.front = state.seen.size === 0 && workspace.documents.length === 1 ? workspace.home : newest;
  state.seen.add(newest);
  if (!workspace.documents.includes(state.front)) state.front = newest;
  return state.front;
}

function raise({ context: { workspace } }: Call, document: Document | undefined): void {
  frontOf(workspace);
  if (document) frontState(workspace).front = document;
}

const isBehind = ({ context: { workspace }, document }: Call): boolean =>
  workspace.documents.length > 1 && frontOf(workspace) !== document;

/** A link above the first document's folder is part of every path, so it does not count. */
function leadsThroughLink({ context, name }: Call, given: Bytes): boolean {
  const real = (file: Bytes): Bytes | undefined => {
    const found = withFile(context, name, file, (files, path) => files.locateInclude?.(path));
    return typeof found === "string" ? toBytes(found) : undefined;
  };
  const { home } = context.workspace;
  const path = documentPath(toBytes(context.host.files?.directory ?? "/"), given);
  const realFolder = real(home.path + home.name)?.replace(/[^/]*$/, "") ?? home.path;
  return ![undefined, path, realFolder + path.slice(home.path.length)].includes(real(given));
}

export const DOCUMENTS: readonly Difference[] = [
  {
    id: "document-behind",
    editors: NG,
    what: "actions and the cursor work on the document in front, not on the one that has the focus",
    remedy: "call `raise_window()` after `focus_window`",
    example: 'new()\ninsert_string("x")',
    calls: {
      "*action": stopIf((call) => isBehind(call) && !NEED_NO_PANE.test(call.name)),
      "$cursor $line $column set_cursor_pos": stopIf(isBehind),
      raise_window: (call) => raise(call, call.document),
      open: (call) =>
        raise(
          call,
          call.context.workspace.documents.find(({ path, name }) => [path + name, name].includes(call.text(0) ?? "")),
        ),
    },
  },
  {
    id: "next-document",
    editors: NG,
    what: '`focus_window("next")` leads to the newer documents, so a loop from `"last"`, or `documents()`, finds only one',
    remedy: "keep the names of the documents that you need",
    example: 'new()\nfocus_window("last")\nt_print(focus_window("next") == "")',
    prints: "1",
    calls: {
      focus_window(call) {
        const { workspace } = call.context;
        if (call.args.length !== 1 || call.args[0] !== "next" || workspace.documents.length === 1) return;
        const next = workspace.documents[workspace.documents.indexOf(call.document) + 1];
        workspace.focused = next ?? call.document;
        call.note();
        return { result: next ? next.path + next.name : "" };
      },
    },
  },
  {
    id: "command-not-awaited",
    editors: NG,
    what: "the macro does not wait for `execute_command` and `execute_command_line`",
    remedy: 'use `insert_string(shell_command(command, ""))`',
    example: 'execute_command("echo hi")',
    refuses: { "execute_command execute_command_line": always },
  },
  {
    id: "shell-from-another-document",
    editors: NG,
    what: "`shell_command` hangs in code that was started from another document",
    remedy: "define a function in the file, and call that",
    example:
      'write_file("shell_command(\\"true\\", \\"\\")\\n", "i.nm")\nnew()\nfocus_window("last")\nload_macro_file("i.nm")',
    calls: { shell_command: stopIf(({ context: { workspace } }) => workspace.currentHome !== workspace.home) },
  },
  {
    id: "include-lines",
    editors: NG,
    what: "`open_selected` reads an `#include` line otherwise",
    remedy: "take the name from the line, and call `open`",
    example: 'insert_string("#include <no/such.h>")\nselect_all()\nopen_selected()',
    calls: { open_selected: stopIf(({ document }) => selectedText(document).startsWith("#include")) },
  },
  {
    id: "relative-open",
    editors: XNEDIT,
    what: "`open` hangs on a path without a folder",
    remedy: "put `$file_path` before it",
    example: 'write_file("", "a.txt")\nopen("a.txt")',
    refuses: { open: ({ args: [path] }) => typeof path === "string" && !path.includes("/") },
  },
  {
    id: "short-save-as",
    editors: XNEDIT,
    what: "`save_as` with fewer than six arguments crashes the editor",
    remedy: "`write_file(get_range(0, $text_length), path)` works everywhere",
    example: 'save_as($file_path "a.txt")',
    refuses: { save_as: ({ args }) => args.length > 0 && args.length < 6 },
  },
  {
    id: "links-in-paths",
    editors: XNEDIT,
    what: "the path of a document has its links resolved, so `..` leads elsewhere, and `focus_window` needs the plain path",
    remedy: "give the real path",
    example:
      'shell_command("mkdir -p a/b; ln -s a/b c; : > c/f", "")\nopen($file_path "c/f")\nfocus_window("last")\nt_print($file_path)',
    calls: {
      "open focus_window": stopIf((call) => {
        if (call.name === "focus_window" && /\/\/|\.\//.test(call.text(0) ?? "")) return true;
        return call.text(0)?.includes("/") && leadsThroughLink(call, call.text(0) ?? "");
      }),
    },
  },
  {
    id: "old-shell-items",
    editors: XNEDIT,
    what: "a `#` in a shell item stands for the line, even in settings older than format 5.3",
    remedy: "save the settings with NEdit first, which writes `##` for it",
    example: 'insert_string("a")\nselect_all()\nshell_menu_command("go")',
    settings: "nedit.fileVersion: 5.2\nnedit.shellCommands: go:::IX:\\n\\\n\techo '#'\\n\n",
    calls: {
      shell_menu_command: stopIf((call) => {
        const { menus } = call.context.workspace.settings;
        const item = findMenuItem(menus?.shell ?? [], call.text(0) ?? "", call.document.preferences.languageMode);
        return item?.outdatedFile !== undefined && item.command.includes("##");
      }),
    },
  },
  {
    id: "nul-bytes",
    editors: MOTIF,
    what: "a NUL byte ends the text that `read_file` or `shell_command` gives",
    remedy: "remove it in the shell, with `tr -d`",
    example: 'shell_command("printf \'a\\\\000b\' > f", "")\nt_print(read_file("f"))',
    calls: {
      read_file(call) {
        const result = call.proceed();
        return `${result}`.includes("\0") ? call.stop() : { result };
      },
    },
  },
  {
    id: "missing-file",
    editors: ALL,
    what: "opening a file that cannot be read waits at a dialog",
    remedy: "test first with `read_file` and `$read_status`",
    example: 'open($file_path "no/such/file")',
    calls: {
      "open include_file": stopIf((call) => {
        const outcome =
          call.args.length > 0 &&
          withFile(call.context, call.name, call.text(0) ?? "", (files, path) => files.read(path));
        return outcome instanceof FileFailure;
      }),
    },
  },
];
