import align from "../../examples/align.nm";
import markdownToc from "../../examples/markdown-toc.nm";
import rename from "../../examples/rename.nm";
import guide from "../../examples/samples/guide.md";
import letter from "../../examples/samples/letter.txt";
import settings from "../../examples/samples/settings.ini";
import stock from "../../examples/samples/stock.csv";
import sortLines from "../../examples/sort-lines.nm";
import wordFrequency from "../../examples/word-frequency.nm";
import dialogs from "../examples/dialogs.nm";
import tour from "../examples/tour.nm";
import type { Draft } from "./link.ts";

interface Example extends Draft {
  title: string;
}

export const FIRST_EXAMPLE: Example = { title: "The new syntax", macro: tour, text: letter };

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  { title: "Ask with dialogs", macro: dialogs, text: letter },
  { title: "Line up columns", macro: align, text: settings },
  { title: "Sort lines", macro: sortLines, text: stock },
  { title: "Rename by a table", macro: rename, text: letter },
  { title: "Count words", macro: wordFrequency, text: letter },
  { title: "Markdown contents", macro: markdownToc, text: guide },
];
