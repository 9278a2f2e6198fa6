import manifest from "../../../package.json" with { type: "json" };
import type { Host } from "../../builtins/host/host.ts";
import { addTextFile } from "../../builtins/host/open-documents.ts";
import { onFile } from "../../core/files/file-error.ts";
import { dialectOf } from "../../core/running/as-editor.ts";
import { encodingAs } from "../../core/running/editor-encoding.ts";
import { encodingOfRun } from "../../core/running/legacy-text.ts";
import { isTerminal } from "../../node/files/descriptors.ts";
import { resolve } from "../../node/files/file-system.ts";
import { createDialogs } from "../../node/process/dialogs.ts";
import { nodeSystem } from "../../node/system.ts";
import { fromBytes } from "../../text/bytes.ts";
import { AS_OPTION, editorNamed } from "../as-option.ts";
import { type Command, FAILURE, SUCCESS, UsageError } from "../command.ts";
import { encodingOf } from "../encoding-option.ts";
import { Conversation } from "../repl/conversation.ts";
import { readFromPipe, readFromTerminal, stopOnControlC } from "../repl/input.ts";
import { printBytes, say, sayBytes, sayNotice } from "../terminal.ts";

interface Options {
  readonly load?: readonly string[];
  readonly answer?: readonly string[];
  readonly encoding?: string;
  readonly as?: string;
}

function start(path: string | undefined, options: Options, typed: boolean): Conversation {
  const editor = options.as === undefined ? undefined : editorNamed(options.as, "--as");
  const encoding = encodingOfRun(
    nodeSystem,
    encodingAs(editor, encodingOf(options.encoding)),
    options.load ?? [],
    path ? [path] : [],
  );
  const real = nodeSystem.host({
    directory: nodeSystem.directory,
    encoding,
    streams: { 1: printBytes, 2: sayBytes },
    onRead: ({ path, notice }) => notice && sayNotice(`${path} ${notice}`),
  });
  const dialog = createDialogs(options.answer ?? []);
  const host: Host = { ...real, dialog, takesStrayBytes: true };
  const conversation = new Conversation(
    host,
    { utf8: encoding !== "bytes", dialect: editor && dialectOf(editor) },
    typed ? stopOnControlC : undefined,
  );
  const { machine } = conversation.session;
  if (path !== undefined) {
    const file = onFile("read", path, () => real.files.readText(resolve(path)));
    machine.workspace.startIn(addTextFile(machine.workspace, resolve(path), file));
    if (path.endsWith(".nm")) sayNotice(`${path} is open as the document; to use its functions, give --load ${path}`);
  }
  for (const library of options.load ?? []) conversation.load(library);
  return conversation;
}

export const command: Command<Options> = {
  usage: "[options] [FILE]",
  description:
    "Runs statements as they are typed, and shows the values of expressions.\n" +
    "FILE is the document; it changes on disk only if you call save().",
  options: [
    { flags: "-l, --load <file>", help: "load a library first", repeatable: true },
    { flags: "--answer <text>", help: "answer the next dialog", repeatable: true },
    AS_OPTION,
    { flags: "--encoding <name>", help: "the document's encoding; bytes is NEdit 5.7's exact behaviour" },
  ],
  examples: [
    ["nmac repl", "try the language on an empty document"],
    ["nmac repl -l library.nm notes.txt", "try a library's functions on a file"],
    [`echo 'split("a b", " ")' | nmac repl`, "print the value of an expression"],
  ],
  async run([path, ...others], options) {
    if (others.length > 0) throw new UsageError("repl takes one FILE at most");
    if (path === "-") throw new UsageError("repl reads its lines from standard input, so FILE cannot be -");
    const typed = isTerminal(0);
    const conversation = start(path, options, typed);
    if (typed) say(`nmac ${manifest.version}. Type :help for help, and Ctrl-D to leave.`);
    await (typed ? readFromTerminal(conversation) : readFromPipe(conversation));

    const { workspace } = conversation.session.machine;
    for (const document of workspace.documents)
      if (document.modified && workspace.fileOf(document) !== undefined)
        sayNotice(`the edits to ${fromBytes(document.name)} were not saved`);
    return conversation.failed && !typed ? FAILURE : SUCCESS;
  },
};
