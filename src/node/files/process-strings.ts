// Arguments and the environment, in and out, for bytes that Node.js would garble. They are strings as `fromBytes` makes them.
import { type Bytes, fromBytes, hasStrayBytes, toBytes, toValidUnicode } from "../../text/bytes.ts";
import { readFileSync } from "./file-system.ts";

type Environment = Record<string, string | undefined>;

/** What the process was started with. Only Linux tells. */
function startingStrings(list: "cmdline" | "environ"): Bytes[] {
  try {
    return readFileSync(`/proc/self/${list}`, "latin1").split("\0").slice(0, -1);
  } catch {
    return [];
  }
}

/** `seen` as it was before Node.js decoded it, unless it has been changed since. */
function restored(seen: string, original: Bytes | undefined): string {
  return original !== undefined && toValidUnicode(original) === seen ? fromBytes(original) : seen;
}

/** The arguments after the script's name. */
export function commandArguments(): string[] {
  const seen = process.argv.slice(2);
  if (!seen.some((argument) => argument.includes("\ufffd"))) return seen;
  const originals = startingStrings("cmdline").slice(-seen.length);
  return seen.map((argument, index) => restored(argument, originals[index]));
}

export function readEnvironment(name: string): string | undefined {
  const original = (): Bytes | undefined => {
    const start = `${toBytes(name)}=`;
    return startingStrings("environ")
      .find((entry) => entry.startsWith(start))
      ?.slice(start.length);
  };
  if (hasStrayBytes(name)) {
    const value = original();
    return value && fromBytes(value);
  }
  const seen = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  return seen?.includes("\ufffd") ? restored(seen, original()) : seen;
}

export function wholeEnvironment(): Environment {
  return Object.fromEntries(Object.keys(process.env).map((name) => [name, readEnvironment(name)]));
}

export interface Launch {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd?: string | undefined;
  /** By default our own. */
  readonly env?: Environment | undefined;
}

/** Carries the script, since other users can read a process's arguments but not its environment. */
const SCRIPT = "NMAC_LAUNCH";

/**
 * What to give `spawn` or `spawnSync` so that the program gets exact bytes. Node.js passes only UTF-8 to a process, so
 * anything else travels as the escapes of `printf` to a shell, which then becomes the program.
 */
export function exactLaunch({ program, args, cwd, env = wholeEnvironment() }: Launch): Launch {
  const settings = Object.entries(env)
    .map(([name, value]) => `${name}=${value}`)
    .filter((setting) => hasStrayBytes(setting) && /^[A-Za-z_]\w*=/.test(setting));
  if (settings.length === 0 && ![program, ...args, cwd ?? ""].some(hasStrayBytes)) return { program, args, cwd, env };
  const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const script = [
    `unset ${SCRIPT}`,
    ...settings.map((setting) => `export ${quoted(setting)}`),
    ...(cwd === undefined ? [] : [`cd -P -- ${quoted(cwd.startsWith("/") ? cwd : `./${cwd}`)}`]),
    `exec ${[program, ...args].map(quoted).join(" ")}`,
  ].join(" && ");
  const escaped = toBytes(script).replace(/[\\\x80-\xff]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8)}`);
  return { program: "/bin/sh", args: ["-c", `eval "$(printf %b "$${SCRIPT}")"`], env: { ...env, [SCRIPT]: escaped } };
}
