import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { existsSync } from "../files/file-system.ts";
/**
 * A supervisor is the process between us and a shell command. It gives the command a process group apart from ours, so
 * that `kill 0` reaches nobody else, and real pipes, since /dev/stdin and its kin do not open on the sockets of Node.js.
 * It ends the whole group at STOP_SIGNAL, or when we die.
 *
 * Its arguments are `merged` or `apart`, and then the command. It passes the command's output to descriptor 1 and its
 * errors to 3, and writes the exit status to 4.
 */
export interface Supervisor {
  readonly program: string;
  readonly arguments: readonly string[];
  readonly ownSession: boolean;
}

export const STOP_SIGNAL = "SIGUSR1";

/** The build copies it beside each bundle. In those, `import.meta.url` may be a path. */
const JOB_CONTROL = import.meta.url.startsWith("/")
  ? join(dirname(import.meta.url), "supervisor.pl")
  : fileURLToPath(new URL("supervisor.pl", import.meta.url));

/** The flags keep PERL5OPT and PERL_UNICODE, which are meant for the user's own programs, from changing this one. */
export const jobSupervisor: Supervisor = {
  program: "/usr/bin/perl",
  arguments: ["-t", "-X", "-C0", JOB_CONTROL],
  ownSession: false,
};

// Each `cat` is there for its pipe. They share the command's group, so they ignore what it may send to that.
const SESSION = `
signals="HUP INT QUIT TERM"
trap '' $signals
trap 'kill -KILL 0' USR1
{ while kill -0 $PPID; do command -p sleep 1; done; kill -KILL 0; } > /dev/null 3>&- 4>&- &
watcher=$!
[ "$1" = merged ] && errors=1 || errors=5
shift
run() {
  command -p cat | (trap - $signals; exec "$@" 2>&$errors 3>&- 4>&- 5>&- 6>&-)
  echo $? >&4
}
exec 7<&0
{ { run "$@" 5>&1 >&6 | command -p cat >&3; } 6>&1 | command -p cat; } <&7 7<&- &
wait $!
kill -KILL $watcher
`;

/** For a system without Perl. As in NEdit, the command has a session of its own, and so no terminal. */
export const sessionSupervisor: Supervisor = {
  program: "/bin/sh",
  arguments: ["-c", SESSION, "sh"],
  ownSession: true,
};

export function usableSupervisor(): Supervisor {
  return existsSync(jobSupervisor.program) && existsSync(JOB_CONTROL) ? jobSupervisor : sessionSupervisor;
}
