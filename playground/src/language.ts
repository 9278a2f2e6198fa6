import { indentService, indentUnit, StreamLanguage } from "@codemirror/language";
import type { Extension } from "@codemirror/state";

/** With a third part, a token counts only after such text on its line. */
const TOKENS: [pattern: RegExp, style: string | null, after?: RegExp][] = [
  [/^#.*/, "comment"],
  [/^\d+/, "number"],
  [/^\$\w+/, "variableName.special"],
  [/^\.\.\./, null],
  [/^\.[a-z]\w*/i, "propertyName"],
  [/^(?:break|continue|define|delete|else|for|if|in|return|while)\b/, "keyword"],
  [/^of\b/, "keyword", /\bfor\s*\(\s*(?:[$\w]+\s*,\s*)?[$\w]+\s+$/],
  [/^do(?=\s*\{)/, "keyword", /(?:^|[){]|\belse)\s*$/],
  [/^do(?=\s*(?:#|$))/, "keyword", /(?:^|\belse)\s*$/],
  [/^include(?=\s*"|\s+std\b)/, "keyword", /^\s*$/],
  [/^std\b/, "keyword", /^\s*include\s+$/],
  [/^\w+(?=\s*[({])/, "variableName.function"],
  [/^\w+/, null],
];

const colouring = StreamLanguage.define({
  startState: () => ({ inString: false }),
  token(stream, state): string | null {
    if (state.inString || stream.eat('"')) {
      stream.match(/^(?:\\.|[^"\\])*/);
      // A backslash at the end of the line continues the string.
      state.inString = stream.next() === "\\";
      return "string";
    }
    const before = stream.string.slice(0, stream.pos);
    const token = TOKENS.find(([pattern, , after]) => stream.match(pattern, false) && (after?.test(before) ?? true));
    if (token) stream.match(token[0]);
    else stream.next();
    return token?.[1] ?? null;
  },
  languageData: {
    commentTokens: { line: "#" },
    closeBrackets: { brackets: ["(", "[", "{", '"'] },
    indentOnInput: /^\s*}$/,
    wordChars: "$",
  },
});

const INDENT = 4;

const indentation = indentService.of((context, position) => {
  const line = context.lineAt(position, 1);
  let above = line;
  do {
    if (above.from === 0) return 0;
    above = context.lineAt(above === line && context.simulatedBreak === line.from ? line.from : above.from - 1, -1);
  } while (above.text.trim() === "");
  const opens = /[{([]\s*$/.test(above.text);
  const closes = /^\s*[})\]]/.test(context.textAfterPos(position, 1));
  return Math.max(0, context.lineIndent(above.from, 1) + INDENT * (Number(opens) - Number(closes)));
});

export const macroLanguage: Extension = [colouring, indentation, indentUnit.of(" ".repeat(INDENT))];
