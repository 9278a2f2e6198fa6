import { describe, expect, test } from "vitest";
import { debugging } from "./session.ts";

const LOOP = { "m.nm": "# counts\nfor (i = 1; i <= 6; i++) {\n    x = i * i\n}\n" };
const CALLS = {
  "m.nm": 'include "lib/a.nm"\nload_macro_file("b.nm")\nx = outer(1, .mark = "é")\nt_print(x)\n',
  "lib/a.nm": "define outer(n, .mark) {\n    row = { n, .deep = { 2 } }\n    return inner(n + 1)\n}\n",
  "b.nm": "$g = 7\ndefine inner {\n    y = $1\n    return y\n}\n",
};

test("many prints arrive whole, in few events", async () => {
  const { client, launch, output } = await debugging({ "m.nm": 'for (i = 0; i < 50000; i++)\n    t_print("é\\n")\n' });
  let events = 0;
  client.on("output", () => events++);
  expect(await launch()).toBe("exit 0");
  expect(output.stdout).toBe("é\n".repeat(50000));
  expect(events).toBeLessThan(5000);
});

describe("breakpoints", () => {
  test("one moves down to a statement, and one below the last is not verified", async () => {
    const { breakAt, launch } = await debugging(LOOP);
    expect(await breakAt("m.nm", { line: 1 }, { line: 4 })).toMatchObject([
      { verified: true, line: 2 },
      { verified: false },
    ]);
    expect(await launch()).toBe("breakpoint m.nm:2");
  });

  test.each([
    [{ condition: "i % 3 == 0" }, "3 6"],
    [{ hitCondition: "2" }, "2"],
    [{ hitCondition: ">= 5" }, "5 6"],
    [{ condition: "i > 2", hitCondition: "% 2" }, "4 6"],
    [{ condition: "i < 6 || missing" }, "1 2 3 4 5 6"],
  ])("%j stops at %s", async (options, expected) => {
    const { breakAt, launch, go, evaluate } = await debugging(LOOP);
    await breakAt("m.nm", { line: 3, ...options });
    const seen = [];
    for (let stop = await launch(); stop !== "exit 0"; stop = await go("continue")) seen.push(await evaluate("i"));
    expect(seen.join(" ")).toBe(expected);
  });

  test("a log message does not stop, and a bad condition is refused", async () => {
    const { breakAt, launch, output } = await debugging(LOOP);
    const set = await breakAt(
      "m.nm",
      { line: 3, condition: "i > 4", logMessage: "é {i} {no}" },
      { line: 3, condition: "i >" },
      { line: 3, hitCondition: "x" },
    );
    expect(set.map(({ verified }) => verified)).toEqual([true, false, false]);
    expect(await launch()).toBe("exit 0");
    expect(output.console).toBe("é 5 <variable not set: no>\né 6 <variable not set: no>\n");
  });

  test("a function's breakpoint sees its parameters", async () => {
    const { client, launch, go } = await debugging(CALLS);
    await client.setFunctionBreakpointsRequest({
      breakpoints: [{ name: "outer", condition: "n == 1" }, { name: "inner" }],
    });
    expect([await launch(), await go("continue"), await go("continue")]).toEqual([
      "function breakpoint a.nm:2",
      "function breakpoint b.nm:3",
      "exit 0",
    ]);
  });

  test("an error stops with its frames alive, unless that is turned off", async () => {
    const files = { "m.nm": "define f(n) {\n    return 1 / n\n}\nx = 5\nf(0)\n" };
    const { client, launch, values, go, output } = await debugging(files);
    expect(await launch()).toBe("exception m.nm:2");
    expect((await client.exceptionInfoRequest({ threadId: 1 })).body.description).toBe("division by zero");
    expect([await values("Locals"), await values("Locals", 1)]).toEqual([{ n: "0" }, { x: "5" }]);
    expect(await go("continue")).toBe("exit 1");
    expect(output.stderr).toContain("m.nm:2:12: error: division by zero");
    const other = await debugging(files);
    await other.client.setExceptionBreakpointsRequest({ filters: [] });
    expect(await other.launch()).toBe("exit 1");
  });
});

