import fc from "fast-check";
import { expect, test } from "vitest";
import { type NeditJob, runInNedit } from "../../scripts/nedit/run.ts";
import { fromBytes, toBytes } from "../../src/text/bytes.ts";
import { printing, SAMPLES } from "../../tests/std/samples.ts";
import { built } from "../../tests/tools/build/running.ts";
import { inEachEditor } from "../editors.ts";

const builtWithStd = (code: string) => toBytes(built(`include std\n${code}\n`));

inEachEditor("the standard library", (editor) => {
  async function printed(code: string, job: Partial<NeditJob> = {}) {
    const { stdout, stderr } = await runInNedit({ editor, macro: builtWithStd(code), ...job });
    return fromBytes(stdout + stderr);
  }

  test.concurrent.for(Object.entries(SAMPLES))("%s agrees with JavaScript", async ([, samples], { expect }) => {
    const runs = fc.sample(samples, { seed: 2, numRuns: 40 }).map((sample) => printing(...sample));
    const functions = runs.map(({ code }, at) => `define f${at} {\n${code}}\n`).join("");
    expect(await printed(functions + runs.map((_, at) => `f${at}()\n`).join(""))).toBe(
      runs.map(({ prints }) => prints).join(""),
    );
  });

  test("long texts stay whole", async () => {
    const code = `long = repeat("é" repeat("-", 79), 1000)
t_print(width(trim(" " long " ")), contains("a" long "b", long), contains(long, long "b"), ends_with("a" long, long), "")
found = captures(long "k=v" long, "(k)=(v)[^\\n]*")
t_print(width(found[0]), found[2], found.start)`;
    expect(await printed(code)).toBe("80000 1 0 1 80003 v 81000");
  });

  test("a group that would be cut is an error", async () => {
    const result = await printed('t_print(length(captures(repeat("a", 6000), "(a+)")[1]))');
    expect(result).toMatch(editor === "nedit-ng" ? /^6000$/ : /captures cannot give group 1/);
  });

  test("bytes that are not UTF-8 survive", async () => {
    const macro = builtWithStd(
      'text = read_file("latin")\nwrite_file(trim(text) width(text) code_of(trim(text)), "out")',
    );
    expect((await runInNedit({ editor, macro, files: { latin: " \xe9a " } })).files.out).toBe("\xe9a4233");
  });

  test("documents and lines", async () => {
    const code =
      "new()\nnames = documents()\nt_print(names[], name_of(names[1]), $file_name, line_text(4), line_end(0))";
    expect(await printed(code, { input: toBytes("é\nb→\n") })).toBe("2 doc.txt doc.txt b→ 2");
  });

  test("2,000 lines are sorted", async () => {
    const rows = Array.from({ length: 2000 }, (_, at) => `line ${(at * 7919) % 2000}`);
    const code = 't_print(join(sort(lines(get_range(0, $text_length))), "\\n"))';
    expect(await printed(code, { input: `${rows.join("\n")}\n` })).toBe(rows.toSorted().join("\n"));
  });

  test("files with other parts and another version of it work together", async () => {
    // Another version has other names, since they come from its text.
    const other = builtWithStd("define old_name(path) { return name_of(path) }")
      .replace(/(?<=nmac_std_name_of_)\w+/g, "0123456789ab")
      .replace('"/"', '":"');
    const files = { "a.nm": builtWithStd("define new_name(path) { return trim(name_of(path)) }"), "b.nm": other };
    const code =
      'load_macro_file("a.nm")\nload_macro_file("b.nm")\nt_print(new_name("a:b/ c"), old_name("a:b/c"), extension_of("a/b.c"))';
    expect(await printed(code, { files })).toBe("c b/c c");
  });
});
