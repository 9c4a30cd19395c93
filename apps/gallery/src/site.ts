import { setUpCopyButton } from "./copy-button";
import { setUpThemeSwitch } from "./theme-switch";
import { byId } from "./by-id";
import { Editable } from "./live/editable";
import { editOf, keepEdit } from "./live/edits";
import { setUpDropAndPaste } from "./playground/drop-and-paste";
import { setUpSearch } from "./search/dialog";

setUpThemeSwitch(byId("theme"));
setUpSearch();
document.querySelectorAll<HTMLElement>(".copy").forEach(setUpCopyButton);

const menuButton = document.getElementById("menu-button");
menuButton?.addEventListener("click", () => {
  menuButton.ariaExpanded = String(menuButton.ariaExpanded !== "true");
});
const menu = document.querySelector(".menu");
const current = menu?.querySelector<HTMLElement>('[aria-current="page"]');
if (menu && current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;

// Only a page with a chart loads the library, and its controls do not wait for that.
const example = document.getElementById("stage")?.dataset.example;
if (example) runExample(example);
const live = [...document.querySelectorAll<HTMLElement>(".live")];
if (live.length) runManual(live);
if (document.getElementById("playground")) {
  setUpDropAndPaste();
  void import("./playground/playground");
}

function runExample(id: string): void {
  const loaded = import("./stage").then(({ Stage }) => new Stage(byId("stage")));
  const card = document.querySelector(".source");
  const edit = card ? editOf(id) : undefined;
  if (edit === undefined) void loaded.then((stage) => stage.show(id));
  if (!card) return;
  const source = new Editable(card, async (code) => {
    keepEdit(id, code === source.original ? undefined : code);
    void (await loaded).showEdited(code, source.startRun());
  });
  if (edit !== undefined) void source.write(edit);
}

function runManual(cards: HTMLElement[]): void {
  const steps = cards.map((card, i) => ({
    card,
    source: new Editable(card, async () => (await redrawFrom)(i)),
  }));
  const redrawFrom: Promise<(first: number) => void> = import("./live/manual").then(
    ({ bringToLife }) => bringToLife(steps),
  );
}
