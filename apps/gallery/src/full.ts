import { byId } from "./by-id";
import { Stage } from "./stage";

const stage = new Stage(byId("stage"));

function showCurrentExample(): void {
  const id = location.hash.slice(1) || "treemap/drill-down";
  document.title = `${id} · Ramify`;
  byId("title").textContent = id;
  void stage.show(id);
}

addEventListener("hashchange", showCurrentExample);
showCurrentExample();
