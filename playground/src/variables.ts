// The tab that shows a stopped macro, with the buttons that move it on.
import type { Resumption } from "../../src/index.ts";
import { create, element } from "./elements.ts";
import type { ShownVariable, Stopped } from "./protocol.ts";

const RESUMPTIONS: readonly Resumption[] = ["continue", "over", "in", "out"];

/** What the user has unfolded or folded stays so from one step to the next. */
const toggled = new Set<string>();

function folder(
  path: string,
  isOpenAtFirst: boolean,
  title: readonly (Node | string)[],
  variables: readonly ShownVariable[],
): HTMLElement {
  const rows = variables.map(({ name, shown, children }) => {
    const line = [create("span", "name", name), ` ${shown}`];
    return children.length > 0 ? folder(`${path} ${name}`, false, line, children) : create("div", "variable", ...line);
  });
  const details = create("details", "", create("summary", "", ...title), ...rows);
  details.open = isOpenAtFirst !== toggled.has(path);
  details.addEventListener("toggle", () => (details.open === isOpenAtFirst ? toggled.delete(path) : toggled.add(path)));
  return details;
}

export function onResume(resume: (how: Resumption) => void): void {
  for (const how of RESUMPTIONS) element(`resume-${how}`).addEventListener("click", () => resume(how));
}

/** Without a stop, the buttons rest. They keep the focus, so that the next step is one key away. */
export function showVariables(stop: Stopped | undefined, isRunning = false): void {
  for (const how of RESUMPTIONS) element(`resume-${how}`).setAttribute("aria-disabled", `${stop === undefined}`);
  element("variables-note").hidden = stop !== undefined || isRunning;
  if (isRunning) return;
  const section = (key: string, title: string, variables: readonly ShownVariable[], isOpen = true): HTMLElement =>
    folder(key, isOpen, [create("strong", "", title)], variables);
  const frames = stop?.frames.map(({ name, line, variables }, at) =>
    section(`${at} ${name}`, `${name}, line ${line}`, variables, at === 0),
  );
  const globals = stop?.globals.length ? [section("globals", "Globals", stop.globals)] : [];
  element("variables").replaceChildren(
    ...(frames ?? []),
    ...globals,
    ...(stop ? [section("document", "Document", stop.document)] : []),
  );
}
