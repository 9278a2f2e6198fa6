import { homedir } from "node:os";
import { dirname, join, sep } from "node:path";
import type { Location } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FileScope } from "../analysis/model/file-scope.ts";
import { MacroFile } from "../analysis/model/macro-file.ts";
import { remembered } from "../analysis/remembered.ts";
import { MacroFileCache } from "../core/files/macro-file-cache.ts";
import type { Project, ProjectItem } from "../core/project/project.ts";
import { identityOf, resolve } from "../node/files/file-system.ts";
import { fileUrlOf, pathOfFileUrl } from "../node/files/file-urls.ts";
import { nodeSystem } from "../node/system.ts";
import { fromBytes } from "../text/bytes.ts";
import type { Place } from "../tools/assist/index.ts";
import { placeOf } from "../tools/assist/place.ts";
import { testBuiltins } from "../tools/testing/builtins.ts";
import { nearbyFiles } from "./nearby-files.ts";
import { ProjectFiles } from "./project-files.ts";
import type { Settings } from "./settings.ts";

/** Undefined for a document that is no file, such as an untitled one. */
export function pathOf(uri: string): string | undefined {
  try {
    return pathOfFileUrl(uri);
  } catch {
    return undefined;
  }
}

/** Where the client watches no files, a new one is noticed after this long. */
const LISTING_LIFE_MS = 2000;

interface OpenFile {
  readonly document: TextDocument;
  readonly identity: string;
  /** Undefined from a change until it is next needed. */
  file: MacroFile | undefined;
  /** The version before that change. */
  earlier: MacroFile | undefined;
}

/** The open documents, and the macro files around them. */
export class OpenFiles {
  roots: string[] = [];
  settings: Settings = { target: undefined, load: [], ignore: [] };
  private macroFiles = new MacroFileCache(nodeSystem);
  private readonly projectFiles: ProjectFiles;
  private readonly open = new Map<string, OpenFile>();
  private readonly listings = new Map<string, string[]>();
  private listedAt = Date.now();
  private isWatched = false;
  /** The macros of menu items, each with the project file that holds it. */
  private readonly items = new WeakMap<MacroFile, { readonly item: ProjectItem; readonly holder: MacroFile }>();
  private readonly documents = new WeakMap<MacroFile, TextDocument>();

  constructor(warn: (message: string) => void) {
    this.projectFiles = new ProjectFiles(warn);
  }

  /** What the `nmac.yaml` above a document says. */
  declaredFor(uri: string): Project | undefined {
    const path = pathOf(uri);
    return path === undefined ? undefined : this.projectFiles.projectOf(path);
  }

  /** Reads the `nmac.yaml` above a document again, for an edit of it. Gives its mistake, if it has one. */
  rereadProject(uri: string): string | undefined {
    this.projectFiles.forget();
    const path = pathOf(uri);
    const found = path === undefined ? undefined : this.projectFiles.projectOrMistakeOf(path);
    return found instanceof Error ? found.message : undefined;
  }

  update(document: TextDocument): void {
    const path = pathOf(document.uri);
    const before = this.open.get(document.uri);
    this.open.set(document.uri, {
      document,
      identity: path === undefined ? document.uri : identityOf(path),
      file: undefined,
      earlier: before?.file ?? before?.earlier,
    });
  }

  close(uri: string): void {
    this.macroFiles.unsaved.delete(this.open.get(uri)?.identity ?? "");
    this.open.delete(uri);
  }

  /** From now on the client says when files come or go. */
  trustListings(): void {
    this.isWatched = true;
  }

  /** Files may have come or gone. */
  forgetListings(): void {
    this.listedAt = Date.now();
    this.listings.clear();
    this.projectFiles.forget();
  }

  /** The libraries of the settings, with the file of each if it can be read. */
  libraries(): { path: string; file: MacroFile | undefined }[] {
    return this.settings.load.map((given) => {
      const path = given.startsWith("~/") ? join(homedir(), given.slice(2)) : resolve(this.roots[0] ?? "", given);
      return { path, file: this.macroFiles.find(path) };
    });
  }

