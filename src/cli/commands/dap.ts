import { DebugAdapter } from "../../dap/adapter.ts";
import { isTerminal } from "../../node/files/descriptors.ts";
import { type Command, SUCCESS, UsageError } from "../command.ts";
import { sayNotice } from "../terminal.ts";

export const command: Command = {
  usage: "",
  description:
    "Serves the Debug Adapter Protocol on standard input and output. An editor starts it; see docs/debugging.md.",
  options: [],
  examples: [["nmac dap", "the command to give your editor's debugger"]],
  run(operands) {
    if (operands.length > 0) throw new UsageError("dap takes no files; the editor's launch request names them");
    if (isTerminal(0)) sayNotice("waiting for an editor's messages on standard input; Ctrl+D ends this");
    // A macro that is still running would keep the process alive without its client.
    process.stdin.on("end", () => setImmediate(() => process.stdout.write("", () => process.exit())));
    new DebugAdapter().start(process.stdin, process.stdout);
    return SUCCESS;
  },
};
