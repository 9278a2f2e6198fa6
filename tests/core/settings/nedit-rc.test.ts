import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError } from "../../../src/core/files/file-error.ts";
import { parseNeditRc } from "../../../src/core/settings/nedit-rc.ts";

const RC = String.raw`! a comment that ends in a backslash \
nedit.tabDistance: 3
NEdit*emulateTabs:	2
xterm.insertTabs: False
*autoWrap: Newline
nedit.tabDistance: 4
nedit.wordDelimiters: \ \\\101
nedit.macroCommands: \
	Braces>In text@C@C++:Ctrl+B:b:R: {\n\
		# a } and a " in a comment\n\
		if (1) {\n\
			insert_string("} \\" #\\\n\
		!")\n\
		}\n\
	}\n\
	Short:::: {beep()}\n
nedit.shellCommands: \
	sort:::EXS:\n\
		sort -t: -k2\n\
	count::c:IDL:\n\
		wc\n
nedit.languageModes: 	Notes:.txt README:"^To:":None:Continuous:5:-1:"""-":\n\
	Old:.old::::
nedit.styles: 	Loud:red/yellow:Bold Italic
`;

test("preferences", () => {
  expect(parseNeditRc(RC, "rc").preferences).toEqual({
    tabDistance: 4,
    emulatedTabDistance: 2,
    wrap: "auto",
    rows: 25,
    scrollBarRows: 1,
    wordDelimiters: " \\A",
  });
});

test("a macro ends at its own closing brace, and loses the file's indentation", () => {
  expect(parseNeditRc(`nedit.fileVersion: 5.6\n${RC}`, "rc").menus?.macro).toEqual([
    {
      name: "Braces>In text@C@C++",
      command: '# a } and a " in a comment\nif (1) {\n\tinsert_string("} \\" #\\\n!")\n}\n',
      needsSelection: true,
      file: "rc",
    },
    { name: "Short", command: "beep()\n", needsSelection: false, file: "rc" },
  ]);
});

test("shell items", () => {
  expect(parseNeditRc(RC, "rc").menus?.shell).toMatchObject([
    {
      name: "sort",
      command: "sort -t: -k2",
      input: "either",
      output: "document",
      replacesInput: true,
      savesFirst: true,
    },
    { name: "count", command: "wc", input: "selection", output: "dialog", replacesInput: false, reloadsAfter: true },
  ]);
});

test("language modes and styles", () => {
  const { languageModes: [notes, old] = [], styles } = parseNeditRc(RC, "rc");
  expect(notes).toMatchObject({
    name: "Notes",
    endings: [".txt", "README"],
    recognition: "^To:",
    preferences: {
      autoIndent: "off",
      wrap: "continuous",
      tabDistance: 5,
      wordDelimiters: '"-',
    },
  });
  expect(notes.preferences).not.toHaveProperty("emulatedTabDistance");
  expect(old).toEqual({ name: "Old", endings: [".old"], preferences: {} });
  expect(styles?.get("Loud")).toEqual({ color: "red", background: "yellow", bold: true, italic: true });
});

test.each([
  ["\nnedit.languageModes: A:.a::::wide", 'rc:2: languageModes: in the mode "A", "wide" is not a whole number'],
  ["nedit.languageModes: A:.a::Often", 'rc:1: languageModes: in the mode "A", "Often" is not one of None, Auto'],
  ["nedit.macroCommands: A:::: {\\nbeep()", 'rc:1: macroCommands: the macro of "A" lacks its closing }'],
  ["nedit.macroCommands: A:::: beep()", 'the macro of "A" does not start with {'],
  ["nedit.shellCommands: sort", 'expected name:accelerator:mnemonic:flags: at "sort"'],
  ["define f {\n}", "it holds no NEdit settings"],
])("%j is refused", (text, reason) => {
  expect(() => parseNeditRc(text, "rc")).toThrow(reason);
});

test("a damaged file gives settings or a FileError", () => {
  const damage = fc.tuple(fc.nat(RC.length), fc.nat(20), fc.constantFrom("", "\\", ":", '"', "{", "\n"));
  fc.assert(
    fc.property(damage, ([at, length, text]) => {
      try {
        expect(parseNeditRc(RC.slice(0, at) + text + RC.slice(at + length), "rc").menus).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        expect(String(error)).not.toMatch(/undefined|Cannot read/);
      }
    }),
    { seed: 3, numRuns: 500 },
  );
});
