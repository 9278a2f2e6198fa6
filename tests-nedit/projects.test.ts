import { execFile, spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import { withDisplay } from "../scripts/nedit/display.ts";
import { runInNedit } from "../scripts/nedit/run.ts";
import type { EditorName } from "../src/editor/editor-names.ts";
import { folderWith, nmac } from "../tests/cli/nmac.ts";
import { inEachEditor } from "./editors.ts";

const NEDIT_RC = "nedit.fileVersion: 5.6\nnedit.macroCommands: \\\n\tMine:::: {\\n\\\n\t\tbeep()\\n\\\n\t}\\n\n";

/** Settings with a saved Macro menu. */
function settingsOf(editor: EditorName): Record<string, string> {
  const autoload = { "home/autoload.nm": "# caf\xe9\ndefine mine {\n}" };
  if (editor !== "nedit-ng") return { ...autoload, "home/nedit.rc": NEDIT_RC };
  return {
    ...autoload,
    "home/config.ini": "[General]\nnedit.macroCommands=*\n",
    "home/macros.yaml": "name: Mine\ncommand: beep()\n",
  };
}

/** Opens the document, and presses the keys until the file on disk has changed. */
function press(editor: EditorName, folder: ReturnType<typeof folderWith>, keys: string): Promise<void> {
  return withDisplay(async (display) => {
    const home = folder.path("home");
    const homes = { NEDIT_HOME: home, XNEDIT_HOME: home, NEDIT_NG_HOME: home, XDG_RUNTIME_DIR: folder.root };
    const env = { ...process.env, ...homes, DISPLAY: display, QT_XCB_GL_INTEGRATION: "none" };
    const xdotool = (words: string) => promisify(execFile)("xdotool", words.split(" "), { env, timeout: 60_000 });
    const child = spawn(editor, ["-noautosave", folder.path("doc.txt")], { env, stdio: "ignore" });
    const ended = new Promise((resolve) => child.on("close", resolve));
    const before = folder.read("doc.txt");
    try {
      const window = (await xdotool("search --sync --onlyvisible --name doc.txt")).stdout.split("\n")[0];
      await xdotool(
        `mousemove --window ${window} 200 200 sleep 1 windowfocus --sync ${window} click 1 sleep 0.5 key ${keys}`,
      );
      const saved = async () => {
        await xdotool("sleep 0.5 key ctrl+s sleep 0.3");
        expect(folder.read("doc.txt")).not.toBe(before);
      };
      await vi.waitFor(saved, { timeout: 30_000 });
    } finally {
      child.kill("SIGKILL");
      await ended;
    }
  });
}

inEachEditor("a project", (editor) => {
  test("goes from init to a shortcut that works, and uninstall restores every byte", async () => {
    const settings = settingsOf(editor);
    const folder = folderWith({ ...settings, "doc.txt": "é\nb\n" });
    const run = (...args: string[]) => folder.nmac(args, { cwd: folder.path("tables") });
    expect(folder.nmac(["init", "tables"]).status).toBe(0);
    expect(run("test", "--editor", editor)).toMatchObject({ status: 0, stdout: expect.stringContaining("2 passed") });
    expect(run("install", "--editor", editor, "--config", "../home")).toMatchObject({ status: 0, stderr: "" });

    await press(editor, folder, "ctrl+alt+n");
    expect(folder.read("doc.txt")).toBe("1. é\n2. b\n");

    expect(run("uninstall", "--editor", editor, "--config", "../home").status).toBe(0);
    for (const [name, text] of Object.entries(settings)) expect(folder.read(name), name).toBe(text);
    expect(existsSync(folder.path("home/nmac"))).toBe(false);
  });

  test("an autoload.nm with several slow blocks loads", async () => {
    const folder = folderWith({
      "a.nm": `$a = { ${Array.from({ length: 30 }, (_, at) => at)} }\n`,
      "b.nm": '$b = { 1 }\nt_print($a[], $b[])\nx = $empty_array["run-in-nedit: finished"]\n',
    });
    const home = { "autoload.nm": folder.nmac(["build", "a.nm", "b.nm"]).stdout };
    expect(await runInNedit({ editor, home })).toMatchObject({ status: 0, stdout: "30 1" });
  });

  test("--menu makes a file that it imports", async () => {
    const folder = folderWith({ "a.nm": 'for (k, v of { .a = "é\\\\", 1 }) t_print(k v)\n' });
    const menu = folder.nmac(["build", "--editor", editor, "--menu", "Text>Show:Ctrl+Alt+K", "a.nm"], {
      encoding: "latin1",
    }).stdout;
    const job = { editor, args: ["-import", "menu"], files: { menu }, macro: 'macro_menu_command("Text>Show")\n' };
    expect((await runInNedit(job)).stdout).toBe("01a\xc3\xa9\\");
  });

  test("test --editor passes the examples", () => {
    const { status, stdout } = nmac(["test", "--editor", editor, "--timeout", "60", "examples"]);
    expect(status, stdout).toBe(0);
    expect(stdout).toMatch(/\d\d passed, 1 skipped/);
  });

  test("test --editor reports what goes wrong there, and leaves nothing behind", () => {
    const folder = folderWith({
      "tmp/.keep": "",
      "a.test.nm": `include std
define test_differs {
    assert_equal({ { toupper("a"), $VERSION > 0 } }, { { "A", 2 } }, .message = "two")
}
define test_error {
    t_print("before")
    x = 1 / 0
}
define test_answers {
    answer_dialog("No", "Two:text")
    assert_equal(dialog("Sure?", "Yes", "No") string_dialog("Name?", "One", "Two") $string_dialog_button, "2text2")
    dialog("done")
    assert_equal(printed_text(), "done\\n")
}
define test_action_asks {
    answer_dialog("x")
    find_dialog()
}
define test_exits {
    exit()
}
define test_goes_by_bytes {
    assert(replace_in_string("é", "é", "\\\\U&", "regex") == "é")
}
`,
    });
    const { status, stdout } = folder.nmac(["test", "--editor", editor, "--timeout", "4"], {
      env: { TMPDIR: folder.path("tmp"), HOME: folder.root },
    });
    expect(status).toBe(1);
    for (const part of [
      "error: a.test.nm:3: assert_equal failed: two; [0][1] differs",
      "did not reach the test's end; the last line reached is a.test.nm:7",
      "a.test.nm:7:9: error: division by zero",
      "printed:\n          before",
      "ok    test_answers",
      'skip  test_action_asks: an action asks "String to find"',
      "a.test.nm:20: the macro exited before the test's end",
      "ok    test_goes_by_bytes",
      "2 passed, 1 skipped, 3 failed",
    ])
      expect(stdout).toContain(part);
    expect([readdirSync(folder.path("tmp")), folder.list().filter((name) => /nedit|config/.test(name))]).toEqual([
      [".keep"],
      [],
    ]);
  });
});
