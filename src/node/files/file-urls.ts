// As in node:url, but also for names that are not UTF-8, such as file:///caf%E9.nm.
import { fileURLToPath, pathToFileURL } from "node:url";
import { fromBytes, hasStrayBytes, toBytes } from "../../text/bytes.ts";
import { resolve } from "./file-system.ts";

/** Throws if it is not the URL of a local file. */
export function pathOfFileUrl(url: string): string {
  // Each byte passes as the character of its number.
  const widened = new URL(url).href.replace(/%[89a-f][\da-f]/gi, (escaped) =>
    encodeURIComponent(String.fromCharCode(Number.parseInt(escaped.slice(1), 16))),
  );
  return fromBytes(fileURLToPath(widened));
}

export function fileUrlOf(path: string): string {
  const absolute = resolve(path);
  if (!hasStrayBytes(absolute)) return pathToFileURL(absolute).href;
  const escaped = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `file://${toBytes(absolute).replace(/[^\w/.~-]/g, escaped)}`;
}
