// Builds dist/: the command as CommonJS, which Node.js starts fastest, and the library as ES modules.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = `${root}dist`;

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
};

/** Touches the lexer, the compiler and the commonest built-ins, so that the code cache holds them. */
const WARM_UP = `
define twice {
  return $1 * 2
}
table = { .name = "x", 1, 2 }
for (key in table)
  if (key != "name" && twice(table[key]) > 0)
    insert_string(key " " length(key) "\\n")
for (i = 0; i < 2; i++)
  replace_range(0, search("[0-9]+", 0, "regex") + 1, substring(get_range(0, $text_length), 0, 1))
replace_all("1", "2")
t_print($cursor "\\n")`;

export async function bundleCommand(): Promise<void> {
  const command: BuildOptions = {
    ...common,
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    supported: { "dynamic-import": false },
    // It serves only `createRequire`, which also takes a path.
    define: { "import.meta.url": "__filename" },
  };
  await Promise.all([
    build({ ...command, entryPoints: ["src/cli/entries/tools.ts", "src/cli/entries/worker.ts"] }),
    build({
      ...command,
      entryPoints: ["src/cli/entries/run.ts"],
      // Short ASCII loads fastest. The launcher calls this bundle as a function.
      minify: true,
      lineLimit: 160,
      banner: { js: "(function (require, __dirname, __filename) {" },
      footer: { js: "})" },
    }),
  ]);
  copyFileSync(`${root}src/node/process/supervisor.pl`, `${dist}/supervisor.pl`);
  const run = readFileSync(`${dist}/run.cjs`, "latin1");
  const digest = createHash("sha256").update(run).digest("hex").slice(0, 12);
  await build({ ...command, entryPoints: ["src/cli/entries/nmac.ts"], define: { RUN_DIGEST: JSON.stringify(digest) } });
  for (const name of readdirSync(dist))
    if (name.endsWith(".cache") && !name.includes(digest)) rmSync(`${dist}/${name}`);
  spawnSync(process.execPath, [`${dist}/nmac.cjs`, "run", "--print", "-e", WARM_UP, "package.json"], { cwd: root });
}

async function bundleLibrary(): Promise<void> {
  const entryPoints = [
    { in: "src/index.ts", out: "index" },
    { in: "src/node/index.ts", out: "node" },
  ].filter((entry) => existsSync(root + entry.in));
  // Splitting lets the two entries share their classes.
  await build({ ...common, entryPoints, format: "esm", splitting: true, chunkNames: "shared-[hash]" });
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "--project", "tsconfig.types.json"], { cwd: root, stdio: "inherit" });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  rmSync(dist, { recursive: true, force: true });
  await bundleCommand();
  await bundleLibrary();
}
