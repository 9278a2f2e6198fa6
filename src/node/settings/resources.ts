import type { Bytes } from "../../text/bytes.ts";

export interface Resource {
  readonly value: Bytes;
  /** Where its name stands. */
  readonly line: number;
}

/** NEdit's own resources: `nedit.NAME`, `nedit*NAME` or `*NAME`, also under its class name and XNEdit's. */
const RESOURCE = /^[ \t]*(?:x?nedit[.*]|\*)(\w+)[ \t]*:/i;

function isContinued(line: Bytes): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

function unescaped(value: Bytes): Bytes {
  return value.replace(/\\([0-3][0-7][0-7]|.)/gs, (_escape, code: string) => {
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code, 8));
    return code === "n" ? "\n" : code;
  });
}

/** Reads the format of X resource files. Of two equal names the later counts; other programs' lines are skipped. */
export function parseResources(text: Bytes): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  const lines = text.split(/\r?\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let part = lines[index] ?? "";
    if (/^[ \t]*[!#]/.test(part)) continue;
    let entry = "";
    for (; isContinued(part); part = lines[++index] ?? "") entry += part.slice(0, -1);
    entry += part;
    const [head, name] = RESOURCE.exec(entry) ?? [];
    if (head !== undefined && name !== undefined)
      resources.set(name, { value: unescaped(entry.slice(head.length).replace(/^[ \t]+/, "")), line });
  }
  return resources;
}
