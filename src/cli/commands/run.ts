import { type Command, UsageError } from "../command.ts";

export const command: Command = {
  usage: "[options] [MACRO.nm | -e CODE...] [FILE...] [-- ARG...]",
  description: "Runs a macro once for each FILE.",
  options: [],
  examples: [["nmac run tidy.nm notes.txt", "run a macro on a file"]],
  run() {
    throw new UsageError("run needs the engine, which is not built yet");
  },
};
