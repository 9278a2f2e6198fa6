// The lines of autoload.nm that load installed projects.
import type { EditorName } from "../../editor/editor-names.ts";
import { parse } from "../../syntax/parser.ts";
import { Source, type Span } from "../../syntax/source.ts";
import type { Program, TopLevel } from "../../syntax/tree.ts";
import { type Bytes, toBytes } from "../../text/bytes.ts";
import { markOf, readMark } from "./marks.ts";
import type { UserFile } from "./user-file.ts";

/** Tells a file that we made from an empty one that was there. */
const CREATED = "# nmac install made this file, and nmac uninstall removes it unless you add to it.\n";

export interface LoadRequest {
  readonly project: string;
  /** The absolute path of its built file. */
  readonly path: string;
  readonly editor: EditorName;
  /**
   * NEdit-ng crashes if a top-level block starts while a slow one is unfinished. So a slow load gets no block of its
   * own, but joins the file's last one.
   */
  readonly joinsLastBlock: boolean;
}

/** A marked call of `load_macro_file`. Its span is what to remove. */
interface Load extends Span {
  readonly project: string;
  readonly block: TopLevel;
  readonly hasOwnBlock: boolean;
}

interface Loads {
  readonly program: Program;
  readonly blocks: readonly TopLevel[];
  readonly loads: readonly Load[];
}

function readLoads({ path, text }: UserFile): Loads {
  const program = parse(new Source(path, text));
  const blocks = program.items.filter((item) => item.kind === "topLevel");
  const loads = blocks.flatMap((block) =>
    block.statements.flatMap((statement): Load[] => {
      if (statement.kind !== "call" || statement.name.text !== "load_macro_file") return [];
      const end = text.indexOf("\n", statement.end) + 1 || text.length;
      const project = readMark(text.slice(statement.end, end))?.project;
      if (project === undefined) return [];
      const hasOwnBlock =
        /^\{\n[ \t]+$/.test(text.slice(block.start, statement.start)) && text.slice(end, block.end) === "}";
      const blockEnd = block.end + (text[block.end] === "\n" ? 1 : 0);
      const span = hasOwnBlock ? { start: block.start, end: blockEnd } : { start: statement.start, end };
      return [{ ...span, project, block, hasOwnBlock }];
    }),
  );
  return { program, blocks, loads };
}

function loadText({ project, path, editor, joinsLastBlock }: LoadRequest): Bytes {
  // Escapes keep the file's encoding as it is, but in NEdit-ng they stand for characters, not bytes.
  const escaped = toBytes(path)
    .replace(/["\\]/g, "\\$&")
    .replace(
      editor === "nedit-ng" ? /[\x00-\x1f]/g : /[^ -~]/g,
      (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
  const line = `load_macro_file("${escaped}") ${markOf(project)}\n`;
  return joinsLastBlock ? line : `{\n    ${line}}\n`;
}

function topOf({ text }: UserFile): number {
  return text.startsWith(CREATED) ? CREATED.length : 0;
}

function joiningPoint(file: UserFile): number {
  const { blocks, loads } = readLoads(file);
  const last = blocks.at(-1);
  if (last === undefined) return topOf(file);
  const own = loads.find(({ block, hasOwnBlock }) => block === last && hasOwnBlock);
  if (own !== undefined) return own.end;
  let start = last.statements[0]?.start ?? last.start + 1;
  while (/[ \t]/.test(file.text.charAt(start - 1))) start--;
  return start;
}

function without(file: UserFile, loads: readonly Load[]): UserFile {
  return file.withEdits(loads.map(({ start, end }) => ({ start, end, text: "" })));
}

/** The place of a project's load if the user has put it into an `if`, a function or the like. That makes it theirs. */
export function placeOfAdoptedLoad(file: UserFile, project: string): string | undefined {
  const { program, loads } = readLoads(file);
  const comment = program.comments.find(
    ({ text, start }) =>
      readMark(text)?.project === project &&
      /load_macro_file/.test(file.text.slice(file.text.lastIndexOf("\n", start) + 1, start)) &&
      !loads.some((load) => load.start <= start && start < load.end),
  );
  return comment && file.placeOf(comment.start);
}

export function withLoad(file: UserFile, request: LoadRequest): UserFile {
  const text = loadText(request);
  if (file.content === undefined) return file.holding(CREATED + text);
  const { blocks, loads } = readLoads(file);
  const own = loads.filter(({ project }) => project === request.project);
  const isRight = ({ start, end, block }: Load): boolean =>
    file.text.slice(start, end) === text && (!request.joinsLastBlock || block === blocks.at(-1));
  if (own.length === 1 && own.every(isRight)) return file;
  const rest = without(file, own);
  const start = request.joinsLastBlock ? joiningPoint(rest) : topOf(rest);
  return rest.withEdits([{ start, end: start, text }]);
}

/** Without a project's name, the loads of all projects go. */
export function withoutLoad(file: UserFile, project?: string): UserFile {
  const { loads } = readLoads(file);
  const leaving = loads.filter((load) => project === undefined || load.project === project);
  const rest = without(file, leaving);
  const created = rest.text.indexOf(CREATED);
  if (leaving.length < loads.length || created < 0) return rest;
  if (rest.text === CREATED) return file.holding(undefined);
  return rest.withEdits([{ start: created, end: created + CREATED.length, text: "" }]);
}
