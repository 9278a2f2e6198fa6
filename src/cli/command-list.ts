import type { CommandEntry } from "./command.ts";

/** Every command, in the order of `nmac --help`. Each is loaded only when it is used. */
export const commands: Readonly<Record<string, CommandEntry>> = {
  run: { summary: "run a macro on files", load: () => import("./commands/run.ts") },
  build: { summary: "compile the new syntax for NEdit", load: () => import("./commands/build.ts") },
  check: { summary: "find mistakes in macros without running them", load: () => import("./commands/check.ts") },
  fmt: { summary: "format macro files", load: () => import("./commands/fmt.ts") },
  lsp: { summary: "serve editors as a language server", load: () => import("./commands/lsp.ts") },
  dap: { summary: "serve editors as a debugger", load: () => import("./commands/dap.ts") },
  test: { summary: "run the tests of macros", load: () => import("./commands/test.ts") },
  repl: { summary: "try the language line by line", load: () => import("./commands/repl.ts") },
  init: { summary: "start a project", load: () => import("./commands/init.ts") },
  install: { summary: "put a project into the editor", load: () => import("./commands/install.ts") },
  uninstall: { summary: "take a project out of the editor", load: () => import("./commands/uninstall.ts") },
};
