import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, NMAC } from "./nmac.ts";
import { isInstalled, script } from "./shell-script.ts";

const EDIT = `run -i --backup .orig -e 'insert_string(">")'`;
const SAVE = `run -e 'set_make_backup_copy(1)' -e 'insert_string(">")' -e`;

test.each(["save()", 'save_as("a")'])("the copy that %s makes has the file's mode, and replaces a link", (call) => {
  const { stdout } = script(
    folderWith({ a: "old\n", other: "other\n" }),
    `chmod 640 a; ln -s other a.bck; nmac ${SAVE} '${call}' a; stat -c '%a %F' a.bck; cat a a.bck other`,
  );
  expect(stdout).toBe("640 regular file\n>old\nold\nother\n");
});

test("the backup beside a link to a hidden file is private", () => {
  const { stdout } = script(
    folderWith({ "hidden/a": "" }),
    `chmod 700 hidden; chmod 644 hidden/a; ln -s hidden/a link; nmac ${EDIT} link; stat -c %a hidden/a link.orig`,
  );
  expect(stdout).toBe("644\n600\n");
});

test.runIf(isInstalled("strace"))("every draft of an existing file is born private, and follows no link", () => {
  const { stdout } = script(
    folderWith({ a: "old" }),
    `ln a twin; strace -o calls -e trace=openat "$NODE" "$NMAC" ${SAVE} 'save()' -i --backup .orig a; grep 'nmac-.*O_CREAT' calls`,
  );
  expect(stdout.trim().split("\n")).toEqual(Array(4).fill(expect.stringMatching(/O_EXCL.*, 0600\)/)));
});

describe.runIf(isInstalled("setfacl") && isInstalled("setfattr"))("access lists and attributes", () => {
  const SHOW = `show() { getfacl -cn "$1"; getfattr --only-values -n user.note "$1" 2> /dev/null; echo '|'; }`;
  const LISTED = "user::rw-\nuser:1234:rw-\ngroup::---\nmask::rw-\nother::---\n\nkept|\n";
  const PLAIN = "user::rw-\ngroup::r--\nother::---\n\n|\n";
  const prepare = (name: string) =>
    `${SHOW}; echo old > ${name}; chmod 600 ${name}; setfacl -m u:1234:rw ${name}; setfattr -n user.note -v kept ${name}`;

  test.each(["a", "d\xe9/caf\xe9"])("stay on %j and on its backups, and it is still replaced whole", (name) => {
    const { stdout } = script(
      folderWith(),
      `mkdir d\xe9; ${prepare(name)}; exec 3< ${name}; nmac ${EDIT} ${name}; nmac ${SAVE} 'save()' ${name}
      for suffix in "" .orig .bck; do show ${name}$suffix; done; cat ${name} - <&3`,
    );
    expect(stdout).toBe(`${LISTED.repeat(3)}>>old\nold\n`);
  });

  test("a folder's default list reaches only a new file", () => {
    const { stdout } = script(
      folderWith({ a: "old" }),
      `${SHOW}; chmod 640 a; setfacl -dm u:1234:rw .; nmac ${EDIT} -e 'write_file("", "new")' a
      show a; show a.orig; show new | grep -c 1234`,
    );
    expect(stdout).toBe(`${PLAIN}${PLAIN}1\n`);
  });

  test("without the optional library they stay too, and backups are private", () => {
    const folder = folderWith();
    for (const name of ["nmac.cjs", "run.cjs"]) copyFileSync(join(dirname(NMAC), name), folder.path(name));
    const { stdout } = script(
      folder,
      `${prepare("a")}; NODE_PATH= "$NODE" nmac.cjs ${EDIT} a; show a; show a.orig; cat a`,
    );
    expect(stdout).toBe(`${LISTED}user::rw-\ngroup::---\nother::---\n\n|\n>old\n`);
  });
});
