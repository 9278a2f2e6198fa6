import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { NMAC, nmac } from "./cli/nmac.ts";

test("the examples pass their tests, which run every line of them", () => {
  const { status, stdout } = nmac(["test", "--coverage", "--timeout", "100", "examples"]);
  expect(status, stdout).toBe(0);
  expect(stdout).toMatch(/total +100%/);
});

test.each([
  ["fmt", "--check"],
  ["check", "--strict"],
])("nmac %s %s finds nothing in the examples", (...args) => {
  expect(nmac([...args, "examples"])).toMatchObject({ status: 0, stdout: "" });
});

const macros = readdirSync("examples").filter((name) => name.endsWith(".nm"));

test.each(macros)("the command lines at the top of %s have an effect", (name) => {
  const lines = readFileSync(`examples/${name}`, "utf8").match(/(?<=^# {3}nmac ).*/gm) ?? [];
  expect(lines).not.toEqual([]);
  for (const line of lines) {
    const output = execFileSync("sh", ["-c", `"$0" "$1" ${line}`, process.execPath, NMAC], { encoding: "utf8" });
    expect(output).not.toBe("");
    expect(output).not.toBe(readFileSync(line.split(" ").at(-1) ?? "", "utf8"));
  }
});
