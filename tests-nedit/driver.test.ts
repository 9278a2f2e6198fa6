import { describe, expect, test } from "vitest";
import { runInNedit, runtimeErrorOf, TIMED_OUT } from "../scripts/nedit/run.ts";

describe("the driver for the real NEdit", () => {
  test("gives the printed bytes, the final text and the files apart", async () => {
    const result = await runInNedit({
      macro: 't_print(read_file("in/a.txt"))\ninsert_string(">")\nwrite_file("w", "out.txt")\n',
      input: "caf\xc3\xa9\n",
      files: { "in/a.txt": "\xff\n" },
      withText: true,
    });
    expect(result).toMatchObject({ status: 0, stdout: "\xff\n", text: ">caf\xc3\xa9\n", files: { "out.txt": "w" } });
  });

  test("tells a run-time error from a syntax error", async () => {
    const failed = await runInNedit({ macro: 't_print("a")\nx = 1 / 0\n' });
    expect([failed.status, failed.stdout, runtimeErrorOf(failed)]).toEqual([1, "a", "division by zero"]);
    const refused = await runInNedit({ macro: "x = = 1\n" });
    expect([refused.status, runtimeErrorOf(refused)]).toEqual([1, undefined]);
  });

  test("passes arguments and a home folder", async () => {
    const result = await runInNedit({
      macro: "t_print($tab_dist, loaded())\n",
      args: ["-xrm", "nedit.tabDistance: 3"],
      home: { "autoload.nm": 'define loaded {\n    return "yes"\n}\n' },
    });
    expect(result.stdout).toBe("3 yes");
  });

  test("starts each run with an empty clipboard", async () => {
    const read = 't_print("[" clipboard_to_string() "]")\n';
    expect((await runInNedit({ macro: `string_to_clipboard("x")\n${read}` })).stdout).toBe("[x]");
    expect((await runInNedit({ macro: read })).stdout).toBe("[]");
  });

  test("gives up on a dialog that nobody answers", async () => {
    expect((await runInNedit({ macro: 'dialog("?")\n', timeoutSeconds: 1 })).status).toBe(TIMED_OUT);
  });
});
