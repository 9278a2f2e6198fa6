// Takes docs/playground.png afresh.
import { fileURLToPath } from "node:url";
import { startPlayground } from "./browser.js";

const { url, browser, close } = await startPlayground();
const page = await browser.newPage({ viewport: { width: 1400, height: 690 } });
await page.goto(url);
await page.getByText("No problems").waitFor();
await page.getByRole("button", { name: "Run" }).click();
await page.getByText("Finished in").waitFor();
await page.screenshot({ path: fileURLToPath(new URL("../../docs/playground.png", import.meta.url)) });
await close();
