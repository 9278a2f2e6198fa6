import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { folderWith, NMAC } from "../../cli/nmac.ts";
import { stateOf, waitForEnd } from "./processes.ts";

const MACRO = 't_print("got " shell_command(". ./command", "") "status " $shell_cmd_status "\\n")';
const RUN = `'${process.execPath}' '${NMAC}' run macro.nm`;

/**
 * Starts a script that calls `nmac`, whose macro runs `command`. The script has a session of its own, so that a signal
 * to a process group can reach nothing but the test's own processes.
 */
function start(command: string, caller: string, where: "terminal" | "pipe" = "terminal") {
  const folder = folderWith({ command, caller, "macro.nm": MACRO });
  const line = where === "terminal" ? ["script", "-qec", "exec sh caller", "/dev/null"] : ["sh", "caller"];
  const child = spawn(line[0], line.slice(1), {
    cwd: folder.root,
    detached: true,
    env: { ...process.env, SHELL: "/bin/sh", NO_COLOR: "1" },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let screen = "";
  child.stdout.on("data", (data) => {
    screen += data.toString().replaceAll("\r", "");
  });
  const closed = once(child, "close");
  return {
    child,
    folder,
    type: (keys: string) => child.stdin.write(keys),
    shows: (text: string) => vi.waitFor(() => expect(screen).toContain(text), 30_000),
    pid: () => vi.waitFor(() => expect(folder.read("pid")).toMatch(/\n/), 30_000).then(() => folder.read("pid")),
    finalScreen: () => closed.then(() => screen),
  };
}

const REPORT_STATUS = `trap 'echo caller interrupted' INT; ${RUN}; echo "nmac $?"`;
const ASK = "stty -echo < /dev/tty; printf 'Password: ' > /dev/tty; read word < /dev/tty; stty echo < /dev/tty";

describe.each(["terminal", "pipe"] as const)("in a %s", (where) => {
  test.each([
    ['trap "kill 0" EXIT', 143],
    ["kill -INT 0", 130],
    ["kill -KILL 0", 137],
  ])("`%s` reaches neither nmac nor its caller", async (command, status) => {
    const session = start(`echo output; ${command}`, REPORT_STATUS, where);
    expect(await session.finalScreen()).toBe(`got output\nstatus ${status}\nnmac 0\n`);
  });
});

test.each([
  ["nmac", (pid: number) => pid],
  ["its whole group", (pid: number) => -pid],
])("killing %s ends the command", async (_, target) => {
  const session = start("trap '' TERM; sleep 1000 & echo $! > pid; wait", `exec ${RUN}`, "pipe");
  const pid = await session.pid();
  process.kill(target(Number(session.child.pid)), "SIGKILL");
  await waitForEnd(pid);
});

test("killing the whole group ends a command that has only just started", async () => {
  // The moment is short, so it takes several tries to meet it.
  for (let round = 0; round < 30; round++) {
    const command = "echo $$ > pid; kill -KILL -$GROUP; exec sleep 60";
    const session = start(command, `export GROUP=$$; exec ${RUN}`, "pipe");
    await waitForEnd(await session.pid());
  }
});

test("a command can ask for a password, and the caller has the terminal afterwards", async () => {
  const session = start(`${ASK}; echo $word; kill 0`, `${RUN}; read line; echo "read $line"`);
  await session.shows("Password: ");
  session.type("secret\n");
  await session.shows("status");
  session.type("more\n");
  expect(await session.finalScreen()).toBe("Password: got secret\nstatus 143\nmore\nread more\n");
});

test("a command that needs no terminal leaves it to the rest of the pipeline", async () => {
  const pager = "{ until [ -s pid ]; do sleep 0.1; done; read key < /dev/tty; echo $key > key; cat; }";
  const session = start("echo $$ > pid; until [ -s key ]; do sleep 0.1; done; cat key", `${RUN} | ${pager}`);
  session.type("q\n");
  expect(await session.finalScreen()).toBe("q\ngot q\nstatus 0\n");
});

describe.each([
  ["leaves the terminal alone", ""],
  ["has the terminal", "stty echo < /dev/tty"],
])("while a command %s", (_, touch) => {
  test("Ctrl-C reaches it, nmac and the caller, and ends even what ignores it", async () => {
    const command = `${touch}\ntrap 'echo > cleaned; exit 0' INT; sleep 1000 & echo $! > pid; wait`;
    const session = start(command, `${REPORT_STATUS}; read line`);
    const pid = await session.pid();
    session.type("\x03");
    await session.shows("caller interrupted\nnmac 130\n");
    await waitForEnd(pid);
    expect(session.folder.list()).toContain("cleaned");
  });

  test("Ctrl-Z stops it with nmac, and fg resumes both", async () => {
    const command = `${touch}\nmkfifo go; echo $$ > pid; read word < go; read word < /dev/tty; echo $word`;
    const session = start(command, `set -m; ${RUN}; echo suspended; read line; fg`);
    const pid = await session.pid();
    session.type("\x1a");
    await session.shows("suspended");
    await vi.waitFor(() => expect(stateOf(pid)).toMatch(/^T/), 30_000);
    session.type("\nword\n");
    session.folder.write("go", "\n");
    expect(await session.finalScreen()).toContain("got word\nstatus 0\n");
  });
});

test("in the background, nmac waits for the terminal instead of taking it", async () => {
  const session = start(`${ASK}; echo $word`, `set -m; ${RUN} & echo $! > pid; read line; echo "read $line"; fg`);
  const pid = await session.pid();
  await vi.waitFor(() => expect(stateOf(pid)).toMatch(/^T/), 30_000);
  session.type("mine\n");
  await session.shows("Password: ");
  session.type("secret\n");
  expect(await session.finalScreen()).toMatch(/read mine\n.*got secret\n/s);
});

test("a prompt that meets the time limit leaves the terminal as it was", async () => {
  const session = start(
    ASK,
    `before=$(stty -g); ${RUN} --timeout 2; stty -g | grep -cx $before; stty echo && echo ours`,
  );
  expect(await session.finalScreen()).toMatch(/^Password: .*timed out after 2 s\n.*shell_command.*\n.*\^\n1\nours\n$/);
});
