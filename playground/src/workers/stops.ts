import type { DebugStop, Listing } from "../../../src/index.ts";
import type { ShownVariable, Stopped } from "../protocol.ts";

const [MOST_FRAMES, MOST_ENTRIES, MOST_VARIABLES] = [20, 100, 3000];

/** All that the page shows of a stop. It is sent at once, so it is cut to a size that a page can take. */
export function describeStop({ text, frames: stack }: DebugStop): Omit<Stopped, "text"> {
  let left = MOST_VARIABLES;
  const list = (listing: Listing | undefined, depth = 0): ShownVariable[] => {
    const page = listing?.page(0, depth === 0 || (left > 0 && depth < 5) ? MOST_ENTRIES : 0) ?? [];
    left -= page.length;
    const rest = (listing?.size ?? 0) - page.length;
    const variables = page.map(({ name, shown, children }) => ({ name, shown, children: list(children, depth + 1) }));
    return rest > 0 ? [...variables, { name: "…", shown: `${rest} more`, children: [] }] : variables;
  };
  const frames = stack.slice(0, MOST_FRAMES).map(({ name = "top level", line, scopes }) => {
    const [locals, args] = scopes();
    return { name, line, variables: [...list(locals), ...list(args)] };
  });
  const [, , globals, document] = stack[0]?.scopes() ?? [];
  return { error: text, frames, globals: list(globals), document: list(document) };
}
