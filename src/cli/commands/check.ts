import { checkFiles } from "../../core/checking/check-files.ts";
import { type Project, projectAround } from "../../core/project/project.ts";
import { encodingNamed } from "../../node/files/encodings.ts";
import { nodeSystem } from "../../node/system.ts";
import { didYouMean } from "../../text/spelling.ts";
import { ruleIds } from "../../tools/lint/index.ts";
import { type FixOptions, fixFiles } from "../check/fixing.ts";
import { errorsIn, printJson, printText, summaryOf } from "../check/report.ts";
import { type Command, FAILURE, SUCCESS, UsageError } from "../command.ts";
import { chosenEditors } from "../editors.ts";
import { isOnTerminal, say, sayNotice, sayTrouble } from "../terminal.ts";

interface Options extends FixOptions {
  readonly fix?: boolean;
  readonly modernize?: boolean;
  readonly target?: "nedit";
  readonly editor?: readonly string[];
  readonly format?: "text" | "json";
  readonly load?: readonly string[];
  readonly config?: string;
  readonly strict?: boolean;
  readonly ignore?: readonly string[];
  readonly encoding?: string;
}

function validateFixing(
  paths: readonly string[],
  { fix, diff, unsafe, modernize, target, format, config }: Options,
): void {
  if (unsafe && !fix && !diff) throw new UsageError("--unsafe needs --fix or --diff");
  if (modernize && target) throw new UsageError("--modernize writes the syntax that --target nedit refuses");
  if (modernize && config !== undefined && paths.length === 0)
    throw new UsageError(
      "the editor reads the files of --config as they are, so --modernize needs a PATH, such as a copy",
    );
  if (format === "json" && (diff || (fix && paths.includes("-"))))
    throw new UsageError(`--format json cannot share standard output with ${diff ? "--diff" : "the mended macro"}`);
}

function validate(paths: readonly string[], { ignore = [], encoding, config }: Options, project?: Project): void {
  if (paths.length === 0 && config === undefined && project === undefined)
    throw new UsageError("check needs a file or a folder; . is the current one");
  if (encoding !== undefined && encodingNamed(encoding) === undefined)
    throw new UsageError(`unknown encoding ${encoding}`);
  const unknown = ignore.find((id) => !ruleIds.includes(id));
  if (unknown !== undefined)
    throw new UsageError(
      `${unknown} is not a rule; ${didYouMean(unknown, ruleIds) ?? `there are ${ruleIds.join(", ")}`}`,
    );
}

export const command: Command<Options> = {
  usage: "[options] [PATH...]",
  description:
    "Finds syntax errors and likely mistakes in macros, without running them. " +
    "A folder stands for the .nm files under it, and - for standard input. " +
    "In a project, the default is all of it, with its menu items.",
  options: [
    { flags: "--fix", help: "mend what can be mended without changing what a working macro does" },
    { flags: "--unsafe", help: "with --fix, also take the likely guesses, such as the nearest spelling" },
    { flags: "--modernize", help: "also find old code that the new syntax says better; with --fix, rewrite it" },
    { flags: "--diff", help: "change nothing; print what --fix would change as a unified diff" },
    { flags: "--target <editor>", help: "also report what NEdit 5.7 cannot load", choices: ["nedit"] },
    {
      flags: "--editor <name>",
      help: "nedit, xnedit or nedit-ng: also report what would differ there",
      repeatable: true,
    },
    { flags: "-l, --load <file>", help: "a library that is loaded before the macros", repeatable: true },
    { flags: "--config <path>", help: "an editor's settings, whose macros are known; with no PATH, they are checked" },
    { flags: "--strict", help: "let warnings give status 1 too" },
    { flags: "--ignore <rule>", help: "leave out a rule", repeatable: true },
    { flags: "--format <format>", help: "how to print the findings", choices: ["text", "json"] },
    { flags: "--encoding <name>", help: "read the files in this encoding" },
  ],
  examples: [
    ["nmac check .", "check every macro under this folder; they may call one another"],
    ["nmac check --fix --modernize --diff old.nm", "see what an old macro looks like in the new syntax"],
    ["nmac check -l strings.nm tidy.nm", "check a macro that relies on a library"],
    ["nmac check --editor nedit-ng tidy.nm", "find what would behave differently in NEdit-ng"],
    ["nmac check --config ~/.nedit", "check NEdit's autoload.nm, menus and smart indent"],
    ["nmac check --target nedit --strict autoload.nm", "make sure that a file is fit for NEdit itself"],
  ],
  isFilter: (given, { fix, diff }) => given.includes("-") && !!fix && !diff,
  async run(given, options) {
    const project = await projectAround(nodeSystem);
    validate(given, options, project);
    validateFixing(given, options);
    const { format, strict, fix, diff, unsafe } = options;
    const { notices, troubles, ...result } = await checkFiles(nodeSystem, {
      ...options,
      paths: given,
      project,
      encoding: options.encoding && encodingNamed(options.encoding),
      editors: options.editor && chosenEditors(options.editor, project),
      fixes: fix || diff ? (unsafe ? "all" : "safe") : undefined,
    });
    notices.forEach(sayNotice);
    troubles.forEach(sayTrouble);
    const reports = fix || diff ? fixFiles(result.reports, options) : result.reports;
    const found = reports.some(({ diagnostics }) => diagnostics.length > 0);
    if (format === "json") printJson(reports);
    else {
      for (const report of reports)
        printText(report, options.diff === true || (options.fix === true && given.includes("-")));
      if (found || (!process.exitCode && isOnTerminal("stderr"))) say(summaryOf(reports, !options.unsafe));
    }
    return (strict ? found : errorsIn(reports) > 0) ? FAILURE : SUCCESS;
  },
};
