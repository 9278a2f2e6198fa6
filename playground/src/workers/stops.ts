import type { Debugger, Stop } from "../../../src/engine/debug/debugger.ts";
import { type Listing, scopesOf } from "../../../src/engine/debug/variables.ts";
import type { Machine } from "../../../src/engine/machine.ts";
import type { ShownVariable, Stopped } from "../protocol.ts";

const [MOST_FRAMES, MOST_ENTRIES, MOST_VARIABLES] = [20, 100, 3000];

/** All that the page shows of a stop. It is sent at once, so it is cut to a size that a page can take. */
export function describeStop({ stack }: Debugger, machine: Machine, { text }: Stop): Omit<Stopped, "text"> {
  let left = MOST_VARIABLES;
  const list = (listing: Listing | undefined, depth = 0): ShownVariable[] => {
    const page = listing?.page(0, depth === 0 || (left > 0 && depth < 5) ? MOST_ENTRIES : 0) ?? [];
    left -= page.length;
    const rest = (listing?.size ?? 0) - page.length;
    const variables = page.map(({ name, shown, children }) => ({ name, shown, children: list(children, depth + 1) }));
    return rest > 0 ? [...variables, { name: "…", shown: `${rest} more`, children: [] }] : variables;
  };
  const frames = stack
    .slice(-MOST_FRAMES)
    .reverse()
    .map((activation) => {
      const [locals, args] = scopesOf(activation, machine);
      const { name = "top level", source, offset } = activation;
      return { name, line: source.lineAt(offset), variables: [...list(locals), ...list(args)] };
    });
  const [, , globals, document] = stack[0] ? scopesOf(stack[0], machine) : [];
  return { error: text, frames, globals: list(globals), document: list(document) };
}
