import { byId } from "./by-id";
import { currentExample } from "./examples";
import { Stage } from "./stage";

const stage = new Stage(byId("stage"));

function showCurrentExample(): void {
  const example = currentExample();
  document.title = `${example.title} · Ramify`;
  void stage.show(example);
}

addEventListener("hashchange", showCurrentExample);
showCurrentExample();
