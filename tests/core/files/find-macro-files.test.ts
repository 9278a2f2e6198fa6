import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { findMacroFiles } from "../../../src/core/files/find-macro-files.ts";
import { nodeSystem } from "../../../src/node/system.ts";
import { folderWith } from "../../cli/nmac.ts";

test("a folder stands for its macro files, and any other path for itself", () => {
  const folder = folderWith({ "b.nm": "", "a/c.nm": "", "d.txt": "", ".git/e.nm": "", "node_modules/f.nm": "" });
  symlinkSync(".", folder.path("loop"));
  expect(
    findMacroFiles(nodeSystem, [folder.root, folder.path("b.nm"), folder.path("d.txt"), folder.path("gone")], {
      onError: expect.unreachable,
    }),
  ).toEqual(["a/c.nm", "b.nm", "d.txt", "gone"].map(folder.path));
});
