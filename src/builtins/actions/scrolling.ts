import { action, type Routine, variable } from "../declare/builtin.ts";
import { optional, text } from "../declare/parameters.ts";

// NEdit passes over a missing or wrong argument of these actions without a word.

function vertical(name: string, direction: 1 | -1): Routine {
  return action({
    name,
    aliases: [name.replace("_", "-")],
    summary: `${direction > 0 ? "Raises" : "Lowers"} \`$top_line\` by a number of "lines" or "pages". The cursor stays.`,
    support: "harmless",
    parameters: [optional(text("count")), optional(text("unit"))],
    run({ document }, count = "", unit = "lines") {
      const rows = unit.startsWith("page") ? document.viewport.height : unit.startsWith("line") ? 1 : 0;
      document.viewport.scrollBy(direction * rows * (Number.parseInt(count, 10) || 0));
    },
  });
}

function sideways(name: string): Routine {
  return action({
    name,
    summary: "Does nothing. No variable tells how far the window is scrolled sideways.",
    support: "harmless",
    parameters: [optional(text("pixels"))],
    run() {},
  });
}

export const scrollingBuiltins = [
  vertical("scroll_down", 1),
  vertical("scroll_up", -1),
  action({
    name: "scroll_to_line",
    aliases: ["scroll-to-line"],
    summary: "Makes a line `$top_line`, as far as the text fills the window. The cursor stays.",
    support: "harmless",
    parameters: [optional(text("line"))],
    run({ document: { viewport } }, argument = "") {
      const line = Number.parseInt(argument, 10);
      if (!Number.isNaN(line)) viewport.scrollBy(line - viewport.topRow);
    },
  }),
  sideways("scroll_left"),
  sideways("scroll_right"),
  variable({
    name: "$top_line",
    summary: "The first line that the window would show, counting wrapped rows as lines.",
    support: "harmless",
    returns: "integer",
    read: ({ document }) => document.viewport.topRow,
  }),
];
