import type { Bytes } from "../../text/bytes.ts";
import type { EditorName } from "../editor-names.ts";
import type { LanguageMode, ModePreferences } from "./language-modes.ts";
import type { Sign } from "./signs.ts";

const PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";

function punctuationBut(wordCharacters: Bytes): Bytes {
  return [...PUNCTUATION].filter((character) => !wordCharacters.includes(character)).join("");
}

// Each mode's endings, settings and signs were observed in the running editors.

function mode(name: Bytes, endings: Bytes, preferences: ModePreferences = {}, recognition?: Sign): LanguageMode {
  return { name, endings: endings.split(" ").filter(Boolean), preferences, recognition };
}

function createModes(editor: EditorName): LanguageMode[] {
  const inXnedit = (added: LanguageMode): LanguageMode[] => (editor === "xnedit" ? [added] : []);
  const inNeditNg = (preferences: ModePreferences): ModePreferences => (editor === "nedit-ng" ? preferences : {});
  const likeC = { wordDelimiters: punctuationBut("$") };
  const unwrappedCode = { autoIndent: "on", wrap: "none" } as const;
  const bourneFiles = ".sh .bash .ksh .profile .bashrc .bash_logout .bash_login .bash_profile";
  return [
    mode("Ada", ".ada .ad .ads .adb .a"),
    mode("Awk", ".awk"),
    mode("C++", `.cc .hh .C .H .i .cxx .hxx .cpp ${editor === "nedit-ng" ? ".hpp" : ""} .c++`, likeC),
    mode("C", ".c .h", likeC),
    mode("CSS", "css", { ...unwrappedCode, wordDelimiters: punctuationBut("$-") }),
    mode("Csh", ".csh .cshrc .tcshrc .login .logout", {}, { interpreter: ["/bin/csh", "/bin/tcsh"] }),
    ...inXnedit(mode("Dockerfile", "")),
    mode("Fortran", ".f .f77 .for"),
    mode("Java", ".java"),
    mode("JavaScript", ".js"),
    mode("LaTeX", ".tex .sty .cls .ltx .ins .clo .fd"),
    mode("Lex", ".lex"),
    ...inXnedit(mode("Lua", ".lua")),
    mode("Makefile", "Makefile makefile .gmk", {
      wrap: "none",
      tabDistance: 8,
      emulatedTabDistance: 8,
      ...inNeditNg({ useTabs: true }),
    }),
    ...inXnedit(mode("Markdown", ".md .markdown .mdtxt .mdtext")),
    mode("Matlab", ".m .oct .sci"),
    mode("NEdit Macro", ".nm .neditmacro"),
    ...inXnedit(mode("OCaml", ".ml", { ...unwrappedCode, ...likeC, tabDistance: 8, emulatedTabDistance: 2 })),
    mode("Pascal", ".pas .p .int"),
    mode(
      "Perl",
      ".pl .pm .p5 .PL",
      { ...unwrappedCode, wordDelimiters: PUNCTUATION },
      { interpreter: [""], later: [["perl"]] },
    ),
    mode("PostScript", ".ps .eps .epsf .epsi", { wordDelimiters: "%()/<>[]{}" }, { lineStart: ["%!"] }),
    mode(
      "Python",
      ".py",
      { ...unwrappedCode, wordDelimiters: PUNCTUATION, ...inNeditNg({ useTabs: false }) },
      { lineStart: ["#!"], later: [["python"]] },
    ),
    mode(
      "Regex",
      ".reg .regex",
      { autoIndent: "off", wrap: "continuous" },
      { anywhere: [..."!#:=INin"].map((sign) => `(?${sign}`), gap: 1, later: [[")"]] },
    ),
    mode("SGML HTML", ".sgml .sgm .html .htm", {}, { anywhere: ["<html>"], ignoresCase: true }),
    mode("SQL", ".sql"),
    mode("Sh Ksh Bash", bourneFiles, {}, { interpreter: ["/"], later: [["bin/sh", "bin/bash", "bin/ksh", "bin/zsh"]] }),
    mode("Tcl", ".tcl .tk .itcl .itk", { autoIndent: "smart", wrap: "none" }),
    mode("VHDL", ".vhd .vhdl .vdl"),
    mode("Verilog", ".v"),
    mode(
      "XML",
      ".xml .xsl .dtd",
      { wrap: "none", wordDelimiters: "\"'()*+/<=>?|" },
      { anywhere: ["<?xml", "<!doctype"], ignoresCase: true },
    ),
    mode(
      "X Resources",
      ".Xresources .Xdefaults .nedit .pats nedit.rc",
      {},
      {
        lineStart: ["#", "!"],
        later: [
          ["app", "App", "x", "X"],
          ["defaults", "Defaults"],
        ],
      },
    ),
    mode("Yacc", ".y", likeC),
  ];
}

const modes: Partial<Record<EditorName, readonly LanguageMode[]>> = {};

/** The language modes of a fresh editor. */
export function stockLanguageModes(editor: EditorName = "nedit"): readonly LanguageMode[] {
  modes[editor] ??= createModes(editor);
  return modes[editor];
}
