// Starts a real editor with scratch settings, and waits for the macro that it is given.
import { spawn } from "node:child_process";
import { basename, delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { EDITOR_NAMES, EDITOR_TITLES, type EditorName } from "../../editor/editor-names.ts";
import { accessSync, constants, mkdirSync, resolve, statSync } from "../files/file-system.ts";
import { exactLaunch, readEnvironment, wholeEnvironment } from "../files/process-strings.ts";
import { startDisplay } from "./display.ts";

/** No test can run in the editor. The message says what to do about it. */
export class EditorError extends Error {}

export interface EditorJob {
  /** For the editor's settings and the display's key. */
  readonly scratch: string;
  readonly directory: string;
  readonly command: string;
  readonly document: string | undefined;
  /** Its time starts once this holds. */
  hasStarted(): boolean;
  isDone(): boolean;
  readonly seconds: number;
}

export interface Ending {
  readonly isDone: boolean;
  /** How the editor ended, if it did so by itself. */
  readonly cause: string | undefined;
  /** The end of its standard error. */
  readonly said: string;
}

const POLL_MS = 20;
const START_MS = 60_000;
const KEPT_OUTPUT = 2000;

const SOURCES: Readonly<Record<EditorName, string>> = {
  nedit: "on Debian or Ubuntu: apt install nedit xfonts-base",
  xnedit: "its source is at https://github.com/unixwork/xnedit",
  "nedit-ng": "its source is at https://github.com/eteran/nedit-ng",
};

function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : (readEnvironment("PATH") ?? "").split(delimiter);
  return folders
    .map((folder) => resolve(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
      } catch {
        return false;
      }
    });
}

export class RealEditor {
  readonly name: EditorName;
  readonly title: string;
  private readonly program: string;
  private readonly xvfb = findProgram("Xvfb");

  /** Takes an editor's name, or the path of its executable. Throws an EditorError. */
  constructor(given: string) {
    const name = EDITOR_NAMES.findLast((each) =>
      given.includes("/") ? basename(given).includes(each) : given === each,
    );
    const program = findProgram(given);
    if (name === undefined)
      throw new EditorError(
        `--editor takes ${EDITOR_NAMES.join(", ")}, or the path of a program with such a name, not '${given}'`,
      );
    if (program === undefined)
      throw new EditorError(
        given.includes("/")
          ? `${given} is no program`
          : `${given} is not on the PATH; install it (${SOURCES[name]}), or give its path`,
      );
    if (this.xvfb === undefined && !readEnvironment("DISPLAY"))
      throw new EditorError(
        "the editor needs a display; install Xvfb (on Debian or Ubuntu: apt install xvfb xfonts-base)",
      );
    this.name = name;
    this.title = EDITOR_TITLES[name];
    this.program = program;
  }

  /** Each run has a display of its own, since that holds the clipboard. Throws an EditorError. */
  async run(job: EditorJob): Promise<Ending> {
    const display = this.xvfb === undefined ? undefined : await startDisplay(this.xvfb, job.scratch);
    if (typeof display === "string") throw new EditorError(`Xvfb did not start: ${display}`);
    try {
      return await this.launch(job, display?.variables ?? {});
    } finally {
      display?.stop();
    }
  }

  private environment({ scratch, directory }: EditorJob): Record<string, string> {
    const home = join(scratch, "settings");
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const hasLocale = ["LC_ALL", "LC_CTYPE", "LANG"].some(readEnvironment);
    return {
      ...Object.fromEntries(
        ["NEDIT_HOME", "XNEDIT_HOME", "NEDIT_NG_HOME", "XDG_RUNTIME_DIR"].map((name) => [name, home]),
      ),
      ...(hasLocale || this.name === "nedit" ? {} : { LANG: "C.UTF-8" }),
      ...(this.name === "nedit-ng"
        ? { XDG_CONFIG_HOME: home, QT_QPA_PLATFORM: "xcb", QT_XCB_GL_INTEGRATION: "none", NO_AT_BRIDGE: "1" }
        : {}),
      PWD: directory,
      SHELL: "/bin/sh",
    };
  }

  private async launch(job: EditorJob, display: Readonly<Record<string, string>>): Promise<Ending> {
    const settings = this.name === "nedit-ng" ? [] : ["-xrm", "nedit.shell: /bin/sh"];
    const { program, args, cwd, env } = exactLaunch({
      program: this.program,
      args: ["-noautosave", ...settings, "-do", job.command, ...(job.document === undefined ? [] : [job.document])],
      cwd: job.directory,
      env: { ...wholeEnvironment(), ...this.environment(job), ...display },
    });
    const child = spawn(program, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
    let said = "";
    let ended: string | undefined;
    child.stderr.on("data", (chunk) => {
      said = (said + chunk).slice(-KEPT_OUTPUT);
    });
    const gone = new Promise<void>((done) => {
      const note = (cause: string): void => {
        ended = cause;
        done();
      };
      child.on("error", ({ message }) => note(message));
      child.on("exit", (status, signal) => note(signal ? `crashed with ${signal}` : `ended with status ${status}`));
    });
    const waitUntil = async (holds: () => boolean, milliseconds: number): Promise<boolean> => {
      const deadline = performance.now() + milliseconds;
      while (!holds() && ended === undefined && performance.now() < deadline) await setTimeout(POLL_MS);
      return holds();
    };
    try {
      if (!(await waitUntil(job.hasStarted, START_MS)))
        throw new EditorError(
          `${this.title} ${ended ?? "did not answer"} before any test ran${said && `:\n${said.trim()}`}`,
        );
      return { isDone: await waitUntil(job.isDone, job.seconds * 1000), cause: ended, said: said.trim() };
    } finally {
      child.kill("SIGKILL");
      await gone;
      // A shell command that the macro left running may hold the pipe open.
      child.stderr.destroy();
    }
  }
}
