import fc from "fast-check";
import { expect, test } from "vitest";
import { fromBytes, hasStrayBytes, toBytes, toValidUnicode } from "../../src/text/bytes.ts";

test("any bytes come back from their text", () => {
  const piece = fc.constantFrom(..."a\x80\xa0\xbd\xbf\xc3\xe9\xed\xef\xf0\xff", ...["é", "\ufffd", "💀"].map(toBytes));
  const bytes = fc.array(piece).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(bytes, (each) => toBytes(fromBytes(each)) === each),
    { seed: 1, numRuns: 2000 },
  );
});

test("a stray byte is a lone surrogate, which half of a pair is not", () => {
  expect([fromBytes("\xc3\xa9\xe9"), toValidUnicode("\xc3\xa9\xe9")]).toEqual(["é\udce9", "é\ufffd"]);
  expect([hasStrayBytes("\udc80"), hasStrayBytes("\ud83d\udc80")]).toEqual([true, false]);
});
