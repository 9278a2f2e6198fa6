import type { FileFormat } from "../../editor/document.ts";
import type { EditorName } from "../../editor/editor-names.ts";
import { parse } from "../../syntax/parser.ts";
import type { Source } from "../../syntax/source.ts";
import { walk } from "../../syntax/walk.ts";
import type { Bytes } from "../../text/bytes.ts";
import { buildSources, type PlacedDiagnostic } from "../../tools/build/sources.ts";
import type { BuiltItem } from "../../tools/menus/menu-item.ts";
import { shortcutProblem } from "../../tools/menus/shortcut.ts";
import { FileError } from "../files/file-error.ts";
import { SourceFiles } from "../files/source-files.ts";
import type { System } from "../files/system.ts";
import { PLAIN_FORM } from "../files/text-form.ts";
import { encodeFor, sharedFormat } from "./built-bytes.ts";
import { findDifferences } from "./differences.ts";
import type { Project } from "./project.ts";

/** A project in plain macros, with `\n` line ends. */
export interface BuiltProject {
  readonly name: string;
  readonly code: Bytes;
  /** The line ends that its file is to have. */
  readonly format: FileFormat;
  /** How many places may behave differently in this editor. */
  readonly differences: number;
  readonly items: readonly BuiltItem[];
}

export interface ProjectBuild {
  readonly findings: readonly PlacedDiagnostic[];
  /** What to say about the encodings of the files. */
  readonly notices: readonly string[];
  /** Gives the bytes for an editor, or throws a FileError. Undefined if one of the findings is an error. */
  readonly forEditor: ((editor: EditorName) => BuiltProject) | undefined;
}

/** Only the built file goes to the editor, where a relative path starts at whatever folder the user is in. */
function relativeLoads(source: Source): PlacedDiagnostic[] {
  const findings: PlacedDiagnostic[] = [];
  walk(parse(source), (node) => {
    const path = node.kind === "call" && node.name.text === "load_macro_file" ? node.arguments[0] : undefined;
    if (path?.kind !== "string" || path.value.startsWith("/")) return;
    const message = "this file is not installed, and the editor looks for it in the folder that it was started in";
    const hint = "include the file instead, or give its absolute path";
    const { start, end } = path;
    findings.push({ source, diagnostic: { rule: "missing-file", severity: "warning", message, hint, start, end } });
  });
  return findings;
}

/** Builds the main file and each item's macro. Throws a FileError. */
export function buildProject(system: System, project: Project, debug = false): ProjectBuild {
  const reader = new SourceFiles(system, project.encoding);
  const functions = buildSources(project.main === undefined ? [] : [reader.read(project.main)], {
    debug,
    include: reader.include,
  });
  const { sources } = functions;
  const [main] = reader.stored.values();
  const macros = project.menu.map((item) => ({ item, ...buildSources([item.run], { inline: true }) }));
  const inProjectFile = macros.flatMap(({ item, findings }) =>
    findings.map(({ diagnostic }) => ({ source: project.source, diagnostic: item.locate(diagnostic) })),
  );
  const notices = [...reader.stored.values()].flatMap(({ path, notice }) => (notice ? `${path} ${notice}` : []));
  const forms = sources.map((source) => reader.stored.get(source)?.form ?? PLAIN_FORM);
  const mainForm = main?.form ?? { encoding: project.encoding ?? "utf-8" };

  function forEditor(editor: EditorName): BuiltProject {
    const encoded = (text: Bytes, form = mainForm): Bytes =>
      encodeFor(system, editor, text, form, `the macros of ${project.name}`);
    const items = macros.map(({ item: { name, shortcut, needsSelection, menu, keyPlace }, outputs = [] }) => {
      const problem = shortcut && shortcutProblem(shortcut, editor);
      if (problem !== undefined) throw new FileError("read", keyPlace, problem);
      return { name: encoded(name), shortcut, needsSelection, menu, code: encoded(outputs.join("")) };
    });
    const code = functions.outputs?.map((output, at) => encoded(output, forms[at])).join("") ?? "";
    const differences = findDifferences(system, sources, { ...project, editors: [editor] }).length;
    return {
      name: project.name,
      code,
      format: editor === "nedit-ng" ? "unix" : sharedFormat(forms),
      differences,
      items,
    };
  }
  return {
    findings: [...functions.findings, ...sources.flatMap(relativeLoads), ...inProjectFile],
    notices,
    forEditor: [functions, ...macros].every(({ outputs }) => outputs !== undefined) ? forEditor : undefined,
  };
}
