import { unknownCommand } from "../../node/batch/menu-command.ts";
import type { Plan } from "../../node/batch/plan.ts";
import { macroEncoding } from "../../node/files/real-files.ts";
import { fromBytes } from "../../text/bytes.ts";
import { UsageError } from "../command.ts";
import { sayNotice } from "../terminal.ts";

/** Adds the editor settings that `--config` names to a plan. Throws a UsageError or a FileError. */
export async function configured(plan: Plan, path: string): Promise<Plan> {
  const { readConfiguration } = await import("../../node/settings/configuration.ts");
  const { settings, autoload } = await readConfiguration(path, macroEncoding(plan.encoding), sayNotice);
  const problem = "menuItem" in plan.macro ? unknownCommand(settings.menus, plan.macro.menuItem) : undefined;
  if (problem !== undefined) throw new UsageError(fromBytes(problem));
  return { ...plan, settings, libraries: autoload ? [autoload, ...plan.libraries] : plan.libraries };
}
