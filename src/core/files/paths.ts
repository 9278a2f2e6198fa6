// The parts of node:path that are needed above `node/`.

export function basename(path: string): string {
  return /([^/]*)\/*$/.exec(path)?.[1] ?? "";
}

export function dirname(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, "").replace(/\/?[^/]*$/, "") || (path.startsWith("/") ? "/" : ".");
}

export function join(...parts: readonly string[]): string {
  const path = parts.filter((part) => part !== "").join("/");
  const root = path.startsWith("/") ? "/" : "";
  const steps: string[] = [];
  for (const step of path.split("/"))
    if (step === ".." && (root !== "" || (steps.length > 0 && steps.at(-1) !== ".."))) steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  return root + steps.join("/") || ".";
}

/** `path` as seen from the absolute folder `from`. */
export function resolve(from: string, path: string): string {
  return join(path.startsWith("/") ? "" : from, path);
}

/** The way from the absolute folder `from` to `path`. */
export function relative(from: string, path: string): string {
  const stepsOf = (each: string): string[] => resolve(from, each).split("/").filter(Boolean);
  const [here, there] = [stepsOf("."), stepsOf(path)];
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  return [...here.slice(shared).fill(".."), ...there.slice(shared)].join("/");
}
