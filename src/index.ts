export type {
  Dialog,
  DialogAnswer,
  Host,
  HostFiles,
  ShellRequest,
  ShellResult,
  TextFile,
} from "./builtins/host/host.ts";
export { FileError } from "./core/files/file-error.ts";
export { memorySystem } from "./core/files/memory-system.ts";
export type { System } from "./core/files/system.ts";
export {
  checkFiles,
  type EditorSettings,
  type ProjectDescription,
  readProject,
  readSettings,
  runTests,
  type TestOutcome,
} from "./core/index.ts";
export { createDebugger, createEngine, type EngineOptions } from "./core/running/engines.ts";
export type { EditorName } from "./editor/editor-names.ts";
export type { Resumption } from "./engine/debug/debugger.ts";
export type { DebugEngine, DebugStop, StoppedFrame } from "./engine/debug/session.ts";
export type { Listing } from "./engine/debug/variables.ts";
export type {
  Engine,
  HostFunction,
  MacroDocument,
  RunAsyncOptions,
  RunOptions,
} from "./engine/engine.ts";
export {
  MacroError,
  type MacroFrame,
  type MacroPosition,
  MacroRuntimeError,
  MacroSyntaxError,
} from "./engine/errors.ts";
export type { HostValue, MacroValue, NamedValues } from "./engine/host-values.ts";
export type { Node as SyntaxNode } from "./syntax/tree.ts";
export type { Completion, Description } from "./tools/assist/index.ts";
export { complete, hover } from "./tools/assist/on-text.ts";
export {
  type BuildDiagnostic,
  type BuildOptions,
  type BuildResult,
  build,
} from "./tools/build/index.ts";
export type { FindingFix } from "./tools/finding.ts";
export { format } from "./tools/format/index.ts";
export { type CheckOptions, check, type Finding, fix } from "./tools/lint/index.ts";
export { parse, type SyntaxTree } from "./tools/syntax-tree.ts";
