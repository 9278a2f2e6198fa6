import * as v from "valibot";
import { once } from "../../analysis/remembered.ts";
import { sameName } from "../../editor/settings/menu-names.ts";
import { Source } from "../../syntax/source.ts";
import { type Bytes, fromBytes, toBytes } from "../../text/bytes.ts";
import { didYouMean } from "../../text/spelling.ts";
import { ruleIds } from "../../tools/lint/index.ts";
import { itemNameProblem } from "../../tools/menus/menu-item.ts";
import { readShortcut, shortcutProblem } from "../../tools/menus/shortcut.ts";
import { FileError } from "../files/file-error.ts";
import { dirname, join } from "../files/paths.ts";
import type { System } from "../files/system.ts";
import type { Project, ProjectItem } from "./project.ts";
import { ITEM_SCHEMA, PROJECT_SCHEMA } from "./schema.ts";
import { type Path, YamlPlaces } from "./yaml-places.ts";

type Fields = v.InferOutput<typeof PROJECT_SCHEMA>;

function nearest(word: string, names: readonly string[]): string {
  return didYouMean(word, names) ?? `there are ${names.join(", ")}`;
}

function pathOf(issue: v.BaseIssue<unknown>): Path {
  return (issue.path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
}

function isUnknownKey(issue: v.BaseIssue<unknown>): boolean {
  return issue.expected === "never";
}

function describeIssue(issue: v.BaseIssue<unknown>): string {
  const path = pathOf(issue);
  const last = path.at(-1);
  const owner = path.length > 1 ? ITEM_SCHEMA : PROJECT_SCHEMA;
  // valibot takes a list for an object with the keys 0, 1 and so on.
  if (typeof last === "string" && Array.isArray(issue.path?.at(-1)?.input))
    return `${owner === ITEM_SCHEMA ? "each entry of menu" : "its content"} must be ${owner.message}`;
  if (isUnknownKey(issue)) return `unknown key ${last}; ${nearest(String(last), Object.keys(owner.entries))}`;
  if (typeof last === "string" && issue.input === undefined)
    return `${owner === ITEM_SCHEMA ? "a menu item" : "a project"} needs a ${last}`;
  const subject = last === undefined ? "its content" : typeof last === "number" ? `each entry of ${path[0]}` : last;
  if (issue.type === "string" && issue.input !== undefined)
    return `${subject} must be text, so put it in quotes or in a block after |`;
  const isShown = issue.input !== undefined && typeof issue.input !== "object";
  return `${subject} must be ${issue.message}${isShown ? `; it is ${JSON.stringify(issue.input)}` : ""}`;
}

function fieldsOf(yaml: YamlPlaces): Fields {
  const result = v.safeParse(PROJECT_SCHEMA, yaml.value ?? {});
  if (result.success) return result.output;
  // A mistyped key also shows as a missing one.
  const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
  throw yaml.errorAt(pathOf(issue), describeIssue(issue));
}

function readItem(
  yaml: YamlPlaces,
  { menu, editors }: Fields,
  item: Fields["menu"][number],
  index: number,
): ProjectItem {
  const at = (key: string): Path => ["menu", index, key];
  const name = toBytes(item.name);
  const isRepeated = menu.slice(0, index).some((other) => other.in === item.in && sameName(toBytes(other.name), name));
  const nameProblem = isRepeated ? `an item above is also named ${item.name}` : itemNameProblem(name);
  if (nameProblem !== undefined) throw yaml.errorAt(at("name"), nameProblem);
  const shortcut = item.key === undefined ? undefined : readShortcut(item.key);
  if (typeof shortcut === "string") throw yaml.errorAt(at("key"), shortcut);
  const keyProblem = shortcut && editors.map((editor) => shortcutProblem(shortcut, editor)).find(Boolean);
  if (keyProblem !== undefined) throw yaml.errorAt(at("key"), keyProblem);

  const code: Bytes = toBytes(item.run).replaceAll("\r\n", "\n");
  const offsets = once(() => yaml.offsetsOf(at("run"), code));
  return {
    name,
    shortcut,
    needsSelection: item.selection,
    menu: item.in,
    run: new Source(`${yaml.source.name} (${fromBytes(name)})`, code.endsWith("\n") ? code : `${code}\n`),
    keyPlace: yaml.placeOf(at("key")),
    locate(span) {
      const moved = (offset: number): number => offsets()[Math.min(offset, code.length)] ?? 0;
      const start = moved(span.start);
      return { ...span, start, end: span.end > span.start ? moved(span.end - 1) + 1 : start };
    },
  };
}

/** Throws a FileError that names the line of the first mistake. */
export function readProject(system: System, path: string): Project {
  const { text } = system.readText(path);
  if (text.includes("\0")) throw new FileError("read", path, "it holds NUL bytes; save it as UTF-8");
  const yaml = new YamlPlaces(new Source(path, text.replace(/\r\n?/g, "\n")));
  const fields = fieldsOf(yaml);
  const { name, main, ignore } = fields;
  const encoding = fields.encoding && system.encodingNamed(fields.encoding);
  if (fields.encoding && !encoding) throw yaml.errorAt(["encoding"], `unknown encoding ${fields.encoding}`);
  for (const [index, rule] of ignore.entries())
    if (!ruleIds.includes(rule))
      throw yaml.errorAt(["ignore", index], `${rule} is not a rule; ${nearest(rule, ruleIds)}`);
  const folder = dirname(path);
  return {
    source: yaml.source,
    folder,
    name,
    main: main === undefined || main.startsWith("/") ? main : join(folder, main),
    editors: [...new Set(fields.editors)],
    testAs: [...new Set(fields["test-as"])],
    encoding,
    ignore,
    menu: fields.menu.map((item, index) => readItem(yaml, fields, item, index)),
  };
}
