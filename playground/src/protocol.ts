// What the page and its workers say to each other. Offsets count the UTF-16 units of ordinary strings.
import type { Dialog, DialogAnswer, EngineOptions, Resumption } from "../../src/index.ts";

export interface Range {
  from: number;
  to: number;
}

export interface Problem extends Range {
  severity: "error" | "warning";
  message: string;
}

export interface RunRequest {
  macro: string;
  text: string;
  selection: Range;
  as: EngineOptions["as"];
  /** With this, the macro can stop on its way. */
  debugging?: { breakpoints: number[]; stopsOnEntry: boolean } | undefined;
}

export interface ShownVariable {
  name: string;
  shown: string;
  children: ShownVariable[];
}

/** A macro that has stopped. Its frames come innermost first. */
export interface Stopped {
  error: string | undefined;
  text: string;
  frames: { name: string; line: number; variables: ShownVariable[] }[];
  globals: ShownVariable[];
  document: ShownVariable[];
}

export type Control =
  { kind: "resume"; how: Resumption } | { kind: "pause" } | { kind: "breakpoints"; lines: number[] };

export interface RunResult {
  text: string;
  milliseconds: number;
  failure?: { report: string; message: string; line?: number; column?: number };
}

export type ToRunner = ({ kind: "run" } & RunRequest) | { kind: "answer"; answer: DialogAnswer } | Control;

export type FromRunner =
  | { kind: "print"; text: string }
  | { kind: "dialog"; dialog: Dialog }
  | ({ kind: "stopped" } & Stopped)
  | ({ kind: "done" } & RunResult);

export interface Suggestion {
  label: string;
  boost: number;
  detail?: string;
  info?: string;
  apply?: string;
}

/** The functions of the worker that reads macros without running them. */
export interface Analyses {
  problems(macro: string): Problem[];
  suggestions(macro: string, offset: number): { from: number; options: Suggestion[] };
  help(macro: string, offset: number): (Range & { usage: string; text: string }) | undefined;
  /** Undefined if the macro has a syntax error. */
  formatted(macro: string): string | undefined;
  plainCode(macro: string): { code: string | undefined; notes: string[] };
}

export interface AnalysisRequest {
  id: number;
  name: keyof Analyses;
  args: unknown[];
}

export interface AnalysisReply {
  id: number;
  result?: unknown;
  error?: string;
}
