import { describe, expect, test } from "vitest";
import { createEngine, MacroRuntimeError } from "../../src/index.ts";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

describe("arguments", () => {
  test("a host function gets the named ones apart, and only those of its own call", () => {
    const calls = [];
    const engine = createEngine();
    engine.define("note", (args, named) => {
      calls.push([args, [...named]]);
    });
    engine.run('define f { note() }\nnote(1, .b = "é", "two", .a = 3)\nf(.c = 1)');
    expect(calls).toEqual([
      [
        [1, "two"],
        [
          ["a", 3],
          ["b", "é"],
        ],
      ],
      [[], []],
    ]);
  });

  test("run and call pass both kinds, and keep neither", () => {
    const engine = createEngine();
    expect(
      engine.run("define f { return $args[] }\nreturn $1 $args.k $n_args", { args: ["a"], named: { k: "b" } }),
    ).toBe("ab1");
    expect(engine.call("f", [1], new Map([["k", 2]]))).toBe(2);
    expect(engine.call("f")).toBe(0);
    expect(engine.run("return $args[]")).toBe(0);
  });

  test("an action refuses named ones from the host too", () => {
    expect(() => createEngine().call("insert_string", ["x"], { y: 1 })).toThrow("called with named argument array");
  });
});

describe("values", () => {
  const roundTrip = (value) => createEngine().run("return $1", { args: [value] });

  test("objects, arrays and Maps arrive as arrays and come back as Maps in key order", () => {
    const result = roundTrip({
      b: ["x", true],
      a: new Map([
        [10, "😀"],
        ["9", -1],
      ]),
    });
    expect([...result.keys()]).toEqual(["a", "b"]);
    expect([...result.get("a")]).toEqual([
      ["10", "😀"],
      ["9", -1],
    ]);
    expect([...result.get("b")]).toEqual([
      ["0", "x"],
      ["1", 1],
    ]);
  });

  test("text is UTF-8 inside, and a character printed in pieces arrives whole", () => {
    let output = "";
    createEngine({ print: (text) => (output += text) }).run('t_print(length($1), "\\xc3")\nt_print("\\xa9")', {
      args: ["é"],
    });
    expect(output).toBe("2 é");
  });

  const cycle = {};
  cycle.self = cycle;
  test.each([
    [1.5, "argument 1 cannot become a macro value: 1.5 is not a 32-bit integer"],
    [2 ** 31, "2147483648 is not a 32-bit integer"],
    [{ list: [0, null] }, 'argument 1["list"][1] cannot become a macro value: it is null'],
    [() => 1, "it is a function"],
    [new Date(0), "it is a Date"],
    [new Map([[{}, 1]]), "a key is of type object"],
    ["\ud800", "half of a surrogate pair"],
    [cycle, "it contains itself"],
    [Array.from({ length: 5000 }).reduce((inner) => [inner], []), "deeper than 1000 levels"],
  ])("value %# is refused", (value, message) => {
    expect(() => roundTrip(value)).toThrow(TypeError);
    expect(() => roundTrip(value)).toThrow(message);
  });

  test("a numeric name is refused", () => {
    expect(() => createEngine().run("x = 1", { named: { 2: "no" } })).toThrow("must not be numeric");
  });

  test("an array nested 100,000 deep reaches the host", () => {
    let depth = 0;
    let list = createEngine().run("a = {}\nfor (i = 0; i < 100000; i++) a = { .next = a }\nreturn a");
    for (; list.has("next"); list = list.get("next")) depth++;
    expect(depth).toBe(100_000);
  });
});

describe("engines", () => {
  test("keep globals between runs, and share nothing, not even a literal of the same source", () => {
    const macro = `$table = { ${Array(100).fill(0).join()} }\n$table[$1] = 1\ndefine toupper { return "mine" }`;
    const [first, second] = [createEngine(), createEngine()];
    first.run(macro, { args: [1] });
    second.run(macro, { args: [2] });
    expect([first, second].map((engine) => engine.run("return $table[1] $table[2]"))).toEqual(["10", "01"]);
    expect(createEngine().call("toupper", ["a"])).toBe("A");
  });

  test("stay usable after an error, and report a host's exception as its cause", () => {
    const cause = new Error("no such user");
    const engine = createEngine();
    engine.define("fail", () => {
      throw cause;
    });
    engine.define("half", () => 0.5);
    expect(() => engine.run("$x = 1\nfail()")).toThrow(
      expect.objectContaining({ message: "fail: no such user", cause }),
    );
    expect(() => engine.run("x = half()")).toThrow(MacroRuntimeError);
    expect(engine.run("return $x")).toBe(1);
  });

  test("let a host function call back in", () => {
    const engine = createEngine();
    engine.define("twice", ([name, value]) => engine.call(name, [engine.call(name, [value])]));
    expect(engine.run('define next { return $1 + 1 }\nreturn twice("next", 1)')).toBe(3);
  });

  test("edit the document that was opened last", () => {
    const engine = createEngine();
    const [first, second] = ["é\n", "b\n"].map((text, index) => engine.open({ name: `${index}.txt`, text }));
    engine.run('insert_string($file_name " ")\nfocus_window("0.txt")');
    engine.run('insert_string("again ")');
    expect([first.text, second.text]).toEqual(["é\n", "1.txt again b\n"]);
  });

  test.each(['read_file("/etc/hostname")', 'shell_command("true", "")', 'getenv("HOME")', 'load_macro_file("x.nm")'])(
    "deny %s until the host grants it",
    (call) => {
      expect(() => createEngine().run(call)).toThrow("which this macro may not use");
    },
  );
});

describe("runAsync", () => {
  test("waits for host functions and dialogs at any depth", async () => {
    const engine = createEngine({ dialog: ({ message }) => later({ button: 1, text: `${message}!` }) });
    engine.define("fetch", ([key]) => later({ key }));
    const macro =
      'define down {\nif ($1 > 0) return down($1 - 1)\nreturn string_dialog(fetch("k").key)\n}\nreturn down(8000)';
    expect(await engine.runAsync(macro)).toBe("k!");
  });

  test("run says that it cannot wait", () => {
    const engine = createEngine();
    engine.define("fetch", () => Promise.reject(new Error("late")));
    expect(() => engine.run("fetch()")).toThrow("only runAsync can wait");
  });

  test("a rejection is an error at the call", async () => {
    const engine = createEngine();
    engine.define("fetch", () => Promise.reject(new Error("offline")));
    await expect(engine.runAsync("x = 1\nfetch()")).rejects.toMatchObject({
      message: "fetch: offline",
      position: { line: 2 },
    });
  });

  test.each([
    ["an endless loop", "while (1) {}"],
    ["endless calls without a loop", "define f { return $1 < 2 || f($1 - 1) + f($1 - 2) }\nf(90)"],
    ["a wait that never ends", "never()"],
  ])("stops %s from a timer, and the engine goes on", async (_, macro) => {
    const engine = createEngine();
    engine.define("never", () => new Promise(() => {}));
    await expect(engine.runAsync(macro, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    expect(await engine.runAsync("return 1")).toBe(1);
  });

  test("runs nothing if it is already aborted", async () => {
    const engine = createEngine();
    await expect(engine.runAsync("$ran = 1", { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
    expect(() => engine.run("return $ran")).toThrow("variable not set");
  });
});
