import { download, themes, useTheme, type ExportFormat } from "@ramify/charts";
import { highlight } from "sugar-high";
import { byId } from "../by-id";
import { read, type Config, type Source } from "./reading";
import { SAMPLE } from "./sample";
import { Session } from "./session";
import { tidyJSON } from "./snippet";

const TYPING_PAUSE = 300;
const ANY_SHAPE = "ForceDirectedTree";

const page = byId("playground");
const text = byId("text") as HTMLTextAreaElement;
const editor = byId("config") as HTMLTextAreaElement;
const picker = byId("file") as HTMLInputElement;
const types = [...byId("types").querySelectorAll("input")];
const session = new Session(byId("stage"));
let steps = 0;

/** A config to draw, and the doubts about it if it is a guess. */
interface Draft {
  config: Config;
  doubts?: string[];
}

type Step = (isCurrent: () => boolean) => Draft | Promise<Draft>;

/** Runs a step that ends in a config, draws it, and shows how that went unless overtaken. */
async function run(step: Step): Promise<void> {
  const turn = ++steps;
  const isCurrent = (): boolean => turn === steps;
  page.dataset.state = "loading";
  try {
    const { config, doubts = [] } = await step(isCurrent);
    const outcome = isCurrent() && (await session.draw(config, isCurrent));
    if (!outcome || !isCurrent()) return;
    const total = outcome.total.toLocaleString("en", { maximumFractionDigits: 6 });
    byId("total").textContent = `Total: ${total}`;
    page.querySelector(".source code")!.innerHTML = highlight(outcome.code);
    showMessages("warning", [...doubts, ...outcome.warnings]);
    page.dataset.state = "ready";
  } catch (error) {
    if (!isCurrent()) return;
    showError(error);
    page.dataset.state = "failed";
  }
}

function showMessages(className: "warning" | "error", messages: string[]): void {
  const lines = messages.map((textContent) =>
    Object.assign(document.createElement("p"), { className, textContent }),
  );
  byId("messages").replaceChildren(...lines);
}

function showError(error: unknown): void {
  showMessages("error", [error instanceof Error ? error.message : String(error)]);
}

function chosenType(): string {
  return types.find(({ checked }) => checked)!.value;
}

function guessedConfig(): Draft {
  const { config, summary, notes, diagnostics } = session.guess(chosenType());
  byId("guess").textContent = [summary, ...notes].join(" ");
  editor.value = tidyJSON(config);
  return { config, doubts: diagnostics.map(({ message }) => message) };
}

/** Takes new data. If the chosen chart cannot show it, a network, which takes any shape, does. */
async function openSource(source: Source, isCurrent: () => boolean): Promise<Draft> {
  const reading = await read(source);
  if (!isCurrent()) throw new Error("Something newer has taken this data's place.");
  session.open(reading);
  if (!session.suits(chosenType()) && session.suits(ANY_SHAPE))
    types.find(({ value }) => value === ANY_SHAPE)!.checked = true;
  return guessedConfig();
}

function editedConfig(): Draft {
  let config: Config | null;
  try {
    config = JSON.parse(editor.value);
  } catch (cause) {
    throw new Error(`The config is not JSON: ${(cause as Error).message}`, { cause });
  }
  const chosen = types.find(({ value }) => value === config?.type);
  if (!config || !chosen)
    throw new Error(`The config needs a "type": ${types.map(({ value }) => value).join(", ")}.`);
  chosen.checked = true;
  return { config };
}

function pastedConfig(isCurrent: () => boolean): Promise<Draft> {
  return openSource({ content: text.value }, isCurrent);
}

function openFile(file: File | undefined): void {
  if (!file) return;
  void run(async (isCurrent) => {
    const content = new Uint8Array(await file.arrayBuffer());
    const draft = await openSource({ content, fileName: file.name }, isCurrent);
    text.value = "";
    text.placeholder = `Showing ${file.name}. Paste CSV or JSON here to replace it.`;
    return draft;
  });
}

function afterTyping(field: HTMLElement, step: Step): void {
  let timer: ReturnType<typeof setTimeout>;
  field.addEventListener("input", () => {
    steps++;
    page.dataset.state = "loading";
    clearTimeout(timer);
    timer = setTimeout(() => run(step), TYPING_PAUSE);
  });
}

afterTyping(text, pastedConfig);
afterTyping(editor, editedConfig);
byId("types").addEventListener("change", () => run(guessedConfig));
picker.addEventListener("change", () => {
  openFile(picker.files?.[0]);
  // The same file, once mended, can then be chosen again.
  picker.value = "";
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  openFile(event.dataTransfer?.files[0]);
});
addEventListener("paste", ({ clipboardData, target }) => {
  if (clipboardData?.files.length && !clipboardData.getData("text"))
    openFile(clipboardData.files[0]);
  else if (!(target instanceof HTMLTextAreaElement) && clipboardData?.getData("text")) {
    text.value = clipboardData.getData("text");
    void run(pastedConfig);
  }
});
for (const button of page.querySelectorAll<HTMLElement>("[data-format]")) {
  button.addEventListener("click", () => {
    const format = button.dataset.format as ExportFormat;
    if (session.chart) download(session.chart, format).catch(showError);
  });
}

useTheme(themes.editorial);
useTheme(themes.auto);
useTheme(themes.animated);
text.value = SAMPLE;
void run(pastedConfig);