describe("stepping", () => {
  test("in, over and out, through included and loaded files", async () => {
    const { launch, go, output } = await debugging(CALLS);
    const stops = [await launch({ stopOnEntry: true })];
    for (const how of ["stepIn", "next", "stepIn", "next", "stepIn", "stepOut", "next"] as const)
      stops.push(await go(how));
    expect(stops.map((stop) => stop.replace("step ", ""))).toEqual([
      "entry m.nm:2",
      "b.nm:1",
      "m.nm:3",
      "a.nm:2",
      "a.nm:3",
      "b.nm:3",
      "m.nm:4",
      "exit 0",
    ]);
    expect(output.stdout).toBe("2");
  });

  test("a line is one step, and the library is passed over", async () => {
    const { launch, go } = await debugging({
      "m.nm": 'include std\nif (1) x = trim("a")\nif (0)\nx = 1\nelse if (1)\nx = 2\n',
    });
    expect([await launch({ stopOnEntry: true }), await go("stepIn"), await go("stepIn"), await go("stepIn")]).toEqual([
      "entry m.nm:2",
      "step m.nm:3",
      "step m.nm:5",
      "step m.nm:6",
    ]);
  });

  test("an endless loop can be paused, and ended", async () => {
    const { client, launch, after } = await debugging({ "m.nm": "x = 1\nwhile (1) {}\n" });
    await launch({ stopOnEntry: true });
    await client.send("continue", { threadId: 1 });
    expect(await after(() => client.pauseRequest({ threadId: 1 }))).toBe("pause m.nm:2");
    expect(await after(() => client.terminateRequest({}))).toBe("exit 1");
  });
});

describe("variables", () => {
  test("each frame has its locals and arguments, and can evaluate and set them", async () => {
    const { client, breakAt, launch, values, list, scope, evaluate, go, output } = await debugging(CALLS);
    await breakAt("b.nm", { line: 4 });
    await launch();
    expect([await values("Locals"), await values("Arguments", 1), await values("Globals")]).toEqual([
      { y: "2" },
      { $1: "1", ".mark": '"é"' },
      { $g: "7" },
    ]);
    const row = (await list(await scope("Locals", 1))).find(({ name }) => name === "row");
    const [, deep] = await list(row.variablesReference);
    expect(deep).toMatchObject({ name: ".deep", value: "{ 2 }", evaluateName: "row.deep" });
    await client.setVariableRequest({ variablesReference: deep.variablesReference, name: "[0]", value: "n + 4" });
    expect(await evaluate('row.deep[0] mark $args.mark pad("", 1)', 1)).toBe('"5éé "');
    expect(await evaluate("$g += inner(3)")).toBe("");
    const set = await client.setVariableRequest({
      variablesReference: await scope("Locals"),
      name: "y",
      value: '"is " $g',
    });
    expect(set.body.value).toBe('"is 10"');
    await go("continue");
    expect(output.stdout).toBe("is 10");
  });

  test("a large array comes in pages", async () => {
    const { breakAt, launch, list, scope } = await debugging({
      "m.nm": "for (i = 0; i < 50000; i++) a[i] = -i\nbeep()\n",
    });
    await breakAt("m.nm", { line: 2 });
    await launch();
    const array = (await list(await scope("Locals"))).find(({ name }) => name === "a");
    expect(array).toMatchObject({ value: "{ 50000 elements }", indexedVariables: 50000 });
    const page = await list(array.variablesReference, { filter: "indexed", start: 9, count: 2 });
    expect(page.map(({ name, value }) => name + value)).toEqual(["[9]-9", "[10]-10"]);
  });

  test("the document shows as it stands now, and its file is never written", async () => {
    const macro = 'set_cursor_pos(4)\ninsert_string($1 $args.b)\nselect(0, 3)\nsave()\nwrite_file("x", "d.txt")\n';
    const { breakAt, launch, values, go, folder } = await debugging({ "m.nm": macro, "d.txt": "one\ntwo\n" });
    await breakAt("m.nm", { line: 4 });
    await launch({ files: ["d.txt"], args: ["A"], named: { b: 2 } });
    expect(await values("Document")).toMatchObject({
      cursor: "6",
      line: "2",
      "line text": '"A2two"',
      selection: '"one"',
      text: '"one\\nA2two\\n"',
    });
    expect(await go("continue")).toBe("exit 0");
    expect([folder.read("d.txt"), folder.list()]).toEqual(["one\ntwo\n", ["d.txt", "m.nm"]]);
  });
});

