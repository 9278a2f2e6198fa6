import { append } from "../../analysis/model/indexed-body.ts";
import type { MacroFile } from "../../analysis/model/macro-file.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import type { Comment } from "../../syntax/tree.ts";
import { fromBytes } from "../../text/bytes.ts";
import { didYouMean } from "../../text/spelling.ts";

const DIRECTIVE = /^#+[ \t]*nmac-ignore(-file)?(?=[ \t:]|$)/;
const WHOLE_FILE = 0;

/**
 * The `# nmac-ignore RULE, … -- reason` comments of a file. One that follows code covers its line, one on a line of its
 * own covers the next line of code, and `nmac-ignore-file` covers the file. Without a rule, it covers all of them.
 */
export class Silencing {
  /** Names in such comments that are no rule. */
  readonly mistakes: Diagnostic[] = [];
  private readonly rulesByLine = new Map<number, string[][]>();

  constructor(
    private readonly file: MacroFile,
    private readonly ruleIds: readonly string[],
  ) {
    for (const comment of file.program.comments) {
      const [directive, wholeFile] = DIRECTIVE.exec(comment.text) ?? [];
      if (directive === undefined) continue;
      const rules = this.readRules(comment, directive.length);
      for (const line of wholeFile ? [WHOLE_FILE] : this.coveredLines(comment)) append(this.rulesByLine, line, rules);
    }
  }

  covers(rule: string, { start }: Span): boolean {
    return [WHOLE_FILE, this.file.source.lineAt(start)].some((line) =>
      this.rulesByLine.get(line)?.some((rules) => rules.length === 0 || rules.includes(rule)),
    );
  }

  private readRules(comment: Comment, from: number): string[] {
    const [list = ""] = comment.text.slice(from).split(/\s--(?:\s|$)/, 1);
    return Array.from(list.matchAll(/[^\s,:]+/g), ({ 0: bytes, index }) => {
      const id = fromBytes(bytes);
      const start = comment.start + from + index;
      if (!this.ruleIds.includes(id))
        this.mistakes.push({
          start,
          end: start + bytes.length,
          rule: "unknown-rule",
          severity: "warning",
          message: `${id} is not a rule that can be silenced`,
          hint: didYouMean(id, this.ruleIds) ?? "put ` -- ` before a reason",
        });
      return id;
    });
  }

  /** Lines that a backslash joins count as one, since no comment can stand between them. */
  private coveredLines(comment: Comment): number[] {
    const { source } = this.file;
    const text = (line: number): string => this.file.textOf(source.lineSpan(line));
    let first = source.lineAt(comment.start);
    while (source.lineSpan(first).end < source.text.length && /^[ \t]*(?:#|$)/.test(text(first))) first++;
    while (first > 1 && text(first - 1).endsWith("\\")) first--;
    const lines = [first];
    for (let line = first; text(line).endsWith("\\"); ) lines.push(++line);
    return lines;
  }
}
