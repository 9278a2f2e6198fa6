import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { EditorName } from "../../src/editor/editor-names.ts";
import { withDisplay } from "./display.ts";
import { shimLibrary } from "./shim.ts";

/** Macros, documents and the contents of files are byte strings: one character for each byte. */
export interface NeditJob {
  /** Saved as `case.nm` in an empty working folder, and run by `load_macro_file`. Without it, `autoload.nm` must end the run. */
  macro?: string;
  /** The text of `doc.txt`, the open document. */
  input?: string;
  /** More files for the working folder, by relative path. */
  files?: Record<string, string>;
  /** More arguments for NEdit, such as `["-xrm", "nedit.tabDistance: 4"]`. */
  args?: readonly string[];
  /** Files for `NEDIT_HOME`, such as `nedit.rc` and `autoload.nm`. */
  home?: Record<string, string>;
  /** Asks for the document's final text. */
  withText?: boolean;
  /** The first error does not end the run: its text goes to this file, and macros in other documents carry on. */
  errorFile?: string;
  timeoutSeconds?: number;
  /** By default NEdit 5.7. Its executable must be on the `PATH`. */
  editor?: EditorName;
}

export interface NeditResult {
  /** 0 finished, 1 an error in the macro, `TIMED_OUT`, or above 128 for a crash. */
  status: number;
  /** What the macro gave to `t_print`. */
  stdout: string;
  /** The text of the error dialog, after any warnings. */
  stderr: string;
  /** Present if `withText` asked for it and the macro finished. */
  text?: string;
  /** The files at the top of the working folder afterwards. */
  files: Record<string, string>;
}

/** The status when NEdit gave no answer in time. Usually a dialog is waiting. */
export const TIMED_OUT = 124;

/** Runs a macro in the real NEdit, on an invisible display. Calls may overlap. */
export function runInNedit(job: NeditJob): Promise<NeditResult> {
  return withDisplay(async (display) => {
    const root = mkdtempSync(join(tmpdir(), "nedit-"));
    const work = join(root, "work");
    const textFile = join(root, "text");
    try {
      writeFiles(work, { ...job.files, "case.nm": job.macro ?? "", "doc.txt": job.input ?? "" });
      writeFiles(join(root, "home"), job.home ?? {});
      const command = [
        'load_macro_file("case.nm")',
        job.withText ? `write_file(get_range(0, $text_length), "${textFile}")` : "",
        // A deliberate error ends the run, because no definition in the macro can intercept that.
        'end = $empty_array["run-in-nedit: finished"]',
      ].join("\n");
      const result = await launch(job, command, { display, work, home: join(root, "home") });
      const text = existsSync(textFile) ? { text: readFileSync(textFile, "latin1") } : {};
      return { ...result, ...text, files: readFiles(work) };
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  });
}

/** NEdit's own wording of the run-time error that ended a run; undefined for a syntax error or no error. */
export function runtimeErrorOf(result: NeditResult): string | undefined {
  return /Error executing macro: (.*)\n$/s.exec(result.stderr)?.[1];
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes, "latin1");
  }
}

function readFiles(folder: string): Record<string, string> {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, name), "latin1")]));
}

function launch(
  job: NeditJob,
  command: string,
  place: { display: string; work: string; home: string },
): Promise<Omit<NeditResult, "files">> {
  const { editor = "nedit" } = job;
  const settings =
    editor === "nedit-ng" ? ["-noautosave"] : ["-xrm", "nedit.autoSave: False", "-xrm", "nedit.shell: /bin/sh"];
  const nedit = spawn(
    editor,
    [...settings, ...(job.args ?? []), ...(job.macro === undefined ? [] : ["-do", command]), "doc.txt"],
    {
      cwd: place.work,
      stdio: ["ignore", "pipe", "pipe"],
      timeout: (job.timeoutSeconds ?? 60) * 1000,
      killSignal: "SIGKILL",
      env: {
        ...process.env,
        DISPLAY: place.display,
        NEDIT_HOME: place.home,
        XNEDIT_HOME: place.home,
        NEDIT_NG_HOME: place.home,
        XDG_RUNTIME_DIR: dirname(place.home),
        QT_XCB_GL_INTEGRATION: "none",
        DBUS_SESSION_BUS_ADDRESS: "disabled:",
        NO_AT_BRIDGE: "1",
        LC_ALL: editor === "nedit" ? "C" : "C.UTF-8",
        SHELL: "/bin/sh",
        PWD: place.work,
        FIRST_ERROR_FILE: job.errorFile,
        LD_PRELOAD: shimLibrary(editor),
      },
    },
  );
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    nedit[stream].setEncoding("latin1").on("data", (chunk: string) => {
      output[stream] += chunk;
    });
  }
  return new Promise((resolve, reject) => {
    nedit.on("error", (cause) =>
      reject(new Error(`${editor} did not start. On Debian: apt-get install nedit`, { cause })),
    );
    nedit.on("close", (code, signal) => {
      const status = nedit.killed ? TIMED_OUT : signal ? 128 + constants.signals[signal] : (code ?? 0);
      resolve({ status, ...output });
    });
  });
}
