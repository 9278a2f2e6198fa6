import { basename } from "node:path";
import { addTextFile, documentAt } from "../../builtins/host/open-documents.ts";
import { onFile } from "../../core/files/file-error.ts";
import type { StoredText } from "../../core/files/text-form.ts";
import { nameInDiff } from "../../core/files/unified-diff.ts";
import type { Document } from "../../editor/document.ts";
import { joinPath } from "../../editor/paths.ts";
import type { Workspace } from "../../editor/workspace.ts";
import type { Bytes } from "../../text/bytes.ts";
import { resolve } from "../files/file-system.ts";
import { asTextFile } from "../files/real-files.ts";
import { encodeText } from "../files/text-form.ts";
import { type StagedWrite, stageWrite } from "../files/write-file.ts";
import { nodeSystem } from "../system.ts";
import type { Plan } from "./plan.ts";

/** A FILE of the command line during one run. The macro may save it, close it, or save its document elsewhere. */
export class NamedFile {
  readonly name: string;
  readonly path: string;
  readonly opened: Document;
  /** What the file holds now, as far as this run knows. */
  private stored: StoredText;
  private backedUp = false;

  constructor(
    private readonly plan: Plan,
    private readonly workspace: Workspace,
    private readonly original: StoredText,
  ) {
    this.name = original.path;
    this.path = this.name === "-" ? "Untitled" : joinPath(plan.directory, this.name);
    this.stored = original;
    // NEdit would ignore every edit of a read-only file. Here they can be printed, and it is the writing that fails.
    this.opened = addTextFile(workspace, this.path, asTextFile(original, true));
  }

  isAt(path: string): boolean {
    return this.name !== "-" && basename(path) === basename(this.path) && resolve(path) === resolve(this.path);
  }

  /** Where the next write must keep the old content. Only the first one has the original to keep. */
  get backup(): string | undefined {
    const suffix = this.plan.backupSuffix;
    return suffix === undefined || this.backedUp ? undefined : this.path + suffix;
  }

  noteSaved(file: StoredText): void {
    this.stored = file;
    this.backedUp = true;
  }

  /** The open document that is still this file's. */
  get document(): Document | undefined {
    if (this.name === "-") return undefined;
    return this.workspace.fileOf(this.opened) === this.path ? this.opened : documentAt(this.workspace, this.path);
  }

  /** The document whose text is the result, even if it was saved under another name. */
  get shownDocument(): Document | undefined {
    return this.document ?? this.workspace.documents.find((document) => document === this.opened);
  }

  /** The document to compare with the original. Standard input has no file that its document could leave. */
  get diffedDocument(): Document | undefined {
    return this.name === "-" ? this.shownDocument : this.document;
  }

  get originalBytes(): Bytes {
    return encodeText(this.original.text, this.original.form);
  }

  /** Whether the document's text is no longer the original one. */
  get differs(): boolean {
    return (this.diffedDocument ?? this.stored).text !== this.original.text;
  }

  /** The text in the file's own encoding and line ends; without a document, as last saved. Throws a FileError. */
  bytesOf(document: Document | undefined): Bytes {
    if (document === undefined) return encodeText(this.stored.text, this.stored.form);
    const origin = document.origin as StoredText;
    // The line ends that an `.editorconfig` wants come with a change, as the editor saves only then.
    const form = document.text === origin.text ? origin.form : { ...origin.form, format: document.format };
    return onFile("write", this.name, () => encodeText(document.text, form));
  }

  /** The write that `-i` must make, if the text has changed. This and the write throw a FileError. */
  prepareWrite(): (() => StagedWrite) | undefined {
    const { document } = this;
    if (document === undefined) return undefined;
    // The origin is newer than the original if the macro has saved the file or read it again.
    const { text, form } = document.origin as StoredText;
    if (document.text === text) return undefined;
    const content = this.bytesOf(document);
    return () => {
      const options = { expected: encodeText(text, form), backup: this.backup, sync: this.plan.sync };
      const staged = onFile("write", this.name, () => stageWrite(this.path, content, options));
      return { drafts: staged.drafts, size: staged.size, commit: () => onFile("write", this.name, staged.commit) };
    };
  }

  get nameInDiff(): string {
    return this.name === "-" ? this.path : nameInDiff(nodeSystem, this.path);
  }
}
