import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import {
  Circle,
  Container,
  DictionaryTemplate,
  DropShadowFilter,
  Label,
  List,
  ListTemplate,
} from "../../index";

test("appends, finds, visits and removes entries", () => {
  const list = new List<string>();
  expect(["a", "b", "c"].map((entry) => list.push(entry))).toEqual(["a", "b", "c"]);
  list.removeValue("b");
  list.removeValue("absent");
  expect([list.length, list.getIndex(1), list.getIndex(2)]).toEqual([2, "c", undefined]);
  list.each((entry, index) => list.push(entry + index));
  expect([...list]).toEqual(["a", "c", "a0", "c1"]);
  list.clear();
  expect(list.length).toBe(0);
});

test("lets go of an entry that is disposed", () => {
  const labels = new ListTemplate(new Label());
  const [first, second] = [labels.create(), labels.create()];
  first.dispose();
  expect([...labels]).toEqual([second]);
});

test("redraws every sprite whose list holds an entry that changed", async () => {
  const { chart, ready, marks } = await draw(Container);
  const shadow = new DropShadowFilter();
  for (let i = 0; i < 2; i++) chart.createChild(Circle).filters.push(shadow);
  await ready();
  shadow.dx = 9;
  await ready();
  const filters = marks(({ attrs }) => attrs.filter).map(({ attrs }) => attrs.filter);
  expect(filters.map((filter) => filter.children[0].attrs.dx)).toEqual([9, 9]);
});

test("gives a template's all to elements made before and after", () => {
  const list = new ListTemplate(new Container());
  const { template } = list;
  const heard = [];
  const before = list.create();
  template.dx = 1;
  template.adapter.add("dx", (dx) => dx + 1);
  template.states.create("lifted").properties.dy = -3;
  template.events.on("toggled", ({ target }) => heard.push(target));
  template.createChild(Circle).radius = 5;
  const elements = [before, list.create()];

  for (const element of elements) {
    element.setState("lifted");
    element.isActive = true;
    expect([element.dx, element.dy, element.children.getIndex(0).radius]).toEqual([2, -3, 5]);
  }
  expect(heard.map((target) => elements.indexOf(target))).toEqual([0, 1]);
  before.children.getIndex(0).radius = 9;
  expect(elements[1].children.getIndex(0).radius).toBe(5);
});

test("keeps one entry for each key, which overrides the dictionary's template", () => {
  const labels = new DictionaryTemplate(new Label());
  expect(labels.getKey("1")).toBeUndefined();
  expect(labels.create(1)).toBe(labels.create("1"));
  const own = labels.setKey("__proto__", new Label().set("text", "own"));
  labels.template.setAll({ text: "all", dx: 4 });
  expect(labels.getKey("__proto__")).toBe(own);
  expect([labels.create(1).text, own.text, own.dx]).toEqual(["all", "own", 4]);
});
