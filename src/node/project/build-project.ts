import type { EditorName } from "../../editor/editor-names.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, toBytes, toValidUnicode } from "../../text/bytes.ts";
import { buildSources, type Finding } from "../../tools/build/sources.ts";
import type { BuiltItem } from "../../tools/menus/menu-item.ts";
import { shortcutProblem } from "../../tools/menus/shortcut.ts";
import { FileError, onFile } from "../files/file-error.ts";
import { macroNotice } from "../files/macro-notice.ts";
import { readTextFile } from "../files/text-file.ts";
import { encodeText, PLAIN_FORM } from "../files/text-form.ts";
import type { Project } from "./project.ts";

/** A project in plain macros, with `\n` line ends. */
export interface BuiltProject {
  readonly name: string;
  readonly code: Bytes;
  readonly items: readonly BuiltItem[];
}

export interface ProjectBuild {
  readonly findings: readonly Finding[];
  /** What to say about the main file's encoding. */
  readonly notice: string | undefined;
  /** Gives the bytes for an editor, or throws a FileError. Undefined if one of the findings is an error. */
  readonly forEditor: ((editor: EditorName) => BuiltProject) | undefined;
}

/** Builds the main file and each item's macro. Throws a FileError. */
export function buildProject(project: Project): ProjectBuild {
  const main = project.main === undefined ? undefined : readTextFile(project.main, project.encoding);
  const functions = buildSources(main ? [new Source(main.path, main.text)] : []);
  const macros = project.menu.map((item) => ({ item, ...buildSources([item.run], { inline: true }) }));
  const inProjectFile = macros.flatMap(({ item, findings }) =>
    findings.map(({ diagnostic }) => ({ source: project.source, diagnostic: item.locate(diagnostic) })),
  );
  const notice = main && macroNotice(main);
  const mainEncoding = main?.form.encoding ?? project.encoding ?? "utf-8";

  function forEditor(editor: EditorName): BuiltProject {
    // NEdit-ng reads only UTF-8. The others take bytes, so they get the source's own, and the menu matches those.
    const encoding = /^(utf|ucs)/.test(mainEncoding) ? "utf-8" : mainEncoding;
    const encoded = (text: Bytes): Bytes =>
      editor === "nedit-ng"
        ? toBytes(toValidUnicode(text))
        : onFile("write", `the macros of ${project.name}`, () => encodeText(text, { ...PLAIN_FORM, encoding }));
    const items = macros.map(({ item: { name, shortcut, needsSelection, menu, keyPlace }, outputs = [] }) => {
      const problem = shortcut && shortcutProblem(shortcut, editor);
      if (problem !== undefined) throw new FileError("read", keyPlace, problem);
      return { name: encoded(name), shortcut, needsSelection, menu, code: encoded(outputs.join("")) };
    });
    return { name: project.name, code: encoded(functions.outputs?.join("") ?? ""), items };
  }
  return {
    findings: [...functions.findings, ...inProjectFile],
    notice: notice && `${main?.path} ${notice}`,
    forEditor: [functions, ...macros].every(({ outputs }) => outputs !== undefined) ? forEditor : undefined,
  };
}
