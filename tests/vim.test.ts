import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "./cli/nmac.ts";

const RUNTIME = fileURLToPath(new URL("../editors/vim", import.meta.url));
const hasVim = spawnSync("vim", ["--version"], { encoding: "utf8" }).stdout?.includes("+syntax");

/** Each «» holds the first character of a token and its group. */
const MARKED = String.raw`«Include:i»nclude «Include:s»td
«Define:d»efine «Function:p»ad(«:t»ext, «Field:.»width = «Number:8», «Operator:.»..) { «Comment:#» a "«Todo:T»ODO
    «Repeat:f»or (key, value «Operator:o»f «Argument:$»args) «Statement:r»eturn «Call:l»ength(«Global:$»cursor)
    «Repeat:d»o { «Statement:d»elete a[1] } «Repeat:w»hile (k «Operator:i»n «Argument:$»1)
    «:o»f = «:d»o «:i»nclude x«:1» a.«Field:i»f «Call:d»elete()
    s = «String:"»«String:#» «Escape:\»" «Swallowed:\». «Escape:\»\" «:x» "\
«String:x»" «:x»
}
`;

test.skipIf(!hasVim)("Vim knows the file type, and colours each kind of token", () => {
  const expected = [];
  const lines = MARKED.split("\n").map((line, row) => {
    let dropped = 0;
    return line.replace(/«(\w*):(.)»/g, (whole, group, character, at) => {
      expected.push({ place: `${row + 1}, ${at - dropped + 1}`, group: group && `neditMacro${group}` });
      dropped += whole.length - 1;
      return character;
    });
  });
  const groups = expected.map(({ place }) => `synIDattr(synID(${place}, 1), "name")`);
  const folder = folderWith({
    "m.nm": lines.join("\n"),
    vimrc: `set nocompatible\nlet &runtimepath = ${JSON.stringify(RUNTIME)} . "," . $VIMRUNTIME\nfiletype plugin on\nsyntax on\n`,
    "ask.vim": `call writefile([&commentstring, ${groups.join(", ")}], "groups")\nquit!\n`,
  });
  spawnSync("vim", ["-u", "vimrc", "-i", "NONE", "-n", "-es", "-S", "ask.vim", "m.nm"], {
    cwd: folder.root,
    timeout: 30_000,
  });
  const [comment, ...found] = folder.read("groups").split("\n");
  expect(comment).toBe("# %s");
  expect(expected.map(({ place }, at) => ({ place, group: found[at] }))).toEqual(expected);
});
