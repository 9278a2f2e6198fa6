import { describe, expect, test } from "vitest";
import { Source } from "../../../src/syntax/source.ts";
import { buildSources } from "../../../src/tools/build/sources.ts";
import { built, printed } from "./running.ts";

const QUICK = 'x = "a"\nt_print(x)\n';
const SLOW = 'for (x = 0; x < 2; x++)\nt_print("a")\n';
const LARGE = `t_print({ ${Array(1200).fill(7).join(", ")} }[])\n`;
const AFTER = ["", "t_print(x)\n", "t_print({ 1 }[0])\n", LARGE, '{\nt_print("b")\n}\n', "define f {\n}\nf()\n"];

const joined = (...texts: string[]) => buildSources(texts.map((text) => new Source("a.nm", text))).outputs?.join("");

describe.each(["}\n", ") ", "} # why\n", '"text"\n', '"unclosed\n'])("the stray token in %j", (stray) => {
  test("changes nothing that built code does", () => {
    for (const before of [QUICK, SLOW])
      for (const after of AFTER) {
        const code = `define first {\n}\nt_print({ "s" }[0])\n${before}${stray}${after}`;
        expect(printed(code)).toMatch(/^sa/);
        expect(printed(built(code)), code.slice(0, 120)).toBe(printed(code));
      }
  });

  test("does not break plain files that are joined", () => {
    const first = `${SLOW}${stray}t_print("b")\ndefine f {\n}\n`;
    expect(printed(joined(first, 't_print("c")\n') ?? "")).toBe("aabc");
  });

  test("stays in a plain file, which is copied", () => {
    const code = SLOW + stray + QUICK;
    expect(built(code)).toBe(code);
  });

  test("is left out of a menu macro", () => {
    expect(printed(`define item {\n${built(QUICK + stray, { inline: true })}}\nitem()`)).toBe("a");
  });
});

test("the comment beside a stray token is kept", () => {
  expect(built("x = { 1 }\n} # why\ny = 2\n")).toContain("# why");
});
