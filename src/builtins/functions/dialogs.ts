import { joinPath } from "../../editor/paths.ts";
import { Fault } from "../../runtime/fault.ts";
import { toBytes } from "../../text/bytes.ts";
import { splitLines } from "../../text/pieces.ts";
import { action, builtin, type Effect, type Routine } from "../declare/builtin.ts";
import { optional, options, rest, text } from "../declare/parameters.ts";
import { ask, askText } from "../host/ask.ts";

const MAX_CONTROL_CODE = 255;

/** The action `NAME_dialog`, which asks for the first argument of the action `NAME`. */
function asking(target: string, kind: "string" | "filename", prompt: string, ...effects: Effect[]): Routine {
  const name = `${target}_dialog`;
  return action({
    name,
    aliases: [name.replaceAll("_", "-")],
    summary: `Asks for the argument of \`${target}\`, then does that action.`,
    parameters: [options()],
    effects: ["outside", ...effects],
    *steps(context, options) {
      const answer = yield* askText(context, name, kind, prompt);
      if (answer !== undefined) yield* context.call(target, [answer, ...options]);
    },
  });
}

export const dialogBuiltins = [
  builtin({
    name: "dialog",
    summary: "Shows a message, and returns the number, from 1, of the button chosen; 0 if none was.",
    parameters: [text("message"), rest(text("buttons"))],
    effects: ["outside"],
    returns: "integer",
    tooFew: "dialog subroutine called with no arguments",
    *steps(context, message, buttons) {
      return (yield* ask(context, "dialog", { kind: "message", message, buttons })).button;
    },
  }),
  builtin({
    name: "string_dialog",
    summary: "Asks for a line of text and returns it. The button goes to `$string_dialog_button`.",
    parameters: [text("message"), rest(text("buttons"))],
    effects: ["outside"],
    returns: "text",
    tooFew: "string_dialog subroutine called with no arguments",
    *steps(context, message, buttons) {
      const answer = yield* ask(context, "string_dialog", { kind: "string", message, buttons });
      context.results.stringDialogButton.value = answer.button;
      return answer.text;
    },
  }),
  builtin({
    name: "list_dialog",
    summary: 'Asks for one of some lines and returns it, or "". The button goes to `$list_dialog_button`.',
    parameters: [text("message"), text("lines"), rest(text("buttons"))],
    effects: ["outside"],
    returns: "text",
    tooFew: "list_dialog subroutine called with no message, string or arguments",
    *steps(context, message, lines, buttons) {
      if (lines === "") throw new Fault("list_dialog subroutine called with empty list data");
      const items = splitLines(lines).filter((line) => line !== "");
      const answer = yield* ask(context, "list_dialog", { kind: "list", message, buttons, items });
      context.results.listDialogButton.value = answer.button;
      return answer.text;
    },
  }),
  builtin({
    name: "filename_dialog",
    summary: 'Asks for a file and returns its full path, or "" if cancelled. The mode is "exist" or "new".',
    parameters: [
      optional(text("title")),
      optional(text("mode")),
      optional(text("directory")),
      optional(text("filter")),
      optional(text("name")),
    ],
    returns: "text",
    effects: ["outside"],
    tooMany: "filename_dialog called with too many arguments. Expects at most 5 arguments.",
    *steps(context, title = "Choose file", mode = "exist", directory = "") {
      if (mode !== "exist" && mode !== "new")
        throw new Fault("Invalid value for mode in filename_dialog", 'the modes are "exist" and "new"');
      const answer = yield* askText(context, "filename_dialog", "filename", title);
      if (answer === undefined) return "";
      const start = context.host.files?.directory;
      const path = directory === "" ? answer : joinPath(directory, answer);
      return start === undefined ? path : joinPath(toBytes(start), path);
    },
  }),
  asking("open", "filename", "Open file", "runsMacros"),
  asking("save_as", "filename", "Save file as", "runsMacros"),
  asking("include_file", "filename", "Include file"),
  asking("load_macro_file", "filename", "Load macro file", "runsMacros"),
  asking("find", "string", "String to find"),
  asking("goto_line_number", "string", "Go to line, or line and column"),
  asking("mark", "string", "Letter of the mark"),
  asking("goto_mark", "string", "Letter of the mark"),
  asking("filter_selection", "string", "Shell command to filter the selection"),
  asking("execute_command", "string", "Shell command"),
  action({
    name: "replace_dialog",
    aliases: ["replace-dialog"],
    summary: "Asks what to find and what to put there, then replaces the next match, all, or those in the selection.",
    parameters: [options()],
    effects: ["outside"],
    *steps(context, options) {
      const pattern = yield* askText(context, "replace_dialog", "string", "String to find");
      if (pattern === undefined) return;
      const buttons = ["Replace", "All", "Selection", "Cancel"];
      const answer = yield* ask(context, "replace_dialog", { kind: "string", message: "Replace with", buttons });
      const target = ["replace", "replace_all", "replace_in_selection"][answer.button - 1];
      if (target !== undefined) yield* context.call(target, [pattern, answer.text, ...options]);
    },
  }),
  action({
    name: "revert_to_saved_dialog",
    summary: "Asks for confirmation, then does `revert_to_saved`.",
    parameters: [],
    effects: ["outside"],
    *steps(context) {
      const { name, modified } = context.document;
      const message = modified ? `Discard changes to ${name}?` : `Reload ${name}?`;
      const buttons = ["OK", "Cancel"];
      const { button } = yield* ask(context, "revert_to_saved_dialog", { kind: "message", message, buttons });
      if (button === 1) yield* context.call("revert_to_saved", []);
    },
  }),
  action({
    name: "control_code_dialog",
    aliases: ["control-code-dialog"],
    summary: "Asks for a number from 0 to 255, and inserts that byte.",
    parameters: [],
    effects: ["edits", "outside", "runsMacros"],
    *steps(context) {
      const answer = yield* askText(context, "control_code_dialog", "string", "Character code");
      if (answer === undefined) return;
      const code = /^\s*0[0-7]+\s*$/.test(answer) ? Number.parseInt(answer, 8) : Number(answer);
      if (Number.isInteger(code) && code >= 0 && code <= MAX_CONTROL_CODE)
        yield* context.call("insert_string", [String.fromCharCode(code)]);
      else context.warn(`control_code_dialog needs a number from 0 to ${MAX_CONTROL_CODE}, not ${answer}`);
    },
  }),
];
