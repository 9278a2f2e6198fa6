import { firstSelectedSpan, selectedText } from "../../editor/selection/selected-text.ts";
import { action, builtin } from "../declare/builtin.ts";
import { text } from "../declare/parameters.ts";
import { expandCommand } from "../host/expand-command.ts";
import { putOutput, putOutputAtSelection, runFilter, runShell } from "../host/run-shell.ts";

export const shellBuiltins = [
  builtin({
    name: "shell_command",
    summary:
      "Runs a command on some input, and returns its output and errors. The exit status goes to `$shell_cmd_status`.",
    parameters: [text("command"), text("input")],
    effects: ["outside"],
    returns: "text",
    *steps(context, command, input) {
      const { output, status } = yield* runShell(context, "shell_command", command, input, true);
      context.results.shellStatus.value = status;
      return output;
    },
  }),
  action({
    name: "filter_selection",
    aliases: ["filter-selection"],
    summary: "Replaces the selection with what a command makes of it. If the command fails, the text stays.",
    parameters: [text("command")],
    effects: ["edits", "outside"],
    tooFew: "filter_selection requires shell command argument",
    *steps(context, command) {
      const { document } = context;
      const input = selectedText(document);
      if (input === "") return;
      const output = yield* runFilter(context, "filter_selection", command, input);
      if (output !== undefined) putOutputAtSelection(document, output);
    },
  }),
  action({
    name: "execute_command",
    aliases: ["execute-command"],
    summary:
      "Puts a command's output in place of the selection, or at the cursor. In the command, `%` is the file and `#` the line.",
    parameters: [text("command")],
    effects: ["edits", "outside"],
    tooFew: "execute_command requires shell command argument",
    *steps(context, command) {
      const { document } = context;
      const expanded = expandCommand(command, document, context.workspace.settings.shell);
      const { output } = yield* runShell(context, "execute_command", expanded, "", true);
      putOutputAtSelection(document, output);
    },
  }),
  action({
    name: "execute_command_line",
    aliases: ["execute-command-line"],
    summary: "Runs the selection, or the cursor's line, as a command, and puts the output on the next line.",
    parameters: [],
    effects: ["edits", "outside"],
    *steps(context) {
      const { document } = context;
      const { buffer, selection, cursor } = document;
      const span = selection.active
        ? firstSelectedSpan(document)
        : { start: buffer.lineStart(cursor), end: buffer.lineEnd(cursor) };
      const line = buffer.slice(span.start, span.end);
      const end = buffer.lineEnd(span.end);
      const expanded = expandCommand(line, document, context.workspace.settings.shell);
      const { output } = yield* runShell(context, "execute_command_line", expanded, "", true);
      document.replace(end, end, "\n");
      putOutput(document, end + 1, end + 1, output);
    },
  }),
];
