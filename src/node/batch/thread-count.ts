import { availableParallelism } from "node:os";
import { keepToThemselves } from "../../analysis/routines.ts";
import { ownIndentMacros } from "../../editor/settings/smart-indent.ts";
import type { Program } from "../../syntax/tree.ts";
import { statSync } from "../files/file-system.ts";
import { addressSpaceLeft, THREAD_ADDRESS_SPACE } from "../process/memory-limit.ts";
import type { Plan } from "./plan.ts";

/** A thread takes some 100 ms to start and warm up. On small files the threads only queue for the folder. */
const [WORTH_THREADS, SMALL_FILE] = [16 << 20, 32 << 10];
const MOST_THREADS_UNASKED = 8;
const FILES_MEASURED = 100;

function usualSize(files: readonly string[]): number {
  const sample = files.filter((_, at) => at % Math.ceil(files.length / FILES_MEASURED) === 0);
  try {
    return sample.reduce((sum, path) => sum + statSync(path).size, 0) / sample.length;
  } catch {
    return 0;
  }
}

/** Unasked, threads run only a macro whose runs cannot see each other, and only on enough text to repay them. */
export function threadCount(plan: Plan, programs: readonly Program[], jobs: number | undefined): number {
  const { files, macro, settings } = plan;
  if (files.length < 2 || files.includes("-") || plan.traces || plan.profiles) return 1;
  const isAllSeen = !("menuItem" in macro) && ownIndentMacros(settings?.smartIndent).length === 0;
  const size = jobs === undefined && isAllSeen && keepToThemselves(programs) ? usualSize(files) : 0;
  const pays = size >= SMALL_FILE && size * files.length >= WORTH_THREADS;
  const wanted = jobs ?? (pays ? Math.min(availableParallelism(), MOST_THREADS_UNASKED) : 1);
  return wanted === 1 ? 1 : Math.min(wanted, files.length, Math.floor(addressSpaceLeft() / THREAD_ADDRESS_SPACE));
}
