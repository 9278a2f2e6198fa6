import { describe, expect, test } from "vitest";
import type { Settings } from "../../../src/editor/settings/settings.ts";
import { memoryFiles, runInMemory } from "../memory-host.ts";

const SOURCE = "one\ntwo \\ x\nthree\n";
const FIND = 'find_definition("k")\nfocus_window("last")\nt_print($file_name, get_selection())';

function find(tags: string, setup: Parameters<typeof runInMemory>[1] = {}) {
  const files = { tags, "f.c": SOURCE, "a/g.c": SOURCE, "b/h.c": SOURCE };
  return runInMemory(`load_tags_file("tags")\n${FIND}`, { ...setup, files });
}

describe("addresses that NEdit fails to find", () => {
  test.each([
    ["a pattern of the original format", "/^three$/", "three"],
    ["one with a DOS line end", "?^three$?\r", "three"],
    ["a doubled backslash", '/^two \\\\ x$/;"\tf', "two \\ x"],
    ["a semicolon in an extension field", '/one/;"\tsignature:(a; b)', "one"],
  ])("%s", (_name, address, selected) => expect(find(`k\tf.c\t${address}\n`).printed).toBe(`f.c ${selected}`));
});

describe("several matches", () => {
  const TWO = 'k\ta/g.c\t1\nk\tb/h.c\t/three/;"\nk\ta/g.c\t1\n';

  test("are a dialog, with the last first and no tag twice", () => {
    const dialogs = [];
    find(TWO, { host: { dialog: (dialog) => void dialogs.push(dialog) } });
    expect(dialogs).toMatchObject([{ kind: "list", items: ["/project/b/h.c: three", "/project/a/g.c:1"] }]);
  });

  test("take an answer", () => {
    expect(find(TWO, { answers: ["1"] }).printed).toBe("h.c three");
    expect(find(TWO, { answers: ["2"] }).printed).toBe("g.c one\n");
    expect(find(TWO, { answers: ["Cancel"] }).open).toEqual(["doc.txt"]);
    expect(find(TWO).error).toContain("nobody is there to answer");
  });

  test("are all offered without smart tags", () => {
    const tags = "k\tf.c\t1\nk\tf.c\t3\n";
    expect(find(tags).printed).toBe("f.c three\n");
    expect(find(tags, { settings: { tags: { smart: false } }, answers: ["2"] }).printed).toBe("f.c one\n");
  });

  test("of a calltip leave none if the user cancels", () => {
    const macro = 'load_tips_file("a:b")\nt_print(calltip("k", -1, "tipKey"), $calltip_ID)';
    const run = (answer: string) => runInMemory(macro, { files: { a: "k\n1\n", b: "k\n2\n" }, answers: [answer] });
    expect([run("2").printed, run("Cancel").printed]).toEqual(["1 1", "1 0"]);
  });
});

describe("what is not found is a warning", () => {
  test.each([
    ["j\tf.c\t1\n", '"k" not found in tags file'],
    ["k\t\t1\n", '"k" not found in tags file'],
    ["k\tgone.c\t1\n", "Could not open /project/gone.c: no such file"],
    ['k\tf.c\t/four/;"\n', "Definition for k not found in /project/f.c"],
  ])("%j", (tags, warning) => expect(find(tags)).toMatchObject({ error: undefined, warnings: [warning] }));

  test.each([
    ["gone.c\t1", "Could not open /project/gone.c: no such file"],
    ["f.c\t9", "/project/f.c is not long enough for the definition to be on line 9"],
    ["f.c\t/four/", "Definition for k not found in /project/f.c"],
  ])("for a calltip of %j", (tag, warning) => {
    const files = { tags: `k\t${tag}\n`, "f.c": SOURCE };
    const outcome = runInMemory('load_tags_file("tags")\nshow_tip("k")\nt_print($calltip_ID)', { files });
    expect(outcome).toMatchObject({ printed: "0", warnings: [warning] });
  });

  test("and the other files of a list are loaded", () => {
    const outcome = runInMemory(`load_tags_file("gone:tags")\n${FIND}`, {
      files: { tags: "k\tf.c\t1\n", "f.c": SOURCE },
    });
    expect(outcome.printed).toBe("f.c one\n");
    expect(outcome.warnings).toEqual(["Error reading ctags file /project/gone: no such file"]);
  });

  test("a faulty block of calltips is named once, with its line", () => {
    const files = { tips: "empty\n\n* language *\nNope\n\nk\ntip\n" };
    const { warnings } = runInMemory('load_tips_file("tips")\nshow_tip("k")\nshow_tip("k")', { files });
    expect(warnings).toEqual([
      '/project/tips:1: the block "empty" is empty',
      '/project/tips:4: there is no language mode "Nope"',
    ]);
  });
});

