import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { commands } from "../../src/cli/command-list.ts";
import { folderWith, nmac } from "./nmac.ts";

test("--version prints the package's version", () => {
  expect(nmac(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("--help lists every command, with examples and without colour", () => {
  const { status, stdout } = nmac(["--help"]);
  expect(status).toBe(0);
  for (const [name, { summary }] of Object.entries(commands))
    expect(stdout).toMatch(new RegExp(`${name} +${summary.slice(0, 10)}`));
  expect(stdout).toContain("Examples:");
  expect(stdout).not.toContain("\x1b");
});

test.each(Object.keys(commands))("%s --help shows its usage and examples", (name) => {
  const { status, stdout } = nmac([name, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage: nmac ${name}[^]*Examples:[^]*nmac ${name}`));
});

test("help COMMAND is COMMAND --help", () => {
  expect(nmac(["help", "run"])).toEqual(nmac(["run", "--help"]));
});

test.each([
  [["rnu"], "unknown command 'rnu' (Did you mean run?)"],
  [["help", "rnu"], "unknown command 'rnu'"],
  [["tidy.nm"], "nmac run tidy.nm"],
  [["run", "--no-such"], "unknown option '--no-such'"],
  [["run", "-x.txt"], "for the file, write ./-x.txt"],
])("nmac %j is wrong usage", (args, message) => {
  const { status, stdout, stderr } = folderWith({ "-x.txt": "" }).nmac(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/Try 'nmac (run )?--help'/);
});
