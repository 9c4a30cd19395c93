import type { Answer, Question } from "@ramify/core/read";
import { highlight } from "sugar-high";
import { byId } from "../by-id";
import { element } from "../element";
import { inTermsOfControls } from "./controls/wording";
import { save, saveFigure, type Figure } from "./downloads";
import type { Source } from "./state/work";
import type { Snippets, Target } from "./snippet";

/** A chart that was drawn, with all that can be taken away of it. */
export interface Result extends Figure {
  code: Snippets;
  source: Source;
}

const page = byId("playground");
const downloads = [...page.querySelectorAll<HTMLButtonElement>("[data-format]")];
const dataButton = byId("data-file");
let result: Result | undefined;

/** Only a chart that is ready, and so is that of the data and the settings as they stand, can be downloaded. */
export function showState(state: "loading" | "ready" | "asking" | "stopped" | "failed"): void {
  page.dataset.state = state;
  for (const button of downloads) button.disabled = state !== "ready";
  showProgress(undefined);
}

/** `share` runs from 0 to 1, where it is known. */
export function showProgress(share: number | undefined): void {
  const bar = page.querySelector("progress")!;
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

export function showResult(next: Result | undefined): void {
  result = next;
  showTotal();
  showCode();
}

/** It is that of the period that shows. */
export function showTotal(): void {
  const total = result?.chart.total.toLocaleString("en", { maximumFractionDigits: 6 });
  byId("total").textContent = total ? `Total: ${total}` : "";
}

function showCode(): void {
  const target = page.querySelector<HTMLInputElement>("#targets :checked")!.value as Target;
  const lang = target === "command" ? "shell" : target === "script" ? "html" : "javascript";
  const code = result?.code;
  page.querySelector(".source code")!.innerHTML = highlight(code?.texts[target] ?? "", { lang });
  dataButton.hidden = !code || (code.isInline && target !== "command");
  dataButton.textContent = `Download ${code?.fileName}`;
}

export function showMessages(className: "warning" | "error", messages: string[]): void {
  const lines = [...new Set(messages)].map(inTermsOfControls);
  // A long list scrolls, which the keyboard must be able to do too.
  byId("messages").tabIndex = lines.length ? 0 : -1;
  byId("messages").replaceChildren(...lines.map((line) => element("p", { className }, line)));
}

export function showError(error: unknown): void {
  showMessages("error", [error instanceof Error ? error.message : String(error)]);
}

/** Some words and buttons, in place of a chart. */
export function prompt(message: string, buttons: [label: string, act: () => void][]): HTMLElement {
  const text = element("p", { id: "asked", role: "alert" }, message);
  const group = element("div", { id: "question", role: "group" }, text);
  group.setAttribute("aria-labelledby", text.id);
  for (const [label, onclick] of buttons)
    group.append(element("button", { type: "button", onclick }, label));
  return group;
}

/** Offers each reading of some doubtful rows. */
export const questionPrompt = (question: Question, answer: (given: Answer) => void): HTMLElement =>
  prompt(
    question.answers.length ? question.message : inTermsOfControls(question.message),
    question.answers.map((each) => [each.label, () => answer(each)]),
  );

byId("targets").addEventListener("change", showCode);
dataButton.addEventListener("click", () => save(result!.source.content, result!.code.fileName));
for (const button of downloads)
  button.addEventListener("click", () =>
    saveFigure(result!, button.dataset.format!).catch(showError),
  );
