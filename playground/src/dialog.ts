import type { Dialog, DialogAnswer } from "../../src/index.ts";
import { create, element } from "./elements.ts";

const box = element<HTMLDialogElement>("dialog");
const input = element<HTMLInputElement>("dialog-text");
const list = element<HTMLSelectElement>("dialog-list");

list.addEventListener("dblclick", () => box.close("1"));
list.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  box.close("1");
});

/** Shows a macro's dialog. Escape answers with button 0, as closing the window does in NEdit. */
export function showDialog({ kind, message, buttons, items }: Dialog, signal: AbortSignal): Promise<DialogAnswer> {
  element("dialog-message").textContent = message;
  input.hidden = kind !== "string" && kind !== "filename";
  input.value = "";
  list.hidden = kind !== "list";
  list.replaceChildren();
  for (const item of items) list.add(new Option(item, item));
  const choices = buttons.map((label, index) =>
    Object.assign(create("button", index === 0 ? "primary" : "", label), { value: `${index + 1}` }),
  );
  element("dialog-buttons").replaceChildren(...choices);

  box.returnValue = "0";
  box.showModal();
  [input, list, ...choices].find((control) => !control.hidden)?.focus();
  const close = (): void => box.close();
  signal.addEventListener("abort", close);
  return new Promise((resolve) => {
    const answer = (): void => {
      signal.removeEventListener("abort", close);
      resolve({ button: Number(box.returnValue), text: kind === "list" ? list.value : input.value });
    };
    box.addEventListener("close", answer, { once: true });
  });
}
