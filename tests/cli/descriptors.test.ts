import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";
import { script } from "./shell-script.ts";

test("every name of a descriptor adds to the log behind it", () => {
  const names = [
    "/dev/fd/2",
    "/proc/self/fd/2",
    "/proc/thread-self/fd/2",
    "/dev/./stderr",
    "link",
    "fds/2",
    "/dev/fd/3",
  ];
  const code = names.map((name) => `write_file("w", "${name}")\nappend_file("a", "${name}")`).join("\n");
  const { stdout } = script(
    folderWith(),
    `ln -s /dev/stderr link; ln -s /dev/fd fds
    { echo before >&2; nmac run -e '${code}'; echo after >&2; } 2> log 3>&2; cat log`,
  );
  expect(stdout).toBe(`before\n${"wa".repeat(names.length)}after\n`);
});

test("what is saved there keeps its place in the output, also from threads", () => {
  const code = 't_print("<")\nsave_as("/dev/fd/1")\ninsert_string("+")\nsave()\nt_print(">")';
  const { stdout } = script(folderWith({ a: "a\n", b: "b\n" }), `nmac run -j 2 -e '${code}' a b > log; cat log`);
  expect(stdout).toBe("<a\n+a\n><b\n+b\n>");
});

test("build, test and repl add to the log too", () => {
  const { stdout } = script(
    folderWith({ "a.nm": "x = 1\n", "a.test.nm": "define test_a { return }" }),
    `{ echo before; nmac build a.nm -o /dev/stdout; nmac test --junit /dev/fd/1
       printf '1\nx = write_file("w", "/dev/stdout")\n2\n' | nmac repl; } > log; cat log; ls`,
  );
  expect(stdout).toMatch(/^before\nx = 1\na.test.nm\n.*<\/testsuites>\n\n1 passed\n1\nw2\na.nm\na.test.nm\nlog\n$/s);
});

test("a descriptor that is for reading, is closed or is Node's own takes nothing", () => {
  const code = 'for (n = 0; n < 40; n++) if (write_file("x", "/dev/fd/" n)) t_print(n)';
  const { stdout } = script(folderWith({ a: "input" }), `nmac run -e '${code}' < a; cat a`);
  expect(stdout).toBe("x12input");
});

test("a log that is written by its own name still gets what follows", () => {
  const { stdout } = script(folderWith(), `nmac run -e 'write_file("w", "log")' -e 'dialog("d")' 2>> log; cat log`);
  expect(stdout).toBe("wnmac: d\n");
});

test("a FILE that is named by a descriptor is edited in place", () => {
  const { stdout } = script(
    folderWith({ a: "long text" }),
    `nmac run -i -e 'replace_all("long ", "")' /dev/fd/3 3<> a; cat a`,
  );
  expect(stdout).toBe("text");
});
