export type { Dialog, DialogAnswer, Host, HostFiles, ShellRequest, ShellResult, TextFile } from "./builtins/host.ts";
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
export { type BuildDiagnostic, type BuildOptions, type BuildResult, build } from "./tools/build/index.ts";
export { format } from "./tools/format/index.ts";
