import { themes, useTheme } from "@ramify/charts";
import { byId } from "../by-id";
import { nameOf, save } from "./downloads";
import { loadSample, SAMPLES } from "./samples";
import { forbidOtherHosts, share } from "./sharing";
import { withValue } from "./state/json";
import { fromFragment, isLink } from "./state/link";
import { EXTENSION, fromFile, isSavedFile, toFile } from "./state/saved-file";
import { keep, keptWork } from "./state/storage";
import type { Source, Work } from "./state/work";
import { Workbench } from "./workbench";

const FIRST_SAMPLE = "bakery";

const text = byId("text") as HTMLTextAreaElement;
const editor = byId("config") as HTMLTextAreaElement;
const picker = byId("file") as HTMLInputElement;
const sampler = byId("sample") as HTMLSelectElement;
const bench = new Workbench();

async function chosenFile(): Promise<Source> {
  const file = picker.files![0]!;
  // The same file, once mended, can then be chosen again.
  picker.value = "";
  return { content: new Uint8Array(await file.arrayBuffer()), fileName: file.name };
}

/** Loads something, and uses it unless the visitor has gone on meanwhile. */
function load<T>(loading: () => Promise<T>, use: (loaded: T) => void): void {
  void bench.attempt(async (signal) => {
    const loaded = await loading();
    signal.throwIfAborted();
    use(loaded);
  });
}

const take = (source: Source): void =>
  isSavedFile(source) ? bench.open(fromFile(source)) : bench.give(source);

function chooseType(type: string): void {
  bench.choose(withValue(bench.work.settings, "config.type", type));
}

async function linkedWork(): Promise<Work> {
  const { settings, sample, fileName = "the data" } = fromFragment(location.hash);
  bench.missing = `This link has the settings, but no data. Drop or paste ${fileName} to see its chart.`;
  return { source: sample ? (await loadSample(sample)).source : undefined, settings };
}

/** The fields work before this code has loaded, and what a visitor has put in them comes after all else. */
async function start(): Promise<void> {
  const works: Work[] = [];
  try {
    const kept = await keptWork();
    if (kept) works.push(kept);
    // Work that was kept is one Undo behind a link.
    if (isLink(location.hash)) works.push(await linkedWork());
    if (!works.length) works.push(await loadSample(FIRST_SAMPLE));
  } finally {
    const file = picker.files?.length ? await chosenFile() : undefined;
    const given = file ?? (text.value ? { content: text.value } : undefined);
    const checked = byId("types").querySelector<HTMLInputElement>(":checked")!;
    const config = editor.value;
    listen();
    for (const work of works) bench.visit(work);
    if (given) take(given);
    if (!checked.defaultChecked) chooseType(checked.value);
    if (config) {
      editor.value = config;
      bench.takeEditedConfig();
    }
  }
}

function listen(): void {
  const onClick = (id: string, act: () => unknown): void => byId(id).addEventListener("click", act);
  text.addEventListener("input", () => bench.give({ content: text.value }, "text"));
  editor.addEventListener("input", () => bench.takeEditedConfig());
  picker.addEventListener("change", () => picker.files?.length && load(chosenFile, take));
  sampler.addEventListener("change", () =>
    load(
      () => loadSample(sampler.value),
      (work) => bench.open(work),
    ),
  );
  byId("types").addEventListener("change", ({ target }) =>
    chooseType((target as HTMLInputElement).value),
  );
  addEventListener("hashchange", () => {
    if (isLink(location.hash)) load(linkedWork, (work) => bench.visit(work));
  });
  for (const type of ["focusout", "paste"])
    addEventListener(type, () => bench.history.endTyping(), true);
  addEventListener("keydown", (event) => {
    // A field of text has an undo of its own.
    const isTyping = (event.target as Element).matches(":read-write");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    bench.travel(event.shiftKey ? "redo" : "undo");
  });

  onClick("undo", () => bench.travel("undo"));
  onClick("redo", () => bench.travel("redo"));
  onClick("stop", () => bench.stop());
  onClick("link", () => share(bench.work, bench.reading?.table.rows));
  onClick("save", () =>
    save(toFile(bench.work as Required<Work>), nameOf(bench.work.settings.config) + EXTENSION),
  );
  onClick("clear", () =>
    load(
      () => loadSample(FIRST_SAMPLE),
      (work) => (bench.open(work), keep(undefined)),
    ),
  );
}

sampler.append(...Object.entries(SAMPLES).map(([id, { title }]) => new Option(title, id)));
useTheme(themes.editorial);
useTheme(themes.auto);
forbidOtherHosts();
start().catch((error) => bench.attempt(() => Promise.reject(error)));
