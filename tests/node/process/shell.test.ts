import { describe, expect, test } from "vitest";
import { runShellCommand } from "../../../src/node/process/shell.ts";
import { jobSupervisor, sessionSupervisor } from "../../../src/node/process/supervisors.ts";
import { finishesInTime } from "../../../src/node/process/time-limit.ts";
import { folderWith } from "../../cli/nmac.ts";
import { isRunning, waitForEnd } from "./processes.ts";

describe.each([jobSupervisor, sessionSupervisor])("under $program", (supervisor) => {
  function shell(command: string, input = "", mergeErrors = true, directory = "/") {
    return runShellCommand({ command, input, directory, mergeErrors }, supervisor);
  }

  test("errors join the output in order, or stay apart", () => {
    const command = "echo 1; echo 2 >&2; echo 3; exit 7";
    expect(shell(command)).toEqual({ output: "1\n2\n3\n", errors: "", status: 7 });
    expect(shell(command, "", false)).toEqual({ output: "1\n3\n", errors: "2\n", status: 7 });
  });

  test("the standard streams open by name", () => {
    expect(shell("cat /dev/stdin > /dev/stdout; echo e > /dev/stderr", "in", false)).toMatchObject({
      output: "in",
      errors: "e\n",
    });
  });

  test("bytes pass through the command and its input", () => {
    expect(shell("printf %s '\xe9%\\n'; cat", "\0\xff").output).toBe("\xe9%\\n\0\xff");
  });

  test("a command need not read its input", () => {
    expect(shell("head -c 2", "x".repeat(3e6))).toEqual({ output: "xx", errors: "", status: 0 });
  });

  test("it runs in the given folder, and reports its own faults", () => {
    const { root } = folderWith();
    expect(shell("pwd", "", true, root).output).toBe(`${root}\n`);
    expect(shell("if")).toMatchObject({ output: expect.stringMatching(/syntax error/i), status: 2 });
    expect(shell("kill -9 $$")).toEqual({ output: "", errors: "", status: 137 });
  });

  test("the time limit ends the command and its children, even after the shell has left", async () => {
    const folder = folderWith();
    const command = "trap '' TERM; sleep 1000 & echo $! > pid";
    expect(finishesInTime(1, () => shell(command, "", true, folder.root))).toBe(false);
    await waitForEnd(folder.read("pid"));
  });

  test("a program that is started in the background outlives the command", () => {
    const pid = shell("sleep 60 > /dev/null 2>&1 & echo $!").output;
    expect(isRunning(pid)).toBe(true);
    process.kill(Number(pid));
  });
});
