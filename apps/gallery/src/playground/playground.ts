import { download, themes, useTheme, type ExportFormat } from "@ramify/charts";
import type { Question } from "@ramify/core/read";
import { highlight } from "sugar-high";
import { byId } from "../by-id";
import { element } from "../element";
import { showPickers } from "./pickers";
import { showPreview } from "./preview";
import { propose, type Proposal } from "./proposal";
import { read, type Reading, type Source } from "./reading";
import { SAMPLES } from "./samples";
import { Session } from "./session";
import {
  contentsOfLink,
  forbidOtherHosts,
  linkedSettings,
  linkTo,
  type Config,
  type Settings,
} from "./settings";
import { snippets, type Target } from "./snippet";
import { tidyJSON } from "./tidy-json";

const TYPING_PAUSE = 300;
const ANY_SHAPE = "ForceDirectedTree";

const page = byId("playground");
const text = byId("text") as HTMLTextAreaElement;
const editor = byId("config") as HTMLTextAreaElement;
const picker = byId("file") as HTMLInputElement;
const sampler = byId("sample") as HTMLSelectElement;
const types = [...byId("types").querySelectorAll("input")];
const session = new Session(byId("stage"));

let settings: Settings = { type: "TreeMap", picks: {} };
let source: Source | undefined;
/** The latest reading, which is kept while the source and the sheet stay the same. */
let reading: Reading | undefined;
/** The settings of a link, while they wait for the visitor's file. */
let awaited: Settings | undefined;
let code: Record<Target, string> | undefined;
let turns = 0;

/** Makes a change, draws the result, and shows how that went unless a newer change has overtaken it. */
async function run(change: (isCurrent: () => boolean) => unknown): Promise<void> {
  const turn = ++turns;
  const isCurrent = (): boolean => turn === turns;
  page.dataset.state = "loading";
  byId("linked").textContent = "";
  try {
    await change(isCurrent);
    const state = isCurrent() && (await draw(isCurrent));
    if (state && isCurrent()) page.dataset.state = state;
  } catch (error) {
    if (!isCurrent()) return;
    showError(error);
    page.dataset.state = "failed";
  }
}

async function draw(isCurrent: () => boolean): Promise<"ready" | "asking" | undefined> {
  if (!source) throw new Error("Paste some data, or choose a file.");
  const isNew = reading?.source !== source;
  const { sheet } = settings.picks;
  const current =
    reading && !isNew && reading.sheet === sheet ? reading : await read(source, sheet);
  if (!isCurrent()) return;
  reading = current;
  showPreview(current.table);

  const proposal = settings.config ? undefined : proposalFor(current, isNew);
  if (!proposal) {
    showChoices(current, undefined);
    byId("guess").textContent = "The config was edited. A picker will write it anew.";
  }
  const config = settings.config ?? proposal!.config;
  // Whoever edits the config is its programmer, and gets a warning as a page does.
  const outcome = await session.draw(config, current, isCurrent, !!proposal);
  if (!outcome || !isCurrent()) return;
  if ("question" in outcome) {
    showQuestion(outcome.question);
    return "asking";
  }
  const total = outcome.total.toLocaleString("en", { maximumFractionDigits: 6 });
  byId("total").textContent = `Total: ${total}`;
  showPreview(outcome.reading.table, outcome.leftOut);
  code = snippets(config, outcome.reading, session.chart!);
  showCode();
  const doubts = proposal?.diagnostics.map(({ message }) => message) ?? [];
  // A format that picked a year says so only while no column is named.
  const picked = proposal && settings.picks.value === undefined ? current.diagnostics : [];
  const year = picked.filter(({ code }) => code === "chosen-year").map(({ message }) => message);
  showMessages("warning", [...new Set([...year, ...doubts, ...outcome.warnings])]);
  return "ready";
}

/** Offers each reading of some doubtful rows, in place of a chart. */
function showQuestion({ message, answers }: Question): void {
  const buttons = answers.map(({ label, ...answer }) => {
    const picks = { ...settings.picks, answers: [...(settings.picks.answers ?? []), answer] };
    const onclick = (): unknown => run(() => (settings = { ...settings, picks }));
    return element("button", { type: "button", onclick }, label);
  });
  showMessages("warning", []);
  byId("total").textContent = "";
  code = undefined;
  showCode();
  const text = element("p", { id: "asked", role: "alert" }, message);
  const question = element("div", { id: "question", role: "group" }, text, ...buttons);
  question.setAttribute("aria-labelledby", text.id);
  byId("stage").replaceChildren(question);
}

/** If the chosen chart cannot show new data, a network, which takes any shape, does. */
function proposalFor(current: Reading, isNew: boolean): Proposal {
  let proposal: Proposal | undefined;
  try {
    proposal = propose(current, settings.type, settings.picks);
  } catch (error) {
    if (!isNew) throw error;
    proposal = propose(current, ANY_SHAPE, settings.picks);
    settings.type = ANY_SHAPE;
  } finally {
    showChoices(current, proposal?.picked);
  }
  byId("guess").textContent = [proposal.summary, ...proposal.notes].join(" ");
  editor.value = tidyJSON(proposal.config);
  return proposal;
}

function showChoices(current: Reading, picked: Proposal["picked"] | undefined): void {
  for (const input of types) input.checked = input.value === settings.type;
  showPickers(current, settings.picks, picked, (picks) =>
    run(() => (settings = { ...settings, picks, config: undefined })),
  );
}

