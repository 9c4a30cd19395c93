import { setUpCopyButton } from "./copy-button";
import { setUpThemeSwitch } from "./theme-switch";
import { byId } from "./by-id";
import { setUpEditButton } from "./live/edit-button";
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
  void loaded.then((stage) => stage.show(id));
  setUpEditButton(byId("content"), async (code) =>
    (await loaded).run(async () => (await import("./live/compile-example")).compileExample(code)),
  );
}

function runManual(cards: HTMLElement[]): void {
  const redraws = import("./live/manual").then(({ bringToLife }) => bringToLife(cards));
  cards.forEach((card, i) => setUpEditButton(card, async () => (await redraws)[i]!()));
}
