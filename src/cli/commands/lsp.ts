import { serve } from "../../lsp/server.ts";
import { isTerminal } from "../../node/files/descriptors.ts";
import { type Command, SUCCESS, UsageError } from "../command.ts";
import { sayNotice } from "../terminal.ts";

export const command: Command = {
  usage: "[--stdio]",
  description:
    "Serves the Language Server Protocol on standard input and output. An editor starts it; see docs/editors.md.",
  // Clients add these two by convention.
  options: [
    { flags: "--stdio", help: "use standard input and output, as is done anyway" },
    { flags: "--clientProcessId <pid>", help: "end when this process does" },
  ],
  examples: [["nmac lsp", "the command to give your editor"]],
  run(operands) {
    if (operands.length > 0) throw new UsageError("lsp takes no files; the editor sends them");
    if (isTerminal(0)) sayNotice("waiting for an editor's messages on standard input; Ctrl+D ends this");
    serve();
    return SUCCESS;
  },
};
