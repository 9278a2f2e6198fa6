import * as v from "valibot";
import { EDITOR_NAMES } from "../../editor/editor-names.ts";
import { MENU_KINDS } from "../../tools/menus/menu-item.ts";
import { PROJECT_NAME, PROJECT_NAME_RULE } from "./project-name.ts";

// Each message completes the sentence "KEY must be …".

function described<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.SchemaWithPipe<readonly [Schema, v.DescriptionAction<v.InferOutput<Schema>, string>]> {
  return v.pipe(schema, v.description(description));
}

const text = v.pipe(v.string("text"), v.nonEmpty("text"));

export const ITEM_SCHEMA = v.strictObject(
  {
    name: described(text, "The item's name, with > between submenus and @ before each language mode."),
    run: described(text, "The macro code that the item runs."),
    key: v.optional(described(text, "The shortcut, such as Ctrl+Alt+A.")),
    selection: v.optional(described(v.boolean("true or false"), "Whether the item requires a selection."), false),
    in: v.optional(described(v.picklist(MENU_KINDS, MENU_KINDS.join(" or ")), "The menu that holds it."), "macro"),
  },
  "an item with a name and its run",
);

const editor = v.picklist(EDITOR_NAMES, `one of ${EDITOR_NAMES.join(", ")}`);

/** The shape of `nmac.yaml`. `npm run schema` writes it as a JSON Schema. */
export const PROJECT_SCHEMA = v.strictObject(
  {
    name: described(
      v.pipe(v.string("text"), v.regex(PROJECT_NAME, PROJECT_NAME_RULE)),
      "Names the project's files and items in the editor's settings.",
    ),
    main: v.optional(described(text, "The macro file that the editor loads, from the folder of nmac.yaml.")),
    editors: v.optional(
      described(
        v.pipe(v.array(editor, "a list, such as [nedit, xnedit]"), v.minLength(1, "a list of at least one editor")),
        "The editors that the project is for.",
      ),
      ["nedit"],
    ),
    "test-as": v.optional(
      described(
        v.array(editor, "a list, such as [nedit, nedit-ng]"),
        "The editors that nmac test also runs each test as.",
      ),
      [],
    ),
    encoding: v.optional(described(text, "The encoding of the macro files, instead of detecting it.")),
    ignore: v.optional(
      described(v.array(text, "a list, such as [unused-variable]"), "The rules that nmac check leaves out."),
      [],
    ),
    menu: v.optional(
      described(v.array(ITEM_SCHEMA, "a list of items, each of which starts with -"), "The items that nmac installs."),
      [],
    ),
  },
  "lines such as name: my-macros",
);
