// The format of a conformance case, which tests/conformance/README.md describes. All strings here are byte strings.

/** What a macro did. */
export interface Outcome {
  prints: string;
  /** The final document, if the macro finished and changed it. */
  text?: string;
  /** The message of the run-time error, or `SYNTAX_ERROR`. */
  error?: string;
}

export interface Case {
  macro: string;
  input: string;
  files: Record<string, string>;
  /** Runs our engine as `--encoding bytes` does. */
  bytes: boolean;
  /** Why NEdit is not asked about this case. */
  departs?: string;
  expected: Outcome;
}

/** Stands for any refusal to parse, because our syntax errors have their own wording. */
export const SYNTAX_ERROR = "syntax error";

const NO_FINAL_NEWLINE = "no final newline";
const BYTES = "encoding: bytes";
const NOTE = new RegExp(
  `^# (?:(?<key>input|file .+?|prints|text|error): (?<json>".*)|departs: (?<reason>.+)|(?<flag>${NO_FINAL_NEWLINE}|${BYTES}))$`,
  "s",
);

export function parseCase(contents: string): Case {
  const lines = contents.split("\n");
  let end = lines.length;
  while (end > 0 && (lines[end - 1] === "" || NOTE.test(lines[end - 1] ?? ""))) end--;
  const first = lines.findIndex((line, index) => index >= end && line !== "");
  if (first < 0) return { macro: contents, input: "", files: {}, bytes: false, expected: { prints: "" } };

  const values = new Map<string, string>();
  const reasons: string[] = [];
  const flags = new Set<string>();
  for (const line of lines.slice(first)) {
    const { key, json, reason, flag } = NOTE.exec(line)?.groups ?? {};
    if (key && json) values.set(key, (values.get(key) ?? "") + unquote(json));
    if (reason) reasons.push(reason);
    if (flag) flags.add(flag);
  }
  // One blank line sets the notes off from the macro.
  const macroLines = lines.slice(0, first > end ? first - 1 : first);
  const files = [...values].filter(([key]) => key.startsWith("file "));
  return {
    macro: macroLines.join("\n") + (flags.has(NO_FINAL_NEWLINE) || macroLines.length === 0 ? "" : "\n"),
    input: values.get("input") ?? "",
    files: Object.fromEntries(files.map(([key, value]) => [key.slice("file ".length), value])),
    bytes: flags.has(BYTES),
    departs: reasons.join(" ") || undefined,
    expected: { prints: values.get("prints") ?? "", text: values.get("text"), error: values.get("error") },
  };
}

export function formatCase({ macro, input, files, bytes, departs, expected }: Case): string {
  const unterminated = macro !== "" && !macro.endsWith("\n");
  const saysMore = expected.text !== undefined || expected.error !== undefined;
  const notes = [
    ...(unterminated ? [NO_FINAL_NEWLINE] : []),
    ...(bytes ? [BYTES] : []),
    ...(departs ? [`departs: ${departs}`] : []),
    ...valueNotes("input", input || undefined),
    ...Object.entries(files).flatMap(([name, contents]) => valueNotes(`file ${name}`, contents)),
    ...valueNotes("prints", expected.prints === "" && saysMore ? undefined : expected.prints),
    ...valueNotes("text", expected.text),
    ...valueNotes("error", expected.error),
  ];
  return `${macro}${unterminated ? "\n" : ""}\n${notes.map((note) => `# ${note}\n`).join("")}`;
}

/** One note for each line of the value. */
function valueNotes(key: string, value: string | undefined): string[] {
  return value === undefined ? [] : value.split(/(?<=\n)/).map((line) => `${key}: ${quote(line)}`);
}

// JSON cannot hold a byte that is not UTF-8, so byte XX is written as the lone surrogate \udcXX.
function quote(bytes: string): string {
  const text = Buffer.from(bytes, "latin1").toString("utf8");
  if (Buffer.from(text).toString("latin1") === bytes) return Buffer.from(JSON.stringify(text)).toString("latin1");
  return JSON.stringify(bytes).replace(/[\x80-\xff]/g, (byte) => `\\udc${byte.charCodeAt(0).toString(16)}`);
}

function unquote(json: string): string {
  const text: string = JSON.parse(Buffer.from(json, "latin1").toString("utf8"));
  return text.replace(/[^\x00-\x7f]/gu, (character) =>
    /[\udc80-\udcff]/u.test(character)
      ? String.fromCharCode(character.charCodeAt(0) - 0xdc00)
      : Buffer.from(character).toString("latin1"),
  );
}
