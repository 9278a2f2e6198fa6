// Installs the package as users do, from a tarball and from a git URL, and uses the command and the library there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "nmac-package-"));

const PROGRAM = `
import { createEngine, MacroError } from "nedit-macro";
import { createNodeHost } from "nedit-macro/node";

const printed: string[] = [];
const engine = createEngine({ ...createNodeHost(), print: (text) => printed.push(text) });
engine.define("shout", (args, named) => \`\${args[0]}\${named.get("mark") ?? "!"}\`);
const document = engine.open({ name: "notes.txt", text: "hello" });
engine.run('define tag { return shout($1, .mark = $args.mark) }\\ninsert_string("> ")');
await engine.runAsync('t_print(shell_command("tr a-z A-Z", read_file("word.txt")))');
let refusal = "";
try {
  // This error is made in one entry of the package and recognised in the other.
  engine.run('s = " "\\nfor (i = 0; i < 23; i++) s = s s\\nshell_command(s, "")');
} catch (error) {
  if (error instanceof MacroError) refusal = \`\${error.position?.line}: \${error.message}\`;
}
// @ts-expect-error The declarations are real types.
const wrong: number = document.text;
console.log(JSON.stringify([engine.call("tag", ["hi"], { mark: "?" }), wrong, printed, refusal]));
`;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function install(name: string, source: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error", source);
  return folder;
}

/** Between them, these uses load each bundle and the packages that are loaded late. */
function checkCommand(folder: string): void {
  const nmac = (...args: string[]): string => run(folder, join(folder, "node_modules/.bin/nmac"), ...args);
  writeFileSync(join(folder, "m.nm"), 'names = { .cat = "dog" }\nfor (name in names) replace_all(name, names[name])\n');
  for (const name of ["a.txt", "b.txt"]) writeFileSync(join(folder, name), "a cat\n");
  assert.equal(nmac("run", "--print", "m.nm", "a.txt"), "a dog\n");
  assert.match(nmac("run", "--diff", "--encoding=latin1", "m.nm", "a.txt"), /^-a cat\n\+a dog$/m);
  nmac("run", "-i", "--jobs", "2", "m.nm", "a.txt", "b.txt");
  assert.equal(readFileSync(join(folder, "b.txt"), "utf8"), "a dog\n");
  nmac("check", "m.nm");
  assert.equal(nmac("--version").trim(), JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version);
}

function checkLibrary(folder: string): void {
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  writeFileSync(join(folder, "word.txt"), "quiet");
  run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.ts",
  );
  const expected = ["hi?", "> hello", ["QUIET"], "3: shell command is too long"];
  assert.deepEqual(JSON.parse(run(folder, process.execPath, "program.js")), expected);
}

/** A repository of the working tree as it is, committed or not. */
function snapshot(): string {
  const repository = join(scratch, "repository");
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "--message=Snapshot");
  return repository;
}

try {
  run(root, "npm", "pack", "--loglevel=error", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0] as string);
  run(root, "npx", "publint", "--strict", tarball);
  console.log("publint is clean");
  const packed = install("from-tarball", tarball);
  checkCommand(packed);
  checkLibrary(packed);
  console.log("from the tarball, the command works, and a TypeScript program compiles and runs");
  checkCommand(install("from-git", `git+${pathToFileURL(snapshot())}`));
  console.log("from a git URL, the command works");
} catch (error) {
  if (error instanceof Error && "stdout" in error) console.error(error.stdout);
  throw error;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
