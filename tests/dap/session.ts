import { DebugClient } from "@vscode/debugadapter-testsupport";
import { onTestFinished } from "vitest";
import { folderWith, NMAC } from "../cli/nmac.ts";

/** An adapter in a folder with these files. `m.nm` is the program, unless `launch` names another. */
export async function debugging(files: Record<string, string>) {
  const folder = folderWith(files);
  // The client runs its second argument with its first, so the launcher's path and `dap` go there.
  const client = new DebugClient(NMAC, "dap", "nmac", { cwd: folder.root });
  client.defaultTimeout = 60_000;
  const output = { stdout: "", stderr: "", console: "", important: "" };
  client.on("output", ({ body }) => (output[body.category] += body.output));
  await client.start();
  onTestFinished(() => client.stop());
  await client.initializeRequest();

  /** Does something that lets the macro run, and says where that ends: "reason file:line" or "exit status". */
  async function after(action: () => Promise<unknown>) {
    const next = new Promise<{ event: string; body }>((resolve) => {
      const hear = (event) => {
        client.off("stopped", hear).off("exited", hear);
        resolve(event);
      };
      client.on("stopped", hear).on("exited", hear);
    });
    await action();
    const { event, body } = await next;
    if (event === "exited") return `exit ${body.exitCode}`;
    const [top] = await frames();
    return `${body.reason} ${top.source.name}:${top.line}`;
  }

  const frames = async () => (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  const list = async (variablesReference: number, page = {}) =>
    (await client.variablesRequest({ variablesReference, ...page })).body.variables;
  const scope = async (name: string, depth = 0) => {
    const { scopes } = (await client.scopesRequest({ frameId: (await frames())[depth].id })).body;
    return scopes.find((each) => each.name === name).variablesReference;
  };

  return {
    folder,
    client,
    output,
    after,
    frames,
    list,
    scope,
    values: async (name: string, depth = 0) =>
      Object.fromEntries((await list(await scope(name, depth))).map((each) => [each.name, each.value])),
    breakAt: async (file: string, ...breakpoints) =>
      (await client.setBreakpointsRequest({ source: { path: folder.path(file) }, breakpoints })).body.breakpoints,
    launch: (args = {}) =>
      after(async () => {
        await client.launchRequest({ program: "m.nm", ...args } as never);
        await client.configurationDoneRequest();
      }),
    go: (command: "continue" | "next" | "stepIn" | "stepOut") => after(() => client.send(command, { threadId: 1 })),
    evaluate: async (expression: string, depth = 0) =>
      (await client.evaluateRequest({ expression, frameId: (await frames())[depth].id, context: "repl" })).body.result,
  };
}
