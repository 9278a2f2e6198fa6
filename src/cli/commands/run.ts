import type { Command } from "../command.ts";
import { SUCCESS } from "../command.ts";
import { jobsOf, makePlans } from "../run/make-plan.ts";
import { RUN_OPTIONS, type RunOptions } from "../run/options.ts";
import { runFiles } from "../run/run-files.ts";

export const command: Command<RunOptions> = {
  usage: "[options] [MACRO.nm | -e CODE... | --command NAME] [FILE | FOLDER]... [-- ARG...]",
  description:
    "Runs a macro once for each FILE, from a clean state, or once on an empty document. A FILE of - is standard " +
    "input. A FOLDER stands for the text files under it, without hidden ones and those that .gitignore names. " +
    "Each ARG reaches the macro as $1, $2 and so on. Without -i no file changes, unless the macro saves it.",
  options: RUN_OPTIONS,
  examples: [
    ["nmac run --print tidy.nm notes.txt", "show what a macro makes of a file"],
    [`nmac run --diff -e 'replace_all("<colour>", "color", "regex")' *.c`, "preview an edit of many files"],
    ["nmac run -i --backup .orig tidy.nm src/*.c", "edit files in place, and keep the originals"],
    ["nmac run --check --glob '*.{c,h}' tidy.nm .", "fail if the macro would change a C file under this folder"],
    ["nmac run -p wrap.nm --arg width=60 - < notes.txt", "filter standard input, with a named argument"],
    [`nmac run --config ~/.nedit --command 'Quote Mail Reply' -p mail.txt`, "run an item of your Macro menu"],
    ["nmac run --sandbox --timeout 10 -p theirs.nm notes.txt", "try a macro that you do not trust"],
  ],
  async run(operands, options, afterDashes) {
    const jobs = jobsOf(options);
    let status = SUCCESS;
    for (const plan of await makePlans(operands, options, afterDashes))
      status = Math.max(status, await runFiles(plan, options.together === true, jobs));
    return status;
  },
};
