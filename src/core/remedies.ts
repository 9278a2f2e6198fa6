import type { MachineOptions } from "../engine/machine.ts";

/** The options of the command that give a macro what it lacks. */
export const COMMAND_REMEDIES: MachineOptions["remedies"] = {
  access: "--sandbox denies files, the shell and the environment",
  answer: "use --answer",
  settings: "name your editor's settings with --config",
};

/** For a macro file whose strings change as it is read. */
export const ENCODING_REMEDY = "--encoding bytes reads it as NEdit does";
