import { dirname } from "node:path";
import { FileError } from "../core/files/file-error.ts";
import { findProjectFile, type Project } from "../core/project/project.ts";
import { readProject } from "../core/project/read-project.ts";
import { nodeSystem } from "../node/system.ts";

/** The `nmac.yaml` that each folder is under, read once until `forget`. */
export class ProjectFiles {
  private readonly byFolder = new Map<string, Project | FileError | undefined>();
  private lastComplaint = "";

  constructor(private readonly complain: (message: string) => void) {}

  /** A project file with a mistake counts as none, and is complained of once. */
  projectOf(path: string): Project | undefined {
    const found = this.projectOrMistakeOf(path);
    return found instanceof FileError ? undefined : found;
  }

  projectOrMistakeOf(path: string): Project | FileError | undefined {
    const folder = dirname(path);
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.read(folder));
    return this.byFolder.get(folder);
  }

  forget(): void {
    this.byFolder.clear();
  }

  private read(folder: string): Project | FileError | undefined {
    try {
      const path = findProjectFile(nodeSystem, folder);
      return path === undefined ? undefined : readProject(nodeSystem, path);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (error.message !== this.lastComplaint) this.complain(error.message);
      this.lastComplaint = error.message;
      return error;
    }
  }
}
