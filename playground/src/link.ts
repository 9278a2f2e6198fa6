// A link holds the macro and the document in its fragment, which browsers never send to a server.

export interface Draft {
  macro: string;
  text: string;
}

const PREFIX = "#macro=";
const MAX_MEGABYTES = 8;

export async function toFragment(draft: Draft): Promise<string> {
  const packed = new Blob([JSON.stringify(draft)]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = btoa(
    Array.from(new Uint8Array(await new Response(packed).arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""),
  );
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the fragment is not one of ours. Rejects if it is damaged. */
export async function fromFragment(fragment: string): Promise<Draft | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const packed = Uint8Array.from(
      atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")),
      (byte) => byte.charCodeAt(0),
    );
    const unpacked = new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream("deflate"));
    return parseDraft(await new Response(unpacked.pipeThrough(sizeLimit())).text());
  } catch (cause) {
    throw new Error(`This link is cut short, damaged or holds more than ${MAX_MEGABYTES} MB.`, { cause });
  }
}

export function parseDraft(json: string): Draft {
  const { macro, text }: Record<string, unknown> = JSON.parse(json);
  if (typeof macro !== "string" || typeof text !== "string") throw new TypeError("not a macro with its document");
  return { macro, text };
}

function sizeLimit(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, stream): void {
      size += chunk.length;
      if (size > MAX_MEGABYTES * 2 ** 20) throw new RangeError("too large");
      stream.enqueue(chunk);
    },
  });
}
