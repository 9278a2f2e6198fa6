import { Fault } from "../../runtime/fault.ts";
import { Source } from "../../syntax/source.ts";
import { fromBytes, toBytes } from "../../text/bytes.ts";
import { action, builtin, type Routine } from "../declare/builtin.ts";
import { readTextOr, text, value } from "../declare/parameters.ts";
import { denied, FileFailure, withFile } from "../host/access.ts";

function writer(name: string, method: "write" | "append", summary: string): Routine {
  return builtin({
    name,
    summary,
    parameters: [text("text"), text("path")],
    returns: "integer",
    effects: ["outside"],
    run(context, content, file) {
      const outcome = withFile(context, name, file, (files, path) => files[method](path, content));
      return outcome instanceof FileFailure ? 0 : 1;
    },
  });
}

export const fileBuiltins = [
  builtin({
    name: "read_file",
    summary: 'Returns the bytes of a file, or "" if it cannot be read; `$read_status` says which.',
    parameters: [text("path")],
    effects: ["outside"],
    returns: "text",
    run(context, file) {
      const content = withFile(context, "read_file", file, (files, path) => files.read(path));
      context.results.readStatus.value = content instanceof FileFailure ? 0 : 1;
      return content instanceof FileFailure ? "" : content;
    },
  }),
  writer("write_file", "write", "Makes text the content of a file. Returns 1, or 0 if that fails."),
  writer(
    "append_file",
    "append",
    "Adds text to the end of a file, creating it if need be. Returns 1, or 0 if that fails.",
  ),
  builtin({
    name: "getenv",
    summary: 'Returns the value of an environment variable, or "" if it is not set.',
    parameters: [value("name")],
    effects: ["outside"],
    returns: "text",
    run({ host }, argument) {
      const name = readTextOr(argument, "argument to getenv must be a string");
      if (host.getenv === undefined) throw denied("getenv", "the environment");
      return toBytes(host.getenv(fromBytes(name)) ?? "");
    },
  }),
  action({
    name: "load_macro_file",
    aliases: ["load-macro-file"],
    summary: "Reads a macro file, makes its definitions and runs its top-level code.",
    parameters: [text("path")],
    effects: ["outside", "runsMacros"],
    tooFew: "load_macro_file action requires file argument",
    *steps(context, file) {
      const content = withFile(context, "load_macro_file", file, (files, path) => files.readText(path, "macro"));
      if (content instanceof FileFailure) throw new Fault(`Error reading macro file ${file}: ${content.reason}`);
      yield* context.load(new Source(fromBytes(file), content.text));
    },
  }),
];
