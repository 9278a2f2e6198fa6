export type {
  Dialog,
  DialogAnswer,
  Host,
  HostFiles,
  ShellRequest,
  ShellResult,
  TextFile,
} from "./builtins/host/host.ts";
export {
  createEngine,
  type Engine,
  type EngineOptions,
  type HostFunction,
  type MacroDocument,
  type RunAsyncOptions,
  type RunOptions,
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
export {
  type BuildDiagnostic,
  type BuildOptions,
  type BuildResult,
  build,
} from "./tools/build/index.ts";
export { format } from "./tools/format/index.ts";
export { type CheckOptions, check, type Finding } from "./tools/lint/index.ts";
export { parse, type SyntaxTree } from "./tools/syntax-tree.ts";
