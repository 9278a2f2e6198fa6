import type { Bytes } from "../text/bytes.ts";
import { Document } from "./document.ts";
import { asFolder } from "./paths.ts";
import {
  detectLanguageMode,
  type LanguageMode,
  RECOGNITION_LENGTH,
  switchLanguageMode,
} from "./settings/language-modes.ts";
import { Preferences } from "./settings/preferences.ts";
import type { Settings } from "./settings/settings.ts";
import { stockLanguageModes } from "./settings/stock-language-modes.ts";
import { SharedState } from "./shared-state.ts";
import { SmartIndentState } from "./smart-indent-state.ts";
import { Calltips } from "./tags/calltips.ts";
import { LoadedFiles, pathsIn } from "./tags/loaded-files.ts";

const UNTITLED = "Untitled";

/** The open documents, and what they share. */
export class Workspace {
  readonly shared: SharedState<Document>;
  /** The document that the running macro works on. */
  focused: Document;
  /** The document that the macro started in. The focus returns there when its document is closed. */
  home: Document;
  settings: Settings = {};
  smartIndent = new SmartIndentState();
  readonly tagFiles = { tags: new LoadedFiles(), tips: new LoadedFiles() };
  readonly calltips = new Calltips();
  /** The homes of the macros that the running one has started in other documents, outermost first. */
  private readonly innerHomes: Document[] = [];
  /** Oldest first. */
  private readonly opened: Document[] = [];
  /** The host's path of each document that has a file. */
  private readonly files = new Map<Document, string>();
  /** The empty document that is there until a real one is started in. */
  private placeholder: Document | undefined;

  /**
   * `utf8` says whether a valid UTF-8 sequence counts as one character.
   * `directory` is where relative paths start, and where documents without a file are said to be.
   */
  constructor(
    readonly utf8: boolean,
    readonly directory: Bytes = "",
  ) {
    this.shared = new SharedState(utf8);
    this.placeholder = this.home = this.focused = this.addUntitled(directory);
  }

  /** Oldest first. */
  get documents(): readonly Document[] {
    return this.opened;
  }

  /** The document that the innermost running macro started in. Shell commands run in its folder. */
  get currentHome(): Document {
    return this.innerHomes.at(-1) ?? this.home;
  }

  /** Whether a running macro started in a document. Code that is run from any other is a macro of its own. */
  isHome(document: Document): boolean {
    return document === this.home || this.innerHomes.includes(document);
  }

  /** Readies the outermost macro. The last one may have been stopped anywhere. */
  startMacro(): void {
    this.innerHomes.length = 0;
    for (const documents of Object.values(this.smartIndent.running)) documents.clear();
    this.focused = this.home;
  }

  /** Starts a macro in the focused document. The function that is returned ends it, and gives the caller its focus back. */
  startInnerMacro(): () => void {
    const document = this.focused;
    this.innerHomes.push(document);
    return () => {
      const standIn = this.innerHomes.pop();
      if (standIn !== undefined && standIn !== document) this.close(standIn);
      this.focused = this.opened.includes(document) ? document : this.currentHome;
    };
  }

  /** Adds a document that is not read from a file. */
  add(name: Bytes, text: Bytes): Document {
    const document = this.create(name, text);
    document.path = asFolder(this.directory);
    this.detectLanguage(document);
    return document;
  }

  addUntitled(directory: Bytes): Document {
    const taken = new Set(this.opened.map(({ name }) => name));
    let name = UNTITLED;
    for (let number = 1; taken.has(name); number++) name = `${UNTITLED}_${number}`;
    const document = this.create(name, "");
    document.path = asFolder(directory);
    return document;
  }

  /** Makes `document` the one that a macro starts in, and gives it the focus. */
  startIn(document: Document): void {
    const placeholder = this.placeholder;
    this.home = this.focused = document;
    if (!this.opened.includes(document)) this.opened.push(document);
    if (placeholder === undefined || placeholder === document) return;
    this.placeholder = undefined;
    if (this.isBlank(placeholder)) this.close(placeholder);
  }

