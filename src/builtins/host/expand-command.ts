import type { Document } from "../../editor/document.ts";
import type { Bytes } from "../../text/bytes.ts";
import { announceAllocation } from "../../text/memory.ts";
import { PIECE_BYTES } from "../../text/pieces.ts";

/** How a family of shells keeps a file's name in the variable `nmac_file`. */
interface Dialect {
  assign(name: Bytes): Bytes;
  /** The variable as part of one word, where `quote` is open, perhaps in a substitution within double quotes. */
  read(quote: string, isInQuotedSubstitution: boolean): Bytes;
}

const quoted = (text: Bytes): Bytes => `'${text.replaceAll("'", "'\\''")}'`;

const BOURNE: Dialect = {
  assign: (name) => `nmac_file=${quoted(name)}`,
  read: (quote) => (quote === '"' ? '$nmac_file""' : `${quote}"$nmac_file"${quote}`),
};

const C_SHELL: Dialect = {
  assign: (name) => `set nmac_file=${quoted(name).replace(/[!\n]/g, "\\$&")}`,
  read(quote, isInQuotedSubstitution) {
    const word = `${quote}\${nmac_file:q}${quote}`;
    // Double quotes would put the name into the substitution's code, so they pause here.
    return isInQuotedSubstitution ? `"${quoted(word)}"` : word;
  },
};

/**
 * Puts the document's full name for `%` and the cursor's line for `#`. Doubled, each stands for itself.
 * A name with anything that the shell would act on goes into a variable, so that it is never read as code.
 */
export function expandCommand(command: Bytes, document: Document, shell: Bytes = "sh"): Bytes {
  const dialect = /csh[^/]*$/.test(shell) ? C_SHELL : BOURNE;
  const name = document.path + document.name;
  const isPlain = /^[\w/.,+=@:\x80-\xff-]*$/.test(name);
  let assignment = "";
  let quote = "";
  /** The quote that each open `(` or backquote has set aside: a command substitution starts without one. */
  const outer: { closer: string; quote: string }[] = [];
  let escaped = -1;
  // `replace` holds all its matches at once.
  announceAllocation(command.length * 2 * PIECE_BYTES);
  const expanded = command.replace(/%%?|##?|\$\(|[\\'"`()]/g, (token, offset: number) => {
    if (token === "%") {
      if (isPlain) return name;
      assignment = `${dialect.assign(name)}; `;
      const word = dialect.read(
        quote,
        outer.some((each) => each.quote === '"'),
      );
      // A newline uses up a backslash, which would otherwise escape the quote.
      return (offset === escaped ? "\n" : "") + word;
    }
    if (token === "#") return `${document.buffer.lineAt(document.cursor)}`;
    if (token === "%%" || token === "##") return token.charAt(0);
    if (offset === escaped) return token;
    if (token === quote) quote = "";
    else if (quote === "'") return token;
    else if (token === "\\") escaped = offset + 1;
    else if (quote === "" && token === outer.at(-1)?.closer) quote = outer.pop()?.quote ?? "";
    else if (token === "`" || token === "$(" || (token === "(" && quote === "")) {
      outer.push({ closer: token === "`" ? "`" : ")", quote });
      quote = "";
    } else if (quote === "" && token !== ")") quote = token;
    return token;
  });
  return assignment + expanded;
}