describe("the files of the settings", () => {
  const KNOWN = 't_print(calltip("k", -1, "tipKey"))\n';

  test("a relative tags file is also sought beside each opened file, unless they forbid it", () => {
    const files = { "a/tags": "k\tg.c\t1\n", "a/g.c": SOURCE };
    const run = (tags: Settings["tags"]) =>
      runInMemory(`${KNOWN}open("a/g.c")\n${KNOWN}`, { files, settings: { tags } });
    expect(run({ files: "gone:tags" })).toMatchObject({ printed: "01", warnings: [] });
    expect(run({ files: "tags", recheckRelative: false }).printed).toBe("00");
    expect(run({ files: "a/tags", recheckRelative: false }).printed).toBe("11");
  });

  test.each([
    ["", "0"],
    ['set_language_mode("C")', "1"],
    ['set_language_mode("C")\nset_language_mode("Plain")', "0"],
    ['set_language_mode("C")\nload_tips_file("tips")\nset_language_mode("Plain")', "1"],
    ['set_language_mode("C")\nunload_tips_file("tips")', "0"],
    ['open("f.c")', "1"],
    ['open("f.c")\nfocus_window("last")\nclose()', "0"],
  ])("a mode's calltips after %j", (macro, known) => {
    const settings = { languageModes: [{ name: "C", endings: [".c"], preferences: {}, tipsFiles: "gone:tips" }] };
    const files = { tips: "k\ntip\n", "f.c": "" };
    expect(runInMemory(`${macro}\n${KNOWN}`, { files, settings })).toMatchObject({ printed: known, warnings: [] });
  });
});

test("an included calltips file may lie in another folder, or under the home folder", () => {
  const files = { tips: "* include *\na/tips\n~/tips\n", "a/tips": "k\n1\n", "home/tips": "j\n2\n" };
  const macro = 'load_tips_file("tips")\nt_print(calltip("k", -1, "tipKey"), calltip("j", -1, "tipKey"))';
  expect(runInMemory(macro, { files, host: { getenv: () => "/project/home" } }).printed).toBe("1 1");
});

test("the dialogs load the file that they are given", () => {
  const files = { tags: "k\tdoc.txt\t1\n", tips: "j\ntip\n" };
  const macro =
    'load_tags_file_dialog()\nload_tips_file_dialog()\nt_print(calltip("k", -1, "tipKey"), calltip("j", -1, "tipKey"))';
  expect(runInMemory(macro, { files, answers: ["tags", "tips"] }).printed).toBe("1 1");
});

test.each([
  ['load_tags_file("/elsewhere/tags")', {}],
  ['load_tags_file("tags")\nfind_definition("k")', { tags: "k\t../elsewhere/f.c\t1\n" }],
  ['load_tags_file("tags")\nshow_tip("k")', { tags: "k\t/elsewhere/f.c\t1\n" }],
  ['load_tips_file("tips")\nshow_tip("k")', { tips: "* include *\n/elsewhere/tips\n" }],
])("a file that the host denies stops %j", (macro, files) => {
  expect(runInMemory(macro, { files }).error).toContain("may not use /elsewhere/");
});

test("a tags file is read again only when the host's stamp of it changes", () => {
  const disk = { tags: "k\tdoc.txt\t1\n", "doc.txt": "" };
  const memory = memoryFiles(disk);
  let reads = 0;
  const files = {
    ...memory,
    stamp: () => `${disk.tags.length}`,
    readText(path: string) {
      reads++;
      return memory.readText(path);
    },
  };
  const lookUps = 'find_definition("k")\nfind_definition("j")\n';
  const macro = `load_tags_file("tags")\n${lookUps}append_file("j\\tdoc.txt\\t1\\n", "tags")\n${lookUps}`;
  const { warnings } = runInMemory(macro, { host: { files } });
  expect([reads, warnings]).toEqual([2, ['"j" not found in tags file']]);
});