  /** Whether a document has neither a file nor anything worth keeping. */
  isBlank(document: Document): boolean {
    return !this.files.has(document) && !document.modified && document.length === 0;
  }

  /** A home document gives way to an empty one, because the running macro needs somewhere to be. */
  close(document: Document): void {
    const index = this.opened.indexOf(document);
    if (index < 0) return;
    this.opened.splice(index, 1);
    this.files.delete(document);
    this.smartIndent.due.delete(document);
    this.tagFiles.tips.release(document);
    if (this.isHome(document)) {
      const standIn = this.addUntitled("");
      this.moveNewestTo(index);
      if (document === this.home) this.home = standIn;
      else this.innerHomes[this.innerHomes.indexOf(document)] = standIn;
    }
    if (document === this.focused) this.focused = this.currentHome;
  }

  /** Lets the newest document take the place of another. */
  replaceWithNewest(document: Document): void {
    const index = this.opened.indexOf(document);
    if (document === this.focused) this.focused = this.opened.at(-1) ?? document;
    this.opened.splice(index, 1);
    this.moveNewestTo(index);
  }

  /** The path under which the host knows a document's file, if it has one. */
  fileOf(document: Document): string | undefined {
    return this.files.get(document);
  }

  setFile(document: Document, path: string): void {
    const { files = "", recheckRelative = true } = this.settings.tags ?? {};
    if (recheckRelative && !this.files.has(document)) this.tagFiles.tags.load(pathsIn(files, document.path));
    this.files.set(document, path);
  }

  /** Takes an editor's settings, and starts each open document afresh from them. No macro may have run yet. */
  configure(settings: Settings): void {
    this.settings = settings;
    this.smartIndent = new SmartIndentState(settings.smartIndent);
    this.tagFiles.tags.load(pathsIn(settings.tags?.files ?? "", this.directory));
    for (const document of this.opened) {
      document.preferences = this.plainPreferences();
      this.detectLanguage(document);
    }
  }

  languageMode(name: Bytes): LanguageMode | undefined {
    return this.languageModes.find((mode) => mode.name === name);
  }

  /** An unknown name means plain text. */
  setLanguageMode(document: Document, name: Bytes): void {
    const { preferences } = document;
    const { autoIndent } = preferences;
    const [from, to] = [this.languageMode(preferences.languageMode), this.languageMode(name)];
    switchLanguageMode(preferences, this.defaults(), from, to, (mode) => this.smartIndent.settings.modes.has(mode));
    if (to?.name === from?.name) return;
    this.smartIndent.restart(document, autoIndent);
    this.tagFiles.tips.release(document);
    this.tagFiles.tips.load(pathsIn(to?.tipsFiles ?? "", this.directory), document);
  }

  detectLanguage(document: Document): void {
    const start = document.buffer.slice(0, document.clamp(RECOGNITION_LENGTH));
    this.setLanguageMode(
      document,
      detectLanguageMode(this.languageModes, document.name, start, this.settings.editor)?.name ?? "",
    );
  }

  private get languageModes(): readonly LanguageMode[] {
    return this.settings.languageModes ?? stockLanguageModes(this.settings.editor);
  }

  private defaults(): Preferences {
    const preferences = new Preferences();
    preferences.highlightSyntax = true;
    return Object.assign(preferences, this.settings.preferences);
  }

  private plainPreferences(): Preferences {
    const preferences = this.defaults();
    switchLanguageMode(preferences, this.defaults(), undefined, undefined, () => false);
    return preferences;
  }

  private create(name: Bytes, text: Bytes): Document {
    const document = new Document(text, this.shared);
    document.name = name;
    document.preferences = this.plainPreferences();
    this.opened.push(document);
    return document;
  }

  private moveNewestTo(index: number): void {
    this.opened.splice(index, 0, ...this.opened.splice(-1));
  }
}
