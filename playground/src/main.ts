import { EditorView } from "@codemirror/view";
import type { Resumption } from "../../src/index.ts";
import { analyse } from "./analyser.ts";
import { breakpoints, breakpointsIn, clearBreakpoints, showStoppedLine } from "./breakpoints.ts";
import { showDialog } from "./dialog.ts";
import { createEditor, replaceText } from "./editors.ts";
import { element } from "./elements.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples.ts";
import { type Draft, fromFragment, parseDraft, toFragment } from "./link.ts";
import { clearRunError, createMacroEditor, markRunError } from "./macro-editor.ts";
import type { RunRequest, RunResult, Stopped } from "./protocol.ts";
import { appendOutput, clearResults, plainCode, showDocument, showNoDocument, showPlainCode } from "./results.ts";
import { control, runMacro } from "./runner.ts";
import { Tabs } from "./tabs.ts";
import { onResume, showVariables } from "./variables.ts";

const DRAFT_KEY = "nmac-playground-draft";

const menu = element<HTMLSelectElement>("examples");
const stopButton = element<HTMLButtonElement>("stop");
const watchEdits = EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit());
const macroEditor = createMacroEditor([watchEdits, breakpoints((lines) => control({ kind: "breakpoints", lines }))]);
const documentEditor = createEditor("before", "Document before", [
  watchEdits,
  EditorView.lineWrapping,
  EditorView.updateListener.of(showSelection),
]);
const tabs = new Tabs((tab) => tab === "plain" && showPlainCode(draft().macro));

let running: AbortController | undefined;
let debugState: "off" | "running" | "stopped" = "off";
let editTimer: number | undefined;

function draft(): Draft {
  return { macro: macroEditor.state.doc.toString(), text: documentEditor.state.doc.toString() };
}

function say(message: string, failed = false): void {
  element("status").textContent = message;
  element("status").classList.toggle("failed", failed);
}

function showSelection(): void {
  const { empty } = documentEditor.state.selection.main;
  element("selection").textContent = `The macro sees your ${empty ? "cursor" : "selection"}`;
}

function onEdit(): void {
  menu.value = "";
  clearTimeout(editTimer);
  editTimer = window.setTimeout(() => tabs.current === "plain" && showPlainCode(draft().macro), 250);
}

/** Puts a macro and its document in the editors, and runs nothing. */
function open({ macro, text }: Draft, message: string): void {
  running?.abort();
  running = undefined;
  stopButton.disabled = true;
  endDebugging();
  replaceText(macroEditor, macro);
  clearBreakpoints(macroEditor);
  replaceText(documentEditor, text);
  clearResults("Run the macro to see what it changes.");
  say(message);
}

function endDebugging(): void {
  debugState = "off";
  showStoppedLine(macroEditor, undefined);
  showVariables(undefined);
}

function showStop(before: string, stop: Stopped): void {
  const line = stop.frames[0]?.line;
  debugState = "stopped";
  showStoppedLine(macroEditor, line);
  showVariables(stop);
  showDocument(before, stop.text);
  say(
    stop.error ? `Paused at an error in line ${line}: ${stop.error}` : `Paused in line ${line}.`,
    stop.error !== undefined,
  );
}

function resume(how: Resumption): void {
  if (debugState !== "stopped") return;
  debugState = "running";
  showStoppedLine(macroEditor, undefined);
  showVariables(undefined, true);
  say("Running…");
  control({ kind: "resume", how });
}

/** Starts at the first line, pauses a macro that is being debugged, or takes its next step. */
function step(): void {
  if (debugState === "off") run(true);
  else if (debugState === "running") control({ kind: "pause" });
  else resume("over");
}

async function formatMacro(): Promise<void> {
  const { macro } = draft();
  const formatted = await analyse("formatted", macro);
  if (formatted !== undefined && formatted !== macro && draft().macro === macro) replaceText(macroEditor, formatted);
  say(
    formatted === undefined ? "A macro with a syntax error cannot be formatted." : "Formatted.",
    formatted === undefined,
  );
}

