// Takes docs/playground.png and docs/stepping.png afresh.
import { fileURLToPath } from "node:url";
import { startPlayground } from "./browser.js";

const { url, browser, close } = await startPlayground();
const page = await browser.newPage({ viewport: { width: 1400, height: 720 } });
await page.goto(url);
await page.getByText("No problems").waitFor();
await page.getByRole("button", { name: "Run" }).click();
await page.getByText("Finished in").waitFor();
await page.screenshot({ path: fileURLToPath(new URL("../../docs/playground.png", import.meta.url)) });
await page.locator("#macro .cm-lineNumbers .cm-gutterElement", { hasText: /^8$/ }).click();
await page.getByRole("button", { name: "Run" }).click();
await page.getByText("Paused in line 8").waitFor();
await page.screenshot({ path: fileURLToPath(new URL("../../docs/stepping.png", import.meta.url)) });
await close();
