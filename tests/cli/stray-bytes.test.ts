import { expect, test } from "vitest";
import { folderWith } from "./nmac.ts";
import { script } from "./shell-script.ts";

/** In a folder whose own name is Latin-1, with the file `caf\xe9`. */
const inLatinFolder = (text: string) =>
  script(folderWith(), `mkdir d\xe9 && cd d\xe9 && echo old > caf\xe9 || exit\n${text}`);

test("arguments, code and the environment keep their bytes", () => {
  const code = 't_print("\xe9", $1, $2, $args["\xfc"], getenv("V"), getenv("N\xe9"), string_dialog("?"))';
  const run = `"$NODE" "$NMAC" run -e '${code}' --arg \xfc=\xff --answer \xe0 -- \xe4\xc3\xa4 \xef\xbf\xbd`;
  expect(inLatinFolder(`env V=\x80 N\xe9=n ${run}`)).toEqual({
    stdout: "\xe9 \xe4\xc3\xa4 \xef\xbf\xbd \xff \x80 n \xe0",
    stderr: "",
  });
});

test("a macro reads, writes, opens and names such files", () => {
  const code = `t_print($file_name, substring($file_path, -3), read_file("caf\xe9"))
write_file("a", "w\xe9")
append_file("b", "w\xe9")
open("w\xe9")
focus_window("last")
set_make_backup_copy(1)
insert_string($file_name == "w\xe9")
save()
save_as("s\xe9")`;
  expect(inLatinFolder(`nmac run -e '${code}' caf\xe9; ls -A; cat s\xe9`)).toEqual({
    stdout: "caf\xe9 d\xe9/ old\ncaf\xe9\ns\xe9\nw\xe9\nw\xe9.bck\n1ab\n",
    stderr: "",
  });
});

test("the shell gets the folder, the command and the environment", () => {
  const code = 't_print(shell_command("basename $(pwd -P); echo $V; cat caf\xe9", ""))';
  expect(inLatinFolder(`export V=\xe9; nmac run -e '${code}' caf\xe9`).stdout).toBe("d\xe9\n\xe9\nold\n");
});

test("threads edit such files in the sandbox, through links too, and the diff names them", () => {
  const { stdout, stderr } = inLatinFolder(`echo old > h\xe4; ln h\xe4 twin; echo old > t\xf6; ln -s t\xf6 l\xf6
    nmac run -i --diff --backup .\xe9 --sandbox -j 2 -e 'insert_string(length(read_file($file_name)))' caf\xe9 h\xe4 l\xf6 | grep +++
    cat caf\xe9 twin t\xf6 caf\xe9.\xe9; stat -c %a%h caf\xe9 caf\xe9.\xe9 | uniq | wc -l; ls -A | grep -c nmac`);
  expect([stdout, stderr]).toEqual(["+++ b/caf\xe9\n+++ b/h\xe4\n+++ b/t\xf6\n4old\n4old\n4old\nold\n1\n0\n", ""]);
});

test("messages name them exactly", () => {
  const { stderr } = inLatinFolder(`echo 'load_macro_file("n\\xe9")' > m\xe9.nm
    nmac run m\xe9.nm caf\xe9 n\xf6; nmac run -e 'dialog("\xe4")'`);
  expect(stderr).toMatch(/^m\xe9\.nm:1:1: error: Error reading macro file n\xe9: .*running on caf\xe9\n/s);
  expect(stderr).toMatch(/cannot read n\xf6: no such file or folder\nnmac: \xe4\n$/);
});

test("the tools find, read and write them", () => {
  const { stdout, stderr } = inLatinFolder(`mkdir s\xe9; echo 'define test_a { t_print( 1 ) }' > s\xe9/\xe4.test.nm
    nmac fmt .; nmac build s\xe9/\xe4.test.nm -o \xf6.out; head -1 \xf6.out
    nmac test --junit r\xe9/\xe9.xml; grep -o 'classname="[^"]*"' r\xe9/\xe9.xml
    echo 'nowhere()' > \xfc.nm; nmac check . 2> /dev/null | grep -ac '^\xfc.nm:1:1'
    echo '$text_length' | nmac repl caf\xe9`);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/^s\xe9\/\xe4\.test\.nm\ndefine test_a \{\ns\xe9\/\xe4\.test\.nm\n.*1 passed\n/s);
  expect(stdout).toMatch(/classname="s\xef\xbf\xbd\/\xef\xbf\xbd\.test\.nm"\n1\n4\n$/);
});