  scopeOf(uri: string): FileScope | undefined {
    this.readIn(this.declaredFor(uri)?.encoding);
    const neighbours = this.filesAround(pathOf(uri));
    const file = this.open.get(uri)?.file;
    const libraries = this.libraries().flatMap((library) => library.file ?? []);
    return (
      file &&
      new FileScope(file, {
        libraries,
        neighbours,
        testBuiltins,
        load: this.macroFiles.load,
        include: this.macroFiles.include,
      })
    );
  }

  /** The open files, and those on disk that a file at `path` sees; without a path, those of all workspace folders. */
  filesAround(path?: string): MacroFile[] {
    this.parseChanged();
    if (!this.isWatched && Date.now() - this.listedAt > LISTING_LIFE_MS) this.forgetListings();
    this.macroFiles.refresh();
    const onDisk = this.listingAround(path).flatMap((listed) => this.macroFiles.find(listed) ?? []);
    const project = path === undefined ? undefined : this.projectFiles.projectOf(path);
    return [...new Set([...onDisk, ...this.macroFiles.unsaved.values(), ...(project ? this.menuOf(project) : [])])];
  }

  private readonly menuOf = remembered((project: Project): MacroFile[] => {
    const holder = new MacroFile(project.source);
    return project.menu.map((item) => {
      const file = this.macroFiles.embedded(item.run, holder.name);
      this.items.set(file, { item, holder });
      return file;
    });
  });

  locate({ file, from, to }: Place): Location {
    const embedded = this.items.get(file);
    if (embedded !== undefined) {
      const span = { start: file.offsets.fromUnits(from), end: file.offsets.fromUnits(to) };
      return this.locate(placeOf(embedded.holder, embedded.item.locate(span)));
    }
    let document = this.documents.get(file);
    if (document === undefined) {
      const text = fromBytes(file.source.text).replaceAll("\n", file.framing.dosLineEnds ? "\r\n" : "\n");
      document = TextDocument.create(fileUrlOf(file.name), "nedit-macro", 0, text);
      this.documents.set(file, document);
    }
    return { uri: document.uri, range: { start: document.positionAt(from), end: document.positionAt(to) } };
  }

  private readIn(encoding: string | undefined): void {
    if (encoding === this.macroFiles.encoding) return;
    const { unsaved } = this.macroFiles;
    this.macroFiles = new MacroFileCache(nodeSystem, encoding);
    for (const [identity, file] of unsaved) this.macroFiles.unsaved.set(identity, file);
  }

  private parseChanged(): void {
    for (const [uri, entry] of this.open) {
      if (entry.file !== undefined) continue;
      entry.file = MacroFile.fromText(pathOf(uri) ?? uri, entry.document.getText(), entry.earlier);
      entry.earlier = undefined;
      this.documents.set(entry.file, entry.document);
      // Other schemes show old versions of files, whose definitions must not count.
      if (/^(?:file|untitled):/.test(uri)) this.macroFiles.unsaved.set(entry.identity, entry.file);
    }
  }

  /** A file sees its workspace folder and its project, and at least the files beside it. */
  private listingAround(path: string | undefined): string[] {
    const list = (folder: string, isDeep: boolean): string[] => {
      const key = `${isDeep} ${folder}`;
      const files = this.listings.get(key) ?? nearbyFiles(folder, isDeep);
      this.listings.set(key, files);
      return files;
    };
    const roots = this.roots.filter((root) => path === undefined || path.startsWith(join(root, sep)));
    const declared = path === undefined ? undefined : this.projectFiles.projectOf(path);
    return [
      ...(path === undefined ? [] : list(dirname(path), false)),
      ...[...roots, ...(declared ? [declared.folder] : [])].flatMap((root) => list(root, true)),
      ...(declared?.main === undefined ? [] : [declared.main]),
    ];
  }
}
