import { FileError } from "../../core/files/file-error.ts";
import { SourceFiles } from "../../core/files/source-files.ts";
import { describeKeptCopy } from "../../core/files/system.ts";
import type { StoredText } from "../../core/files/text-form.ts";
import { isWide } from "../../core/files/text-form.ts";
import { encodeFor, sharedFormat } from "../../core/project/built-bytes.ts";
import { findDifferences } from "../../core/project/differences.ts";
import { type Project, projectAround } from "../../core/project/project.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { encodingNamed } from "../../node/files/encodings.ts";
import { resolve, statSync } from "../../node/files/file-system.ts";
import { writeGenerated } from "../../node/files/generated-file.ts";
import { withLineEnds } from "../../node/files/text-form.ts";
import { nodeSystem } from "../../node/system.ts";
import { renderDiagnostic } from "../../syntax/diagnostic.ts";
import type { Bytes } from "../../text/bytes.ts";
import { buildSources } from "../../tools/build/sources.ts";
import { type ItemHead, readItemHead } from "../../tools/menus/menu-item.ts";
import { importFile } from "../../tools/menus/menu-lists.ts";
import { shortcutProblem, whyShortcutNeverFires } from "../../tools/menus/shortcut.ts";
import { type Command, FAILURE, SUCCESS, UsageError } from "../command.ts";
import { chosenEditors } from "../editors.ts";
import { paletteOf, printBytes, say, sayError, sayNotice } from "../terminal.ts";
import { repeatOnChange } from "../watch.ts";

interface Options {
  readonly output?: string;
  readonly watch?: boolean;
  readonly inline?: boolean;
  readonly debug?: boolean;
  readonly menu?: readonly string[];
  readonly editor?: readonly string[];
  readonly encoding?: string;
}

interface Job {
  readonly inputs: readonly string[];
  /** Undefined for standard output. */
  readonly output: string | undefined;
  readonly inline: boolean;
  readonly debug: boolean;
  /** Whose differences to warn of, and the rules to leave out. */
  readonly editors: readonly EditorName[];
  readonly ignore: readonly string[];
  /** One for each input, or none. */
  readonly menu: readonly ItemHead[];
  /** Whose form the menu items take. */
  readonly menuEditor: EditorName;
  readonly encoding: string | undefined;
}

function displayName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

function isSameFile(left: string, right: string): boolean {
  const identity = (path: string): string => {
    try {
      const stats = statSync(path, { bigint: true });
      // A terminal can be both input and output.
      return stats.isFile() ? `${stats.dev}:${stats.ino}` : path;
    } catch {
      return resolve(path);
    }
  };
  return identity(left) === identity(right);
}

function menuItemOf(text: string, editor: EditorName): ItemHead {
  const item = readItemHead(text);
  if (typeof item === "string")
    throw new UsageError(
      `--menu takes a name and perhaps a key, as in "Text>Sort Lines:Ctrl+K". In "${text}", ${item}`,
    );
  const problem = item.shortcut && shortcutProblem(item.shortcut, editor);
  if (problem !== undefined) throw new UsageError(`--menu "${text}": ${problem}`);
  const dead = item.shortcut && whyShortcutNeverFires(item.shortcut, editor);
  if (dead !== undefined) sayNotice(dead);
  return item;
}

function jobOf(operands: readonly string[], options: Options, project: Project | undefined): Job {
  const { output, watch, inline = false, debug = false, menu = [], encoding = project?.encoding } = options;
  const inputs = operands.length === 0 && project?.main !== undefined ? [project.main] : operands;
  const editors = chosenEditors(options.editor, project);
  const [menuEditor = "nedit"] = editors;
  const known = encoding === undefined ? undefined : encodingNamed(encoding);
  const target = output === "-" ? undefined : output;
  if (inputs.length === 0) throw new UsageError("build needs a macro file, or - for standard input");
  if (encoding !== undefined && known === undefined) throw new UsageError(`unknown encoding ${encoding}`);
  if (target === "") throw new UsageError("-o needs the name of a file");
  if (watch && target === undefined) throw new UsageError("--watch needs a file to write: add -o OUT.nm");
  if (watch && inputs.includes("-")) throw new UsageError("--watch cannot watch standard input");
  if (menu.length > 0 && menu.length !== inputs.length)
    throw new UsageError(`give one --menu for each macro file: here are ${menu.length} for ${inputs.length}`);
  if (inline && menu.length === 0 && inputs.length > 1) throw new UsageError("--inline takes one macro file");
  if (menu.length > 0 && options.editor?.includes("nedit-ng") && editors.length > 1)
    throw new UsageError("NEdit-ng imports another form of menu than the others do, so --menu takes it alone");
  const items = menu.map((text) => menuItemOf(text, menuEditor));
  return {
    inputs,
    output: target,
    inline: inline || menu.length > 0,
    debug,
    editors,
    ignore: project?.ignore ?? [],
    menu: items,
    menuEditor,
    encoding: known,
  };
}

