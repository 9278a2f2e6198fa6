import { describe, expect, test } from "vitest";
import { outcomeOnHost } from "../../scripts/conformance/in-engine.ts";
import { outcomeInNedit } from "../../scripts/conformance/in-nedit.ts";
import { readCases, SUITE } from "../../scripts/conformance/suite.ts";
import { buildAlone } from "../../scripts/fuzz/build/compare.ts";
import { runInNedit, runtimeErrorOf } from "../../scripts/nedit/run.ts";
import type { EditorName } from "../../src/editor/editor-names.ts";
import { Source } from "../../src/syntax/source.ts";
import { buildSources } from "../../src/tools/build/sources.ts";
import { analyse, lint } from "../../src/tools/lint/index.ts";
import { readItemHead } from "../../src/tools/menus/menu-item.ts";
import { importFile } from "../../src/tools/menus/menu-lists.ts";
import { largePrograms } from "../../tests/tools/build/large-programs.ts";
import { PROGRAMS } from "../../tests/tools/build/programs.ts";
import { built } from "../../tests/tools/build/running.ts";
import { DYING_SESSIONS, fixture, NEW_LIBRARY, SESSIONS } from "../../tests/tools/build/sessions.ts";
import { inEachEditor } from "../editors.ts";

const filesOf = (macros: readonly string[]) => Object.fromEntries(macros.map((macro, at) => [`${at}.nm`, macro]));
const loading = (macros: readonly string[], first = 0) =>
  macros.map((_, at) => `load_macro_file("${first + at}.nm")\n`).join("");

async function printed(macros: readonly string[], editor?: EditorName): Promise<string> {
  const result = await runInNedit({ macro: loading(macros), files: filesOf(macros), editor });
  return result.stdout + (runtimeErrorOf(result) === undefined ? result.stderr : "<error>");
}

/** The last macros run in a document of their own, once the one at `dying` has failed. */
async function printedAfterDeath(macros: readonly string[], dying: number): Promise<string> {
  const yielding = 'shell_command("sleep 0.02", "")\n';
  const { stdout, stderr } = await runInNedit({
    args: ["-do", yielding + loading(macros.slice(0, dying + 1)), "other.txt"],
    macro: `while (read_file("error") == "")\n${yielding}t_print("<error>")\n${loading(macros.slice(dying + 1), dying + 1)}`,
    files: { ...filesOf(macros), "other.txt": "" },
    errorFile: "error",
  });
  return stdout + stderr;
}

function outputsOf(texts: readonly string[], options = {}): readonly string[] {
  const sources = texts.map((text) => new Source("case.nm", text));
  return buildSources(sources, options).outputs ?? [];
}

/** NEdit-ng may differ where `check --editor` says so. */
const isWarnedOf = (macro: string, editor: EditorName) =>
  editor === "nedit-ng" && lint(analyse(macro), { editors: [editor], onlyEditors: true }).length > 0;

inEachEditor("built code", (editor) => {
  const cases = readCases([`${SUITE}/extensions`]).filter(({ macro }) => !isWarnedOf(macro, editor));

  test.concurrent.for(cases)("$name", async ({ macro, input, files, expected }, { expect }) => {
    const code = buildAlone(macro).built;
    const actual =
      code === undefined ? { prints: "", error: "" } : await outcomeInNedit({ macro: code, input, files, editor });
    // Built code cannot word its own errors.
    expect({ ...actual, error: actual.error !== undefined }).toEqual({
      ...expected,
      error: expected.error !== undefined,
    });
  });

  test.concurrent.for(PROGRAMS.filter(([, code]) => !isWarnedOf(code, editor)))(
    "%s",
    async ([, code, prints], { expect }) => expect(await printed([built(code)], editor)).toBe(prints),
  );

  // What the first release built does not copy arrays in NEdit-ng.
  const sessions = SESSIONS.filter(([name]) => editor !== "nedit-ng" || !name.includes("first release's parts"));

  test.concurrent.for(sessions)("%s", async ([, macros, prints], { expect }) =>
    expect(await printed(macros(), editor)).toBe(prints),
  );
});

describe("past NEdit's limits", () => {
  test.each(Object.entries(largePrograms(5000)))("%s", async (_, code) => {
    const { prints, error } = await outcomeOnHost(code, "run");
    expect(error).toBeUndefined();
    expect(await printed(outputsOf([code]))).toBe(prints);
  });
});

describe("no names are left when a macro dies", () => {
  test.each(DYING_SESSIONS)("%s", async (name, macros, prints) => {
    expect(await printedAfterDeath(macros(), name.includes("not loaded") ? 0 : 1)).toBe(prints);
  });

  // The number of arguments moves the place where the stack runs out.
  test.each([0, 1, 2, 3, 4, 5])("in endless recursion, from %i slots down", async (slots) => {
    const down = built("define down { if ($n_args) t_print($args[])\nelse down(.a = 1) }");
    const start = `define start {\ndown()\n}\nstart(${Array(slots).fill(0)})\n`;
    expect(await printedAfterDeath([down, start, "down(1)\n"], 1)).toBe("<error>1");
  });
});

describe("installing", () => {
  test("several files make one autoload.nm, and keep their top levels apart", async () => {
    const autoload = outputsOf([
      "define f {\nt_print($n_args)\n}\nx = { 1 }\nf(.a = x)\nreturn\n",
      "x[1] = 1\nt_print(x[])\ndefine f { t_print($args[]) }\n{\nf()\n}",
    ]).join("");
    const { stdout, stderr } = await runInNedit({ macro: built("f(1, .b = 2)"), home: { "autoload.nm": autoload } });
    expect(stdout + stderr).toBe("0102");
  });

  test("a menu item of the first release calls a freshly built function", async () => {
    const result = await runInNedit({
      macro: 'macro_menu_command("Old>Count")\n',
      args: ["-import", "item.rc"],
      files: { "item.rc": fixture("item.rc") },
      home: { "autoload.nm": built(NEW_LIBRARY) },
    });
    expect(result).toMatchObject({ stderr: "", stdout: "1menu" });
  });

  test("imported menu items run", async () => {
    const macros = outputsOf(
      [
        'swap = { .cat = "dog", ["\\\\"] = "caf\xc3\xa9 \\\n\tau lait" } # }\nfor (w in swap) { replace_all(w, swap[w]) }',
        '{\nt_print(greet("you", .mark = "!"))\n}\n',
      ],
      { inline: true },
    );
    const items = ["Text>Swap Words:Ctrl+Alt+K", "Greet"].map((head, index) => ({
      ...readItemHead(head),
      code: macros[index],
    }));
    const result = await runInNedit({
      macro: 'macro_menu_command("Text>Swap Words")\nmacro_menu_command("Greet")\n',
      input: "cat \\\n",
      args: ["-import", "menu.rc"],
      files: { "menu.rc": importFile(items, "nedit") },
      home: { "autoload.nm": built('define greet { return "Hi " $1 $args.mark }') },
      withText: true,
    });
    expect(result).toMatchObject({ stderr: "", stdout: "Hi you!", text: "dog caf\xc3\xa9 \tau lait\n" });
  });
});
