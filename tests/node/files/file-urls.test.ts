import { expect, test } from "vitest";
import { fileUrlOf, pathOfFileUrl } from "../../../src/node/files/file-urls.ts";

test.each([
  ["/a b/é%E9.nm", "file:///a%20b/%C3%A9%25E9.nm"],
  ["/é/caf\udce9 #.nm", "file:///%C3%A9/caf%E9%20%23.nm"],
])("%j is %s, and back", (path, url) => {
  expect([fileUrlOf(path), pathOfFileUrl(url)]).toEqual([url, path]);
});
