import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { startPlayground } from "./browser.js";

let playground;
let context;
let page;
let mishaps;

before(async () => {
  playground = await startPlayground();
});
after(() => playground.close());

beforeEach(async () => {
  mishaps = [];
  context = await playground.browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  context.on("weberror", (failure) => mishaps.push(failure.error().message));
  context.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  context.on("request", (request) => request.url().startsWith(playground.url) || mishaps.push(request.url()));
  page = await context.newPage();
  await page.goto(playground.url);
});
afterEach(async () => {
  await context.close();
  assert.deepEqual(mishaps, []);
});

const button = (name) => page.getByRole("button", { name, exact: true });
const editor = (name) => page.getByRole("textbox", { name, exact: true });
const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

async function write(name, text) {
  await editor(name).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

async function run(macro) {
  if (macro) await write("Macro", macro);
  await button("Run").click();
}

test("an example runs, and its changes are marked", async () => {
  await run();
  await shows("#status", "Finished");
  await shows("#after .cm-deletedText", /^u$|colour/);
  await shows("#after .cm-changedText", /^a$|gray/);
  await page.getByRole("tab", { name: "Output" }).click();
  assert.match(await page.textContent("#output"), /^centre: 2\ncolour: 2\n/);
});

test("every example in the menu does something, and has no problems", async () => {
  const titles = await page.locator("#examples option:enabled").allTextContents();
  assert.ok(titles.length > 5);
  for (const title of titles.filter((title) => !title.includes("dialog"))) {
    await page.getByLabel("Examples").selectOption(title);
    await run();
    await shows("#status", "Finished");
    await shows("#problem-count", "No problems");
    assert.ok(
      (await page.textContent("#after-note")).startsWith("Changed") || (await page.textContent("#output")),
      title,
    );
  }
});

test("of, do, include and std are coloured as keywords only in their places", async () => {
  await write("Macro", "include std\nfor (of, do of std) do {\ninclude = do\n} while (of)\n");
  await shows("#macro", "while (of)");
  const keywords = await page.evaluate(() => {
    const pieces = [...document.querySelectorAll("#macro .cm-line span")];
    const { className } = pieces.findLast((piece) => piece.textContent === "while");
    return pieces.filter((piece) => piece.className === className).map((piece) => piece.textContent);
  });
  assert.deepEqual(keywords, ["include", "std", "for", "of", "do", "while"]);
});

test("dialogs are answered by keyboard", async () => {
  await page.getByLabel("Examples").selectOption("Ask with dialogs");
  await write("Document before", "Hello\n");
  await page.keyboard.press("Control+Enter");
  await shows("dialog[open]", "Who signs");
  await page.keyboard.type("Zoë");
  await page.keyboard.press("Enter");
  await shows("dialog[open]", "How does it close");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await shows("#after", /Best wishes,\s*Zoë/);
});

test("a dialog gives the number of its button, or 0 for Escape, and can stop the macro", async () => {
  await run('for (i = 1; ; i++)\n    t_print(dialog("Question " i, "One", "Two"))\n');
  await button("Two").click();
  await shows("dialog[open]", "Question 2");
  await page.keyboard.press("Escape");
  await shows("dialog[open]", "Question 3");
  await button("Stop the macro").click();
  await shows("#status", "Stopped");
  assert.equal(await page.textContent("#output"), "20");
  assert.equal(await page.locator("dialog[open]").count(), 0);
});

for (const [kind, endless] of [
  ["an endless loop", "while (1) i = 0"],
  ["a flood of output", 'while (1) t_print("more and more\\n")'],
  ["a runaway pattern", `search_string("${"a".repeat(64)}b", "^(a+)+\\\\1$", 0, "regex")`],
]) {
  test(`Stop ends ${kind}, and the next macro runs`, async () => {
    await run(`t_print("started")\n${endless}\n`);
    await page.getByRole("tab", { name: "Output" }).click();
    await shows("#output", "started");
    await button("Stop").click();
    await shows("#status", "Stopped");
    await run("t_print(6 * 7)\n");
    await shows("#output", /^42$/);
  });
}

test("a run-time error is shown at its line", async () => {
  await run('x = length("")\nt_print("é", 1 / x)\n');
  await shows("#error", /macro\.nm:2:\d+.*division by zero/);
  await shows("#problems", /Line 2 division by zero/);
  await page.locator("#macro .cm-line").nth(1).locator(".cm-lintRange-error").first().waitFor();
});

test("a syntax error is shown while typing, and the macro is not built", async () => {
  await write("Macro", "t_print(1)\nx = = 2\n");
  await shows("#problems", /Line 2 syntax error/);
  await page.getByRole("tab", { name: "Plain NEdit" }).click();
  await shows("#plain-note", "syntax error");
});

test("the list of problems does not cover the line being typed", async () => {
  await write("Macro", `${"t_print(1)\n".repeat(60)}x = = 2`);
  await shows("#problems", "Line 61");
  await page.waitForFunction(
    () =>
      document.querySelector("#macro .cm-line:last-child").getBoundingClientRect().bottom <=
      document.querySelector("#problems").getBoundingClientRect().top + 4,
  );
});

test("names are completed", async () => {
  await write("Macro", "x = ");
  await page.keyboard.type("replace_in_st");
  await page.getByRole("option", { name: /^replace_in_string/ }).click();
  assert.equal(await editor("Macro").textContent(), "x = replace_in_string");
});

test("the macro sees the selection, and has no files", async () => {
  await write("Document before", "héllo wörld");
  for (let step = 0; step < 5; step++) await page.keyboard.press("Shift+ArrowLeft");
  await run('t_print(get_selection(), $cursor)\nread_file("doc.txt")\n');
  await shows("#error", /read_file/);
  assert.equal(await page.textContent("#output"), "wörld 13");
});

test("the plain code is reached by keyboard, copied, and does the same", async () => {
  await write("Macro", 'colours = { .sky = "blue" }\nt_print(colours.sky)\n');
  await page.getByRole("tab", { name: "Document after" }).press("End");
  await shows("#plain", '["sky"]');
  await button("Copy").click();
  await shows("#status", "Copied");
  const code = await clipboard();
  assert.doesNotMatch(code, /\.sky/);
  await run(code);
  await shows("#status", "Finished");
  assert.equal(await page.textContent("#output"), "blue");
});

test("a shared link carries the macro and runs nothing, and markup stays text", async () => {
  const markup = "<img src=x> ünï";
  await write("Macro", `dialog("${markup}", "${markup}")\nt_print(get_range(0, $text_length))\n`);
  await write("Document before", markup);
  await button("Copy link").click();
  await shows("#status", "Copied a link");
  const link = await clipboard();

  page = await context.newPage();
  await page.goto(link);
  await shows("#macro", markup);
  await shows("#problem-count", "No problems");
  assert.match(await page.textContent("#status"), /^Opened a shared macro/);
  assert.equal(await page.locator("dialog[open]").count(), 0);
  await run();
  await button(markup).click();
  await shows("#output", markup);
  assert.equal(await page.locator("img[src]").count(), 0);

  await page.goto(link.slice(0, -9));
  await shows("#status", "cut short");
});

test("a reload keeps the macro, and a narrow page does not scroll sideways", async () => {
  await write("Macro", `t_print("${"wide ".repeat(40)}")`);
  await page.setViewportSize({ width: 340, height: 700 });
  await page.reload();
  await run();
  await shows("#output", "wide wide");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
});

test("a macro stops at a breakpoint, shows its variables, and goes on in steps", async () => {
  await write(
    "Macro",
    'define twice(n) {\nreturn n * 2\n}\nrow = { .size = { 3 } }\ninsert_string("new ")\n$x = twice(4)\nt_print($x)\n',
  );
  await page.locator("#macro .cm-lineNumbers .cm-gutterElement", { hasText: /^6$/ }).click();
  await run();
  await shows("#status", "Paused in line 6");
  await shows("#macro .stopped", "twice(4)");
  await shows("#variables", /cursor 4/);
  await page.locator("#variables summary", { hasText: "row { .size = { 3 } }" }).click();
  await shows("#variables summary:visible", /^\.size \{ 3 \}/);
  await button("Step in").click();
  await shows("#variables", /twice, line 2n 4\$1 4top level, line 6/);
  await button("Step out").click();
  await shows("#variables", "Globals$x 8");
  await button("Continue").click();
  await shows("#status", "Finished");
  assert.equal(await page.textContent("#output"), "8");
  assert.equal(await page.locator("#macro .stopped").count(), 0);
});

test("Step starts at the first line, pauses an endless loop, and stops at an error", async () => {
  await write("Macro", "n = 0\nwhile (1)\nn = 1\n");
  await button("Step").click();
  await shows("#status", "Paused in line 1");
  await button("Continue").click();
  await shows("#status", "Running");
  await button("Step").click();
  await shows("#status", /Paused in line [23]/);
  await button("Stop").click();
  await write("Macro", "n = 0\nn = 1 / n\n");
  await button("Step").click();
  await shows("#status", "Paused in line 1");
  await button("Continue").click();
  await shows("#status", "Paused at an error in line 2: division by zero");
});

test("hovering explains a name, Format lays the macro out, and the manual is a click away", async () => {
  await write("Macro", 't_print( length("a"))');
  await page.locator("#macro").getByText("length").hover();
  await shows(".help", "length(string)");
  await button("Format").click();
  await shows("#macro", 't_print(length("a"))');
  await page.getByRole("link", { name: "Read the manual" }).click();
  await shows("h1", "Tutorial");
});

test("a macro can be run as an editor would run it", async () => {
  await page.getByRole("combobox", { name: "Run as" }).selectOption("xnedit");
  await run("undo()");
  await shows("#error", "[editor-differs]");
});
