import { HeadlessHost } from "@ramify/core";
import { takeConsole } from "ramify-testing";
import { expect, it, onTestFinished } from "vitest";
import { rows } from "../test/diagram";
import { drawSankey } from "./index";

const all = (mark) => [mark, ...(mark.children ?? []).flatMap(all)];
const textOf = (mark) => mark.text ?? mark.children.map(textOf).join(" ");

async function drawn(data, options = {}, environment = {}) {
  const host = new HeadlessHost({ width: 400, height: 300, ...environment });
  const view = drawSankey(host, { data: rows(data), sortBy: "none", ...options });
  onTestFinished(() => view.dispose());
  await view.whenReady();
  const withClass = (name) => all(host.picture).filter(({ attrs }) => attrs.class === name);
  const mark = (id) =>
    [...withClass("ramify-node"), ...withClass("ramify-link")].find(
      ({ target }) => target.item.id === id,
    );
  const pointer = async (id, kinds, more = {}) => {
    const { target } = mark(id);
    for (const kind of kinds)
      host.listener.pointer({ kind, target, point: { x: 0, y: 0 }, ...more });
    await view.whenReady();
  };
  const tooltip = () =>
    withClass("ramify-tooltip")
      .flatMap(all)
      .filter(({ tag }) => tag === "text")
      .map(textOf)[0];
  return { host, view, withClass, mark, pointer, tooltip };
}
const CLICK = ["down", "up", "click"];

it("draws without a page, and finds nodes and links", () => {
  const view = drawSankey({ width: 400, height: 300 }, { data: rows("a>b:1200 b>c:700") });
  expect([view.find("b").value, view.find(["b", "c"]).percent, view.total]).toEqual([
    1200,
    expect.closeTo(58.33),
    1900,
  ]);
  expect(view.toSVG()).toContain("1,200");
  view.dispose();
});

it("calls fill and label once for each node, and gives a link its node's colour", async () => {
  const asked = [];
  const fill = ({ name }) => (asked.push(name), name === "a" ? "#008080" : undefined);
  const { view, mark } = await drawn("a>b a>c", { fill, label: ({ name }) => `[${name}]` });
  expect([asked.sort(), mark("a").attrs.fill, mark("a→c").attrs.fill]).toEqual([
    ["a", "b", "c"],
    "#008080",
    "#008080",
  ]);
  expect(view.toSVG()).toContain(">[b]<");
  view.update({ colorMode: "toNode", linkOpacity: 0.2, nodeWidth: 30 });
  await view.whenReady();
  expect(mark("a→c").attrs).toMatchObject({ fill: mark("c").attrs.fill, "fill-opacity": 0.2 });
  expect(mark("c").target.bounds.width).toBe(30);
});

it("traces, raises and describes what is pointed at", async () => {
  const { pointer, withClass, mark, tooltip } = await drawn("a>m:6 b>m:2 m>x:4");
  await pointer("a→m", ["move"]);
  expect(withClass("ramify-trace")[0].children.map(({ key }) => key.id)).toEqual(["a→m", "m→x"]);
  expect(mark("a→m").attrs["fill-opacity"]).toBe(0.7);
  await pointer("m", ["move"]);
  expect([mark("a→m").attrs["fill-opacity"], tooltip()]).toEqual([
    0.4,
    expect.stringContaining("In 8, out 4"),
  ]);
});

it("toggles a node on a click unless that is prevented, and on a second tap", async () => {
  const onClick = (item, click) => item.name === "b" && click.preventDefault();
  const { view, pointer } = await drawn("a>b a>c a>d", { onClick });
  for (const id of ["b", "c", "a→d"]) await pointer(id, CLICK);
  await pointer("d", CLICK, { touch: true });
  expect(view.viewState.hidden).toEqual(["c"]);
  await pointer("d", CLICK, { touch: true });
  expect(view.viewState.hidden).toEqual(["c", "d"]);
});

it("follows a drag at once, and moves to new data", async () => {
  const { host, view, mark } = await drawn("a>b:1 a>c:3", {}, { animates: true });
  const { target } = mark("b");
  host.listener.pointer({ kind: "down", target, point: { x: 0, y: 0 } });
  host.listener.pointer({ kind: "move", target, point: { x: 0, y: 100 } });
  view.toSVG();
  expect(target.bounds.y).toBeCloseTo(100);
  await view.whenReady();

  const before = target.bounds.height;
  view.update({ data: rows("a>b:3 a>c:3") });
  view.toSVG();
  expect(target.bounds.height).toBeCloseTo(before);
  await view.whenReady();
  expect(target.bounds.height).toBeCloseTo(2 * before);
});

it("names an option that it does not know", async () => {
  await drawn("a>b", { nodePading: 3 });
  expect(takeConsole()).toEqual([expect.stringContaining("nodePading")]);
});