async function run(stopsOnEntry = false): Promise<void> {
  running?.abort();
  endDebugging();
  const thisRun = new AbortController();
  running = thisRun;
  stopButton.disabled = false;
  clearResults("Running…");
  clearRunError(macroEditor);
  say("Running…");

  const given = draft();
  const { from, to } = documentEditor.state.selection.main;
  const lines = breakpointsIn(macroEditor.state);
  const debugging = stopsOnEntry || lines.length > 0 ? { breakpoints: lines, stopsOnEntry } : undefined;
  if (debugging) {
    debugState = "running";
    tabs.show("variables");
  }
  const audience = {
    print: (text: string) => appendOutput("output", text),
    stopped: (stop: Stopped) => showStop(given.text, stop),
    dialog: showDialog,
  };
  const as = (element<HTMLSelectElement>("as").value || undefined) as RunRequest["as"];
  const result = await runMacro({ ...given, selection: { from, to }, as, debugging }, audience, thisRun.signal).catch(
    ({ message }: Error): RunResult => ({ text: given.text, milliseconds: 0, failure: { message, report: message } }),
  );
  if (running !== thisRun) return;
  running = undefined;
  endDebugging();
  if (document.activeElement === stopButton) element("run").focus();
  stopButton.disabled = true;
  if (result) return showResult(given, result);
  showNoDocument("The macro was stopped.");
  say("Stopped.");
}

function showResult(given: Draft, { text, milliseconds, failure }: RunResult): void {
  const onlyPrinted = text === given.text && element("output").hasChildNodes();
  if (failure || tabs.current !== "plain") tabs.show(failure || onlyPrinted ? "output" : "after");
  showDocument(given.text, text);
  element("result-pane").scrollIntoView({ block: "nearest" });
  if (!failure) {
    say(`Finished in ${Math.ceil(milliseconds).toLocaleString("en")} ms.`);
    return;
  }
  const { report, message, line, column = 1 } = failure;
  appendOutput("error", report);
  say(line ? `Error in line ${line}.` : "Error.", true);
  if (line && given.macro === draft().macro) markRunError(macroEditor, message, line, column);
}

async function copy(text: string, done: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    say(done);
  } catch {
    say(`The browser refused the clipboard. ${otherwise}`, true);
  }
}

async function share(): Promise<void> {
  history.replaceState(null, "", await toFragment(draft()));
  await copy(location.href, "Copied a link to this macro and document.", "The link is in the address bar.");
}

async function openLink(): Promise<void> {
  try {
    const shared = await fromFragment(location.hash);
    if (!shared) return;
    open(shared, "Opened a shared macro. It runs only when you press Run.");
    // Otherwise a reload would put the link's text over later edits.
    history.replaceState(null, "", location.pathname);
  } catch (error) {
    say((error as Error).message, true);
  }
}

// A draft outlasts a reload, if the browser allows storage and it fits.
function saveDraft(): void {
  try {
    sessionStorage.setItem(DRAFT_KEY, JSON.stringify(draft()));
  } catch {}
}

function savedDraft(): Draft | undefined {
  try {
    return parseDraft(sessionStorage.getItem(DRAFT_KEY) ?? "");
  } catch {
    return undefined;
  }
}

for (const { title } of EXAMPLES) menu.add(new Option(title));
menu.addEventListener("change", () => {
  const example = EXAMPLES.find(({ title }) => title === menu.value);
  if (!example) return;
  open(example, "Opened an example. Undo in an editor brings back what was there.");
  menu.value = example.title;
});
element("run").addEventListener("click", () => run());
element("step").addEventListener("click", step);
element("format").addEventListener("click", formatMacro);
onResume(resume);
element("share").addEventListener("click", share);
element("copy-plain").addEventListener("click", () =>
  copy(plainCode(), "Copied the plain code.", "Select the code instead."),
);
for (const button of [stopButton, element("dialog-stop")]) button.addEventListener("click", () => running?.abort());
addEventListener("hashchange", openLink);
addEventListener("pagehide", saveDraft);
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || element<HTMLDialogElement>("dialog").open) return;
  event.preventDefault();
  if (running) running.abort();
  else run();
});

const initial = savedDraft() ?? FIRST_EXAMPLE;
open(initial, "Ready.");
menu.value = EXAMPLES.find(({ macro }) => macro === initial.macro)?.title ?? "";
openLink();
