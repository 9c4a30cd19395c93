import { byId } from "./by-id";
import { editOf } from "./live/edits";
import { Stage } from "./stage";

const stage = new Stage(byId("stage"));

function showCurrentExample(): void {
  const id = location.hash.slice(1) || "treemap/drill-down";
  document.title = `${id} · Ramify`;
  byId("title").textContent = id;
  const edit = editOf(id);
  void (edit === undefined ? stage.show(id) : stage.showEdited(edit));
}

addEventListener("hashchange", showCurrentExample);
showCurrentExample();
