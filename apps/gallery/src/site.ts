import { setUpCopyButton } from "./copy-button";
import { setUpThemeSwitch } from "./theme-switch";
import { byId } from "./by-id";
import { setUpEditButton } from "./live/edit-button";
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

// Only a page with a chart loads the library.
const example = document.getElementById("stage")?.dataset.example;
if (example) void runExample(example);
const live = [...document.querySelectorAll<HTMLElement>(".live")];
if (live.length) void import("./live/manual").then(({ bringToLife }) => bringToLife(live));
if (document.getElementById("playground")) void import("./playground/playground");

async function runExample(id: string): Promise<void> {
  const stage = new (await import("./stage")).Stage(byId("stage"));
  setUpEditButton(byId("content"), (code) =>
    stage.run(async () => (await import("./live/compile-example")).compileExample(code)),
  );
  await stage.show(id);
}
