import { chmodSync, linkSync, mkdirSync, renameSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../../src/syntax/parser.ts";
import { Source } from "../../../src/syntax/source.ts";
import { toBytes } from "../../../src/text/bytes.ts";
import { item, project, rcList, SLOW, settingsWith, yamlList } from "./settings.ts";

const pieces = (...choices: string[]) =>
  fc.array(fc.constantFrom(...choices), { maxLength: 5 }).map((list) => list.join(""));

const autoload = pieces(
  "# caf\xe9\n",
  "\n",
  "  $a = 1\n",
  "define f {\n}\n",
  "{\n    x = 1\n}\n",
  "{\n}\n",
  SLOW,
  "y = \\\n1\n",
);

const rcMenu = (resource: string) =>
  fc.constantFrom(
    "",
    `nedit.${resource}:\n`,
    `nedit.${resource}: \\\n\n`,
    rcList(resource, "Old:", "Caf\xe9>x@C:F2"),
    `nedit*${resource} :Old:::: {\\nbeep()\\n}\n`,
    `${rcList(resource, "Hidden:")}${rcList(resource, "Old:")}`,
    `NEdit.${resource}: \\\n  Old:::: {\\n\\\n  x = "}\\351\\\\\\\\"\\n\\\n  }\\n\\n  \\\n\n`,
  );
const rcNoise = pieces(
  "! nedit.macroCommands: no\n",
  "nedit.tabDistance: 4\n",
  "\n",
  "nedit.titleFormat: \xff\\\n x\n",
);
const rc = fc
  .tuple(rcNoise, rcMenu("macroCommands"), rcNoise, rcMenu("bgMenuCommands"))
  .map((parts) => `nedit.fileVersion: 5.6\n${parts.join("")}`);

const iniMenu = (resource: string) =>
  fc
    .constantFrom(
      "*",
      "",
      '""',
      String.raw`\tOld:F2:: {\n\t\tbeep()\n\t}\n`,
      String.raw`"\t&O\xe9\xd83d\xde00::: {\nf(1, \"a\")\n}" ; mine`,
      undefined,
    )
    .map((value) => (value === undefined ? "" : `nedit.${resource}=${value}\n`));
const ini = fc
  .tuple(iniMenu("macroCommands"), iniMenu("bgMenuCommands"))
  .map(([a, b]) => `[General]\n${a}nedit.x=1\n${b}`);
const yaml = fc
  .tuple(
    fc.constantFrom("", "name: First\ncommand: beep()\n"),
    pieces(
      "# mine\n",
      "\n",
      yamlList("Old"),
      yamlList("Caf\xc3\xa9"),
      `${yamlList("Ended")}...\n`,
      '---\n{ name: a, command: "b()" }\n',
    ),
  )
  .map((parts) => parts.join(""));

const LINE_ENDS = {
  unix: (text: string) => text,
  dos: (text: string) => text.replaceAll("\n", "\r\n"),
  mac: (text: string) => text.replaceAll("\n", "\r"),
  dosFirst: (text: string) => text.replace("\n", "\r\n"),
  unixLast: (text: string) => text.replace(/\n(?=.)/gs, "\r\n"),
};
const ENCODINGS = {
  bytes: (text: string) => text,
  marked: (text: string) => `\xef\xbb\xbf${text}`,
  utf16: (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").toString("latin1"),
};

const saved = (text: fc.Arbitrary<string>) =>
  fc.option(
    fc.record({
      text,
      lineEnds: fc.constantFrom(...Object.keys(LINE_ENDS)),
      encoding: fc.constantFrom("bytes", "bytes", "bytes", "marked", "utf16"),
      isCut: fc.boolean(),
      mode: fc.constantFrom(0o644, 0o600, 0o755),
      link: fc.constantFrom("none", "symbolic", "hard"),
    }),
    { freq: 6 },
  );

const folders = fc.oneof(
  fc.record({
    editor: fc.constantFrom("nedit", "xnedit"),
    files: fc.record({ "autoload.nm": saved(autoload), "nedit.rc": saved(rc) }),
  }),
  fc.record({
    editor: fc.constant("nedit-ng"),
    files: fc.record({
      "autoload.nm": saved(autoload),
      "config.ini": saved(ini),
      "macros.yaml": saved(yaml),
      "context.yaml": saved(yaml),
    }),
  }),
);

function make({ editor, files }) {
  const settings = settingsWith(editor);
  mkdirSync(settings.path("dotfiles"));
  for (const [name, file] of Object.entries(files)) {
    if (file === null) continue;
    settings.write(
      name,
      ENCODINGS[file.encoding](LINE_ENDS[file.lineEnds](file.isCut ? file.text.replace(/\n$/, "") : file.text)),
    );
    chmodSync(settings.path(name), file.mode);
    if (file.link === "hard") linkSync(settings.path(name), settings.path(`dotfiles/${name}`));
    if (file.link !== "symbolic") continue;
    renameSync(settings.path(name), settings.path(`dotfiles/${name}`));
    symlinkSync(`dotfiles/${name}`, settings.path(name));
  }
  return settings;
}

const word = pieces("a", "F", " b", "&", "\\", '"', "{", "}", "#", ",", ";", "=", "'", "- ", "é", "😀", "%", "!").map(
  toBytes,
);
const code = pieces(
  'x = "\\\\n\\"}, ;="\n',
  "# { \\ ---\n",
  "\n",
  '\ty = "a\\\n\t\tb"\n',
  toBytes('z = "é1😀\x1b"\n'),
  "if (1) {\n}\n",
);
const items = (prefix: string) =>
  fc
    .array(
      fc.record({
        word,
        code,
        needsSelection: fc.boolean(),
        menu: fc.constantFrom("macro", "background"),
        key: fc.constantFrom("", "Alt+,", "F7"),
      }),
      { maxLength: 3 },
    )
    .map((list) =>
      list.map(({ word, code, ...rest }, index) =>
        item(`${prefix}${index}>x${word}`, { ...rest, code: `${code}beep()\n` }),
      ),
    );
const version = (name: string) =>
  fc.tuple(items(name), fc.boolean()).map(([list, isSlow]) => project(name, list, isSlow ? SLOW : undefined));

const RUNS = Number(process.env.RUNS ?? 60);

test("two projects, installed, replaced and uninstalled in any order, leave every byte, mode and link", () => {
  const steps = fc.array(fc.oneof(version("a"), version("b")), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(folders, steps, fc.boolean(), (folder, versions, isReversed) => {
      const settings = make(folder);
      const before = settings.snapshot();
      for (const built of versions) {
        settings.install(built);
        expect(settings.install(built, 0).changes).toEqual([]);
      }
      for (const name of isReversed ? ["b", "a"] : ["a", "b"]) settings.uninstall(name);
      expect(settings.snapshot()).toEqual(before);
    }),
    { seed: 15, numRuns: RUNS },
  );
}, 600_000);

test("the items read back as they were given, after the user's own, and autoload.nm still parses", async () => {
  const isPlain = (file) => file === null || (file.encoding === "bytes" && ["unix", "dos"].includes(file.lineEnds));
  const plain = folders.map(({ editor, files }) => ({
    editor,
    files: Object.fromEntries(
      Object.entries(files).map(([name, file]) => [
        name,
        isPlain(file) ? file : { ...file, encoding: "bytes", lineEnds: "unix" },
      ]),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(plain, version("a"), async (folder, built) => {
      const settings = make(folder);
      const main = folder.editor === "nedit-ng" ? "config.ini" : "nedit.rc";
      if (settings.read(main) === undefined) settings.write(main, "");
      const before = await settings.menus();
      const { needsImport } = settings.install(built);
      const after = await settings.menus();
      settings.write(`imported/${main}`, needsImport ? settings.read("nmac/a.import") : "");
      const imported = await settings.menus("imported");
      for (const menu of ["macro", "background"]) {
        const essence = ({ name, label, command, needsSelection }) => [
          label ?? name,
          command.replace(/^# nmac.*\n/, "").trimEnd(),
          needsSelection,
        ];
        const wanted = built.items.filter((own) => own.menu === menu).map((own) => ({ ...own, command: own.code }));
        expect([...after[menu], ...imported[menu]].map(essence)).toEqual([...before[menu], ...wanted].map(essence));
      }
      const { diagnostics, extensions } = parse(
        new Source("", settings.read("autoload.nm").replaceAll("\r\n", "\n").concat("\n")),
      );
      expect([diagnostics, extensions]).toEqual([[], []]);
    }),
    { seed: 15, numRuns: RUNS },
  );
}, 600_000);