function showCode(): void {
  const target = page.querySelector<HTMLInputElement>("#targets :checked")!.value as Target;
  const lang = target === "command" ? "shell" : target === "script" ? "html" : "javascript";
  page.querySelector(".source code")!.innerHTML = highlight(code?.[target] ?? "", { lang });
}

function showMessages(className: "warning" | "error", messages: string[]): void {
  byId("messages").replaceChildren(...messages.map((each) => element("p", { className }, each)));
}

function showError(error: unknown): void {
  showMessages("error", [error instanceof Error ? error.message : String(error)]);
}

/** Takes new data, under the settings of a link if one waits for it. */
function open(given: Source, sample?: string): void {
  source = given;
  settings = {
    ...(awaited ?? { type: settings.type, picks: {} }),
    sample,
    fileName: given.fileName,
  };
  awaited = undefined;
  sampler.value = sample ?? "";
  if (given.content === text.value) return;
  text.value = typeof given.content === "string" ? given.content : "";
  text.placeholder = `Showing ${given.fileName ?? "a sample"}. Paste data here to replace it.`;
}

const openText = (): void => open({ content: text.value });

async function openFile(isCurrent: () => boolean): Promise<void> {
  const file = picker.files![0]!;
  // The same file, once mended, can then be chosen again.
  picker.value = "";
  const content = new Uint8Array(await file.arrayBuffer());
  if (isCurrent()) open({ content, fileName: file.name });
}

async function openSample(id: string, isCurrent: () => boolean): Promise<void> {
  if (!Object.hasOwn(SAMPLES, id)) throw new Error(`There is no sample "${id}".`);
  const { type, text: content = "", url } = SAMPLES[id]!;
  const bytes = url && new Uint8Array(await (await fetch(url)).arrayBuffer());
  if (!isCurrent()) return;
  settings.type = type;
  open({ content: bytes || content, fileName: url?.split("/").at(-1) }, id);
}

function keepForData(linked: Settings | undefined): void {
  awaited = linked;
  if (linked?.config) editor.value = tidyJSON(linked.config);
}

function openAddress(isCurrent: () => boolean): Promise<void> {
  keepForData(linkedSettings());
  if (!awaited || awaited.sample) return openSample(awaited?.sample ?? "bakery", isCurrent);
  source = undefined;
  throw new Error(
    `This link has the settings, but no data. Drop or paste ${awaited.fileName ?? "the data"} to see its chart.`,
  );
}

/** The fields work before this code has loaded, and what a visitor has put in them wins over a sample. */
async function start(isCurrent: () => boolean): Promise<void> {
  const chosen = types.find((input) => input.checked && !input.defaultChecked)?.value;
  const typedConfig = editor.value;
  const hasFile = Boolean(picker.files?.length);
  if (hasFile || text.value) {
    const linked = linkedSettings();
    if (!linked?.sample) keepForData(linked);
    await (hasFile ? openFile(isCurrent) : openText());
  } else await openAddress(isCurrent);
  if (!isCurrent()) return;
  if (chosen) chooseType(chosen);
  if (!typedConfig) return;
  editor.value = typedConfig;
  takeEditedConfig();
}

function chooseType(type: string): void {
  settings = { ...settings, type, config: undefined };
}

function takeEditedConfig(): void {
  let config: Config | null;
  try {
    config = JSON.parse(editor.value);
  } catch (cause) {
    throw new Error(`The config is not JSON: ${(cause as Error).message}`, { cause });
  }
  if (!config || !types.some(({ value }) => value === config.type))
    throw new Error(`The config needs a "type": ${types.map(({ value }) => value).join(", ")}.`);
  settings = { ...settings, type: config.type, config };
}

function afterTyping(field: HTMLElement, change: () => void): void {
  let timer: ReturnType<typeof setTimeout>;
  field.addEventListener("input", () => {
    turns++;
    page.dataset.state = "loading";
    clearTimeout(timer);
    timer = setTimeout(() => run(change), TYPING_PAUSE);
  });
}

afterTyping(text, openText);
afterTyping(editor, takeEditedConfig);
byId("types").addEventListener("change", ({ target }) => {
  const type = (target as HTMLInputElement).value;
  void run(() => chooseType(type));
});
byId("targets").addEventListener("change", showCode);
sampler.append(...Object.entries(SAMPLES).map(([id, { title }]) => new Option(title, id)));
sampler.addEventListener("change", () => {
  awaited = undefined;
  void run((isCurrent) => openSample(sampler.value, isCurrent));
});
addEventListener("hashchange", () => location.hash.startsWith("#%7B") && run(openAddress));
byId("link").addEventListener("click", async () => {
  history.replaceState(null, "", linkTo(settings));
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  const where = isCopied ? "Copied." : "The link is in the address bar.";
  byId("linked").textContent = `${where} ${contentsOfLink(settings, reading?.table.rows)}`;
});
picker.addEventListener("change", () => picker.files?.length && run(openFile));
for (const button of page.querySelectorAll<HTMLElement>("[data-format]")) {
  button.addEventListener("click", () => {
    const format = button.dataset.format as ExportFormat;
    if (session.chart) download(session.chart, format).catch(showError);
  });
}

useTheme(themes.editorial);
useTheme(themes.auto);
useTheme(themes.animated);
forbidOtherHosts();
void run(start);
