import { MacroArray } from "../../runtime/array.ts";
import type { Value } from "../../runtime/value.ts";
import type { Bytes } from "../../text/bytes.ts";
import { builtin, resultGlobal, variable } from "../declare/builtin.ts";
import { readText, rest, value } from "../declare/parameters.ts";

function printed(argument: Value): Bytes {
  return readText(argument, "t_print", "it cannot print an array; inspect(array), of `include std`, gives one as text");
}

export const languageBuiltins = [
  builtin({
    name: "t_print",
    summary: "Prints its arguments to standard output, with a space between them.",
    parameters: [value("text"), rest(value("more"))],
    tooFew: "Too few arguments to function t_print",
    // An argument is printed before the next one is checked.
    run(context, first, more) {
      context.print(printed(first) + (more.length > 0 ? " " : ""));
      more.forEach((argument, index) => {
        context.print(printed(argument) + (index < more.length - 1 ? " " : ""));
      });
    },
  }),
  variable({
    name: "$empty_array",
    summary: "An array without elements, the same as `{}`.",
    returns: "array",
    read: () => new MacroArray(),
  }),
  variable({
    name: "$sub_sep",
    summary: "The byte that joins the keys of `array[i, j]`.",
    returns: "text",
    read: () => "\x1c",
  }),
  variable({
    name: "$VERSION",
    summary: "The version of NEdit whose behaviour this is: 5007.",
    returns: "integer",
    read: () => 5007,
  }),
  resultGlobal({
    name: "$search_end",
    summary: "Where the last search's match ended, or 0 if it found none.",
    slot: "searchEnd",
  }),
  resultGlobal({
    name: "$read_status",
    summary: "1 if the last `read_file` succeeded, otherwise 0.",
    slot: "readStatus",
  }),
  resultGlobal({
    name: "$shell_cmd_status",
    summary: "The exit status of the last `shell_command`.",
    slot: "shellStatus",
  }),
  resultGlobal({
    name: "$string_dialog_button",
    summary: "The button, from 1, that closed the last `string_dialog`.",
    slot: "stringDialogButton",
  }),
  resultGlobal({
    name: "$list_dialog_button",
    summary: "The button, from 1, that closed the last `list_dialog`.",
    slot: "listDialogButton",
  }),
];
