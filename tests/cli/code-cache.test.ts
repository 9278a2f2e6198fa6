import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, NMAC } from "./nmac.ts";

test("the first run makes the code cache, and one that V8 refuses does no harm", () => {
  const install = folderWith();
  for (const name of ["nmac.cjs", "run.cjs"]) copyFileSync(join(dirname(NMAC), name), install.path(name));
  // No package can be found from this folder, so a plain run needs none.
  const run = () =>
    spawnSync(process.execPath, [install.path("nmac.cjs"), "run", "-e", "t_print(6 * 7)"], {
      env: {},
      encoding: "utf8",
    });
  expect(run()).toMatchObject({ status: 0, stdout: "42", stderr: "" });
  const caches = install.list().filter((name) => name.includes(".cache"));
  expect(caches).toEqual([expect.stringContaining(process.version)]);
  expect(run()).toMatchObject({ status: 0, stdout: "42", stderr: "" });
  install.write(caches[0] as string, install.read(caches[0] as string).slice(0, 100));
  expect(run()).toMatchObject({ status: 0, stdout: "42", stderr: "" });
});
