import { setUpCopyButton } from "./copy-button";
import { setUpThemeSwitch } from "./theme-switch";
import { byId } from "./by-id";

setUpThemeSwitch(byId("theme"));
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
if (example) void import("./stage").then(({ Stage }) => new Stage(byId("stage")).show(example));
if (document.getElementById("playground")) void import("./playground/playground");
