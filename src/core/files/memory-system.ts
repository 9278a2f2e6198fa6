import type { FileFormat } from "../../editor/document.ts";
import { asFolder } from "../../editor/paths.ts";
import type { Bytes } from "../../text/bytes.ts";
import { toBytes } from "../../text/bytes.ts";
import { unframe } from "../../text/framing.ts";
import { join, resolve } from "./paths.ts";
import type { System } from "./system.ts";
import { locateInclude } from "./system.ts";
import type { DecodedText, TextForm } from "./text-form.ts";
import { PLAIN_FORM } from "./text-form.ts";

const MARK = "\xef\xbb\xbf";
const LINE_ENDS: Readonly<Record<FileFormat, string>> = { unix: "\n", dos: "\r\n", macintosh: "\r" };

function decode(content: Bytes, encoding = "utf-8"): DecodedText {
  const mark = encoding === "utf-8" && content.startsWith(MARK) ? MARK : "";
  const { text, lineEnd } = unframe(content.slice(mark.length));
  const format = lineEnd === "\n" ? "unix" : lineEnd === "\r" ? "macintosh" : "dos";
  return { text, form: { encoding, mark, format } };
}

function encode(text: Bytes, { mark, format }: TextForm): Bytes {
  return mark + text.replaceAll("\n", LINE_ENDS[format]);
}

/**
 * A system of these UTF-8 files, whose paths start at `/`. What is written stays in memory. It has no shell, and cannot
 * stop a macro at a time limit.
 */
export function memorySystem(given: Readonly<Record<string, string>>): System {
  const identityOf = (path: string): string => resolve("/", path);
  const files = new Map(Object.entries(given).map(([path, text]) => [identityOf(path), toBytes(text)]));
  const write = (path: string, content: Bytes): undefined => void files.set(identityOf(path), content);
  const namesIn = (folder: string): string[] => {
    const prefix = asFolder(identityOf(folder));
    const inner = [...files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inner.map((path) => path.slice(prefix.length).replace(/\/.*/s, "")))];
  };
  const system: System = {
    directory: "/",
    home: "/",
    loginShell: undefined,
    isMac: false,
    getenv: () => undefined,
    kindOf: (path) => (files.has(identityOf(path)) ? "file" : namesIn(path).length > 0 ? "folder" : undefined),
    list: (folder) =>
      namesIn(folder).map((name) => {
        const isFile = files.has(identityOf(join(folder, name)));
        return { name, isFile: () => isFile, isDirectory: () => !isFile, isSymbolicLink: () => false };
      }),
    read: (path) => files.get(locateInclude(system, path)) ?? "",
    readText: (path, encoding) => ({ path, ...decode(system.read(path), encoding) }),
    identityOf,
    stampOf: (path) => files.get(identityOf(path)),
    writeGenerated: write,
    encodingNamed: (name) => ["utf-8", "bytes"].find((known) => known === name.toLowerCase()),
    decode,
    encode,
    host: ({ directory }) => ({
      files: {
        directory,
        read: system.read,
        write,
        append: (path, content) => write(path, (files.get(identityOf(path)) ?? "") + content),
        readText(path) {
          const { text, form } = system.readText(path);
          return { text, format: form.format, writable: true };
        },
        writeText: (path, { text, format }) => write(path, encode(text, { ...PLAIN_FORM, format })),
      },
    }),
    finishesInTime(_, work) {
      work();
      return true;
    },
  };
  return system;
}
