import { remembered } from "../analysis/remembered.ts";
import { bracketPair } from "../editor/commands/brackets.ts";
import { highlightingOf } from "../editor/highlighting/highlighting.ts";
import { panesOf } from "../editor/layout/panes.ts";
import type { Workspace } from "../editor/workspace.ts";
import { MissingKey } from "../runtime/fault.ts";
import { ALL, always, type Call, type Difference, FORKS, MOTIF, NG, stopIf } from "./difference.ts";

/** Strings and comments, in the usual forms, that hold no bracket. */
const HARMLESS = /"[^"\n()[\]{}]*"|'[^'\n()[\]{}]*'|\/\*[^()[\]{}]*?\*\/|(?:\/\/|#|--)[^\n()[\]{}]*\n/g;
const STARTS_STYLE = /["'`#]|\/[/*]|\*\/|--/;

const tagState = remembered((_: Workspace) => ({ wasRead: false, isStale: false }));

function hasStockPatterns({ document, context }: Call): boolean {
  return highlightingOf(document, context.workspace.settings) === "stock";
}

/** Whether a bracket on the way might lie in a string or a comment. */
function passesStyles(call: Call): boolean {
  const { document } = call;
  const { buffer, preferences, cursor } = document;
  if (!hasStockPatterns(call) || !preferences.matchSyntaxBased) return false;
  const pair = bracketPair(document, {});
  if (pair === undefined && !/[()[\]{}]/.test(buffer.slice(document.clamp(cursor - 1), cursor))) return false;
  const ends = pair ? [pair.bracket, pair.partner] : [0, document.length];
  return STARTS_STYLE.test(buffer.slice(buffer.lineStart(Math.min(...ends)), Math.max(...ends)).replace(HARMLESS, ""));
}

export const SCREEN: readonly Difference[] = [
  {
    id: "highlighting",
    editors: ALL,
    what: "this depends on the editor's own highlight patterns, or on its screen's colours, which are not known here",
    atFault: (fault) => fault instanceof MissingKey && /^(back_)?rgb$/.test(fault.key),
    remedy:
      "`set_match_syntax_based(0)` matches brackets without it; `nmac test --editor` runs a test in the editor itself",
    example: 'set_language_mode("C")\ninsert_string("(\\")\\")")\nset_cursor_pos(1)\ngoto_matching()\nt_print($cursor)',
    calls: {
      "get_pattern_at_pos get_pattern_by_name get_style_at_pos": stopIf(hasStockPatterns),
      "goto_matching select_to_matching match": stopIf(passesStyles),
    },
  },
  {
    id: "highlighting-plain-text",
    editors: ALL,
    what: "turning highlighting on in plain text waits at a dialog",
    remedy: "set a language mode first",
    example: "set_highlight_syntax(1)",
    calls: {
      set_highlight_syntax: stopIf(
        (call) =>
          /^(Plain)?$/.test(call.document.preferences.languageMode) &&
          (call.args.length === 0 || (call.integer(0) ?? 0) !== 0),
      ),
    },
  },
  {
    id: "stock-smart-indent",
    editors: ALL,
    what: "typing runs the editor's own smart-indent macros, which are not known here",
    remedy: 'call `set_auto_indent("on")` first, or insert the text with `replace_range`',
    example: 'set_language_mode("C")\nset_auto_indent("smart")\ninsert_string("f()\\n{")\nnewline()',
    calls: {
      "newline newline_and_indent": stopIf(
        ({ document, context }) =>
          document.preferences.autoIndent === "smart" && context.workspace.smartIndent.macrosOf(document) === "stock",
      ),
    },
  },
  {
    id: "fonts",
    editors: FORKS,
    what: "the fonts, and so the sizes in pixels, are others",
    remedy: "go by `$wrap_margin` or `$n_display_lines`",
    example: "t_print($font_name)",
    calls: { "$font_name $font_name_bold $font_name_italic $font_name_bold_italic $display_width": stopIf(always) },
  },
  {
    id: "show-matching",
    editors: NG,
    what: '`$show_matching` says `"none"` and `"delimeter"`',
    remedy: 'test for `"range"`, or for both spellings',
    example: "t_print($show_matching)",
    prints: "delimeter",
    calls: {
      $show_matching(call) {
        const ours = call.proceed();
        return call.instead(ours === "off" ? "none" : ours === "delimiter" ? "delimeter" : ours, ours);
      },
    },
  },
  {
    id: "panes",
    editors: NG,
    what: "`focus_pane` leaves the macro in the pane where it was",
    remedy: "keep positions in variables or marks",
    example: 'insert_string("abc")\nsplit_pane()\nfocus_pane(2)\nt_print($active_pane)',
    calls: { focus_pane: stopIf(({ document }) => panesOf(document).count > 1) },
  },
  {
    id: "tags",
    editors: NG,
    what: "`find_definition` with a name aborts the editor, and tags, calltips files and the options of `calltip` work otherwise",
    remedy: "give `calltip` only a text, and try the rest with `nmac test --editor`",
    example: 'find_definition("main")',
    refuses: { "find_definition show_tip": always, calltip: ({ args }) => args.length > 1 },
  },
  {
    id: "unloaded-tags",
    editors: MOTIF,
    what: "an unloaded tags or calltips file is still found once it has been looked into",
    remedy: "do not count on a key being gone",
    example:
      'write_file("k\\ntip\\n", "t")\nload_tips_file("t")\ncalltip("k", -1, "tipKey")\nunload_tips_file("t")\nt_print(calltip("k", -1, "tipKey"))',
    calls: {
      "unload_tags_file unload_tips_file"({ context }) {
        const state = tagState(context.workspace);
        state.isStale ||= state.wasRead;
      },
      "calltip show_tip find_definition"(call) {
        if (call.name === "calltip" && !call.args.some((each) => each === "tipKey" || each === "tagKey")) return;
        const state = tagState(call.context.workspace);
        if (state.isStale) call.stop();
        state.wasRead = true;
      },
    },
  },
];
