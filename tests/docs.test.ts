// Runs the examples in README.md and docs/. docs/contributing.md says which kinds of block count.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createEngine } from "../src/core/running/engines.ts";
import { renderDiagnostic } from "../src/syntax/diagnostic.ts";
import { parse } from "../src/syntax/parser.ts";
import { Source } from "../src/syntax/source.ts";
import { toBytes } from "../src/text/bytes.ts";
import { check } from "../src/tools/lint/index.ts";
import { NMAC } from "./cli/nmac.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [...readdirSync(ROOT), ...readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const PAGES_WITH_PROGRAMS = ["README.md", "docs/library.md"];

interface Block {
  language: string;
  code: string;
  line: number;
  /** From `file=NAME` after the language. The block is saved under that name for the sessions that follow. */
  file?: string;
  /** The `output` block that comes next, if one does. */
  output?: string;
}

function blocksOf(page: string): Block[] {
  const markdown = readFileSync(ROOT + page, "utf8");
  const blocks = [...markdown.matchAll(/^( *)(`{3,})(\w*)(?: file=(\S+))?.*\n([\s\S]*?)^\1\2$/gm)].map((match) => ({
    language: match[3],
    file: match[4],
    code: match[5].replace(new RegExp(`^${match[1]}`, "gm"), ""),
    line: markdown.slice(0, match.index).split("\n").length,
  }));
  return blocks.map((block, at) =>
    blocks[at + 1]?.language === "output" ? { ...block, output: blocks[at + 1].code } : block,
  );
}

/** A block always ends in a newline, which the output itself may lack. */
function asBlock(output: string): string {
  return output === "" || output.endsWith("\n") ? output : `${output}\n`;
}

function checkMacro({ code, output }: Block): void {
  const source = new Source("macro.nm", toBytes(code));
  expect(parse(source).diagnostics.map((diagnostic) => renderDiagnostic(source, diagnostic))).toEqual([]);
  if (output === undefined) return;
  let printed = "";
  createEngine({ print: (text) => (printed += text) }).run(code);
  expect(asBlock(printed)).toBe(output);
}

/** Runs each `$` line, with its continued lines or here-document, and compares the whole transcript. */
function checkSession({ code }: Block, folder: string, shell: { cwd: string }): void {
  const commands = code.match(/^\$ (?:.*<<-?\s*['"]?(\w+)['"]?.*\n[\s\S]*?^\1|(?:.*\\\n)*.*)\n/gm) ?? [];
  const env = {
    ...process.env,
    NO_COLOR: "1",
    FORCE_COLOR: undefined,
    PATH: join(folder, ".bin") + delimiter + process.env.PATH,
  };
  let status = 0;
  const transcript = commands.map((command) => {
    const script = `exec 2>&1; (exit ${status}); ${command.slice(2)}`;
    const result = spawnSync("sh", ["-c", script], { cwd: shell.cwd, env, encoding: "utf8", timeout: 60_000 });
    shell.cwd = join(shell.cwd, /^\$ cd (\S+)\n/.exec(command)?.[1] ?? ".");
    status = result.status ?? 1;
    return command + asBlock(result.stdout);
  });
  const withoutTrailingSpace = (text: string) => text.replace(/[ \t]+$/gm, "").replace(/\n+(?=\n\$ )/g, "");
  expect(withoutTrailingSpace(transcript.join(""))).toBe(withoutTrailingSpace(code));
}

function checkProgram({ code, output }: Block, folder: string): void {
  const program = join(folder, ".program.mjs");
  buildSync({
    stdin: { contents: code, loader: "ts", resolveDir: ROOT },
    alias: { "nedit-macro": `${ROOT}src/index.ts`, "nedit-macro/node": `${ROOT}src/node/index.ts` },
    outfile: program,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  const result = spawnSync(process.execPath, [program], { cwd: folder, encoding: "utf8", timeout: 60_000 });
  expect(result.status, result.stderr).toBe(0);
  if (output !== undefined) expect(asBlock(result.stdout)).toBe(output);
}

describe.each(PAGES)("%s", (page) => {
  // The blocks of a page share a folder, so one may use a file that an earlier one wrote.
  let folder: string;
  const shell = { cwd: "" };
  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "nmac-docs-")));
    shell.cwd = folder;
    cpSync(`${ROOT}examples`, join(folder, "examples"), { recursive: true });
    mkdirSync(join(folder, ".bin"));
    symlinkSync(NMAC, join(folder, ".bin/nmac"));
    symlinkSync(`${ROOT}node_modules`, join(folder, "node_modules"));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("its links lead to files", () => {
    const prose = readFileSync(ROOT + page, "utf8").replace(/^ *(`{3,})[\s\S]*?^ *\1$|`[^`\n]*`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(ROOT, page, "..", target)))).toEqual([]);
  });

  for (const block of blocksOf(page)) {
    const { language, code, line, file } = block;
    if (file !== undefined)
      test(`the file at line ${line}`, () => {
        writeFileSync(join(shell.cwd, file), code);
        if (language === "nm")
          expect(
            check(code, { name: file }).filter(({ rule }) => rule !== "unknown-function" || !file.includes(".test.")),
          ).toEqual([]);
      });
    if (language === "nm") test(`the macro at line ${line}`, () => checkMacro(block));
    if (language === "console" && /^\$ .*\bnmac /m.test(code))
      test(`the session at line ${line}`, () => checkSession(block, folder, shell));
    if (language === "ts" && PAGES_WITH_PROGRAMS.includes(page))
      test(`the program at line ${line}`, () => checkProgram(block, folder));
  }
});
