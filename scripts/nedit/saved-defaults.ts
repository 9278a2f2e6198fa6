import { execFile, spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { withDisplay } from "./display.ts";

const ATTEMPTS = 20;
/** The last line of the file. */
const COMPLETE = /^nedit\.titleFormat:.*\n/m;

/**
 * The `nedit.rc` that the installed NEdit writes for Preferences > Save Defaults, as a byte string. It holds the menu
 * macros that NEdit ships. They are NEdit's own, so they are read when needed and never kept here.
 */
export function savedDefaults(): Promise<string> {
  return withDisplay(async (display) => {
    const home = mkdtempSync(join(tmpdir(), "nedit-home-"));
    const file = join(home, "nedit.rc");
    const env = { ...process.env, DISPLAY: display, NEDIT_HOME: home, LC_ALL: "C" };
    const xdotool = (words: string, timeout = 60_000) =>
      promisify(execFile)("xdotool", words.split(" "), { env, timeout });
    const nedit = spawn("nedit", [], { env, stdio: "ignore" });
    const ended = new Promise((resolve) => nedit.on("close", resolve).on("error", resolve));
    try {
      const window = (await xdotool("search --sync --onlyvisible --name Untitled")).stdout.split("\n")[0];
      // No action saves the defaults, so this works the menu. A busy machine may miss a step, and then it starts over.
      for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
        const pause = 0.2 * attempt;
        await xdotool(`mousemove --window ${window} 200 12 sleep ${pause} click 1 sleep ${pause} key v sleep ${pause}`);
        const confirm = `search --onlyvisible --name Save.Preferences mousemove --window %1 20 20 sleep ${pause} key Return`;
        await xdotool(confirm).catch(() => xdotool("key Escape"));
        await sleep(pause * 1000);
        const text = existsSync(file) ? readFileSync(file, "latin1") : "";
        if (COMPLETE.test(text)) return text;
      }
      throw new Error("NEdit did not save its defaults");
    } finally {
      nedit.kill("SIGKILL");
      await ended;
      rmSync(home, { recursive: true, force: true });
    }
  });
}
