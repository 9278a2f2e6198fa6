export interface Settings {
  readonly target: "nedit" | undefined;
  /** Libraries, as for `--load`. */
  readonly load: readonly string[];
  readonly ignore: readonly string[];
}

function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Reads `{ target, load, ignore }`, bare or under `nmac`. Undefined if the client sent none of them. */
export function readSettings(sent: unknown): Settings | undefined {
  const values = isRecord(sent) && isRecord(sent.nmac) ? sent.nmac : sent;
  if (!isRecord(values) || (values === sent && !["target", "load", "ignore"].some((key) => key in values)))
    return undefined;
  return {
    target: values.target === "nedit" ? "nedit" : undefined,
    load: strings(values.load),
    ignore: strings(values.ignore),
  };
}
