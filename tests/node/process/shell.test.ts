import { describe, expect, test } from "vitest";
import { Machine } from "../../../src/engine/machine.ts";
import { createNodeHost } from "../../../src/node/host.ts";
import { runShellCommand } from "../../../src/node/process/shell.ts";
import { jobSupervisor, sessionSupervisor } from "../../../src/node/process/supervisors.ts";
import { finishesInTime } from "../../../src/node/process/time-limit.ts";
import { Source } from "../../../src/syntax/source.ts";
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

  test("a request may name its shell, by a path or a name", () => {
    const request = { command: "echo {1..3}", input: "", directory: "/", mergeErrors: true };
    for (const shell of ["/bin/bash", "bash"])
      expect(runShellCommand({ ...request, shell }, supervisor).output).toBe("1 2 3\n");
    expect(runShellCommand({ ...request, shell: "/no/shell" }, supervisor)).not.toMatchObject({ status: 0 });
  });

  test("a folder's name need not be UTF-8", () => {
    const { root } = folderWith();
    shell("mkdir '\xe9'", "", true, root);
    expect(shell("pwd", "", true, `${root}/\udce9`).output).toBe(`${root}/\xe9\n`);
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

test("the shell of the settings runs the commands, and a missing one is reported as NEdit does", () => {
  const printed = (shell: string) => {
    const machine = new Machine(createNodeHost());
    machine.workspace.configure({ shell });
    return machine.run(new Source("case.nm", 'return shell_command("echo {1..3}", "") " " $shell_cmd_status'));
  };
  expect(printed("/bin/bash")).toBe("1 2 3\n 0");
  expect(printed("/no/shell")).toBe("Error starting shell: /no/shell\n 1");
});

test("settings that are meant for the user's Perl reach the command, and leave the supervisor alone", () => {
  const env = { PERL5OPT: "-Mmissing", PERL_UNICODE: "SDA", PERLIO: ":utf8", LC_ALL: "xx_XX" };
  const macro = 't_print(shell_command("echo é $PERL5OPT; cat", "é"))';
  expect(folderWith().nmac(["run", "-e", macro], { env })).toEqual({ status: 0, stdout: "é -Mmissing\né", stderr: "" });
});