test("a dialog stops the macro until the console answers it", async () => {
  const { launch, evaluate, after, output } = await debugging({
    "m.nm": 't_print(string_dialog("Who?"), dialog("Sure?", "Yes", "No"))\n',
  });
  expect(await launch({ answers: ["me"] })).toBe("dialog m.nm:1");
  expect(output.important).toContain('Sure?\nType the answer, one of "Yes", "No", in the debug console');
  await expect(evaluate("Maybe")).rejects.toThrow('one of "Yes", "No"');
  expect(await after(() => evaluate("No"))).toBe("exit 0");
  expect(output.stdout).toBe("me 2");
});

test("one test can be debugged, with libraries and settings", async () => {
  const { launch, go, output } = await debugging({
    "a.test.nm": "define test_a {\nassert(0)\n}\ndefine test_b {\nt_print(one())\nassert_equal(two(), 3)\n}\n",
    "l.nm": "define one { return 1 }\n",
    "home/autoload.nm": "define two { return 2 }\n",
  });
  expect(
    await launch({ program: "a.test.nm", test: "test_b", load: ["l.nm"], config: "home", stopOnEntry: true }),
  ).toBe("entry a.test.nm:5");
  expect([await go("continue"), await go("continue")]).toEqual(["exception a.test.nm:6", "exit 1"]);
  expect(output).toMatchObject({ stdout: "1", stderr: expect.stringContaining("FAIL  test_b") });
});

test("a bad request gets an error, and the adapter goes on", async () => {
  const { client, launch, evaluate, scope } = await debugging({ ...LOOP, "bad.nm": "x = (\n" });
  const refusal = (command: string, args?: object) =>
    client.send(command, args).then(
      () => "accepted",
      ({ message }) => message,
    );
  expect(await refusal("launch", {})).toBe("launch: program is missing");
  expect(await refusal("launch", { program: "no.nm" })).toBe("cannot read no.nm: no such file or folder");
  expect(await refusal("launch", { program: "bad.nm" })).toContain("bad.nm:");
  expect(await refusal("launch", { program: "m.nm", test: "test_x" })).toBe("m.nm has no test_x");
  expect(await refusal("next", { threadId: 1 })).toBe("the macro is not stopped");
  expect(await refusal("toString")).toBe("the request toString is not supported");
  await launch({ stopOnEntry: true });
  expect(await refusal("scopes", { frameId: "a" })).toBe('scopes: frameId cannot be "a"');
  expect(await refusal("scopes", { frameId: 9 })).toBe("there is no frame 9");
  expect(await refusal("variables", { variablesReference: 999 })).toContain("no variables");
  expect(await refusal("evaluate", { expression: "1 / 0" })).toBe("division by zero");
  expect(await refusal("evaluate", { expression: "beep()", context: "hover" })).toBe("hovering runs no code");
  expect(
    await refusal("setVariable", { variablesReference: await scope("Document"), name: "cursor", value: "1" }),
  ).toContain("cannot be set");
  expect(await evaluate("1 + 1")).toBe("2");
});
