import { highlight } from "sugar-high";
import { byId } from "./by-id";
import { currentExample, examples } from "./examples";
import { renderMenu } from "./menu";
import { Stage } from "./stage";

const stage = new Stage(byId("stage"));
const menuButton = byId("menu-button");
const copyButton = byId("copy");

function showCurrentExample(): void {
  const example = currentExample();
  document.title = `${example.title} · Ramify`;
  renderMenu(byId("menu"), examples, example);
  byId("group").textContent = example.group;
  byId("title").textContent = example.title;
  byId("blurb").textContent = example.blurb;
  byId("credit").textContent = `Data: ${example.credit}`;
  byId("full").setAttribute("href", `full.html#${example.id}`);
  byId("file").textContent = `${example.id}.ts`;
  byId("code").innerHTML = highlight(example.code, { lang: "typescript" });
  copyButton.textContent = "Copy";
  void stage.show(example);
}

menuButton.addEventListener("click", () => {
  menuButton.ariaExpanded = String(menuButton.ariaExpanded !== "true");
});
byId("menu").addEventListener("click", () => (menuButton.ariaExpanded = "false"));
copyButton.addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(currentExample().code);
    copyButton.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(byId("code"));
    copyButton.textContent = "Selected";
  }
});
addEventListener("hashchange", () => {
  showCurrentExample();
  scrollTo(0, 0);
});
showCurrentExample();