function refuseOverwriting(inputs: Iterable<string>, output: string | undefined): void {
  const input = output && [...inputs].find((path) => isSameFile(path === "-" ? "/dev/stdin" : path, output));
  if (input) throw new FileError("write", output, `it is the input ${displayName(input)}; choose another name`);
}

function writeOutput(path: string, content: Bytes): void {
  const copy = writeGenerated(path, content);
  if (copy !== undefined) sayNotice(describeKeptCopy(path, copy));
}

function buildOnce(job: Job): number {
  const reader = new SourceFiles(nodeSystem, job.encoding);
  const { inputs, output, inline, debug, menu } = job;
  refuseOverwriting(inputs, output);
  const roots = inputs.map((path) => reader.read(path));
  const { sources, outputs, findings } = buildSources(roots, { inline, debug, include: reader.include });
  refuseOverwriting(reader.paths, output);
  const files = sources.map((source) => reader.stored.get(source) as StoredText);
  for (const { path, notice } of files) if (notice) sayNotice(`${displayName(path)} ${notice}`);
  const differences = outputs ? findDifferences(nodeSystem, sources, job) : [];
  for (const { source, diagnostic } of [...findings, ...differences])
    say(renderDiagnostic(source, diagnostic, paletteOf("stderr")));
  if (outputs === undefined) return FAILURE;

  const editor = job.editors.find((name) => name !== "nedit-ng") ?? "nedit-ng";
  const macros = files.map(({ path, form }, at) => {
    const unread = isWide(form.encoding) ? form.encoding : form.mark && "byte-order mark";
    if (unread) sayNotice(`${displayName(path)} is built to plain UTF-8: NEdit reads no ${unread}`);
    return encodeFor(
      nodeSystem,
      menu.length > 0 ? job.menuEditor : editor,
      outputs[at] ?? "",
      form,
      output ?? "standard output",
    );
  });
  const items = menu.map((head, index) => ({ ...head, code: macros[index] ?? "" }));
  const format = editor === "nedit-ng" ? "unix" : sharedFormat(files.map(({ form }) => form));
  const content = menu.length > 0 ? importFile(items, job.menuEditor) : withLineEnds(macros.join(""), format);
  if (output === undefined) printBytes(content);
  else writeOutput(output, content);
  return SUCCESS;
}

/** Never returns: an error in one round leaves the last good output in place, and the watching goes on. */
async function watch(currentJob: () => Promise<Job>): Promise<number> {
  const { inputs, output } = await currentJob();
  refuseOverwriting(inputs, output);
  const round = async (): Promise<string> => {
    try {
      if (buildOnce(await currentJob()) === SUCCESS) return `built ${output}`;
    } catch (error) {
      if (!(error instanceof FileError || error instanceof UsageError)) throw error;
      sayError(error.message);
    }
    return `${output} is left as it was`;
  };
  return repeatOnChange(round, () => inputs);
}

export const command: Command<Options> = {
  usage: "[options] [MACRO.nm...]",
  description:
    "Compiles the new syntax into plain macros for NEdit 5.7, XNEdit and NEdit-ng.\n" +
    "Several files become one, with all that they include; - is standard input. In a project, the default is its main file.",
  options: [
    { flags: "-o, --output <file>", help: "write there, keeping a copy of any hand-written text that it holds" },
    { flags: "-w, --watch", help: "build again whenever a macro file or an included one changes" },
    { flags: "--inline", help: "make code without define, to paste into a menu item or give to nedit -do" },
    { flags: "--debug", help: "record each line as it runs, so that nmac_where() gives the place of an error" },
    {
      flags: "--menu <name[:key]>",
      help: "make a file for nedit -import, with this item in the Macro menu; one for each macro file",
      repeatable: true,
    },
    {
      flags: "--editor <name>",
      help: "nedit, xnedit or nedit-ng: warn of what differs there, and make --menu for it",
      repeatable: true,
    },
    { flags: "--encoding <name>", help: "the encoding of the macro files, instead of detecting it" },
  ],
  examples: [
    ["nmac build tables.nm tools.nm -o ~/.nedit/autoload.nm", "make the file that NEdit loads when it starts"],
    ["nmac build --watch tools.nm -o built.nm", "keep the output up to date"],
    ['nmac build --menu "Text>Swap:Ctrl+K" swap.nm -o menu.rc', "make a menu item for nedit -import menu.rc"],
  ],
  async run(operands, options) {
    const currentJob = async (): Promise<Job> => jobOf(operands, options, await projectAround(nodeSystem));
    return options.watch ? watch(currentJob) : buildOnce(await currentJob());
  },
};
