import { expect, it } from "vitest";
import { diagram } from "../test/diagram";
import { overlap, pairs } from "../test/graphs";

const TANGLE = "a>x:9 a>z:2 b>y:7 b>x:1 c>z:6 c>y:3 d>x:4 d>z:5 x>p:8 y>q:10 z>p:3 z>q:10 x>q:6";

it("moves no node past another, whichever is toggled", async () => {
  const { chart, ready, columns } = await diagram(TANGLE, { sortBy: "auto" });
  const before = columns();
  for (const node of chart.nodeItems) {
    node.hide();
    await ready();
    expect(columns()).toEqual(before);
    node.show();
  }
});

it("keeps a toggled node under the pointer until that leaves", async () => {
  const { chart, click, hover, marks, sprite, attrs } = await diagram("a>b:9 a>c:1");
  const [held, was] = [() => marks(({ key }) => key === "held"), attrs("b").d];
  await hover("b");
  await click("b");
  expect([chart.find("b").hidden, held()[0].target]).toEqual([true, sprite("b")]);
  expect(held()[0].attrs.d).toContain(was);
  await hover("c");
  expect(held()).toEqual([]);
});

it("has others make way for a dragged node, and no toggle puts one on it", async () => {
  const { chart, ready, drag, box } = await diagram("a>b:6 a>c:2 a>d:3 a>e:1 s>t:30 t>u:1");
  const overlaps = () =>
    pairs(
      [..."bcdet"].map(box).map(({ y, height }) => ({ x0: 0, x1: 1, y0: y, y1: y + height })),
    ).filter(([a, b]) => overlap(a, b, 0.01));
  await drag("b", 0, 900);
  expect([overlaps(), box("b").y + box("b").height]).toEqual([[], expect.closeTo(300)]);
  await drag("b", 0, box("d").y - box("b").y);
  for (const name of ["t", "c", "t", "e", "c", "s"]) {
    chart.find(name)[chart.find(name).hidden ? "show" : "hide"]();
    await ready();
    expect(overlaps()).toEqual([]);
  }
});

it("offers a button that undoes drags and toggles", async () => {
  const { chart, click, drag, withClass, ready } = await diagram("a>b a>c");
  const fresh = chart.toSVG();
  expect(withClass("ramify-reset")).toEqual([]);
  await drag("b", 0, 100);
  await click("c");
  expect(withClass("ramify-reset")[0].attrs["aria-label"]).toBe("Reset");
  expect(chart.toSVG()).not.toContain("ramify-reset");
  await click(chart.resetButton);
  expect([chart.viewState, withClass("ramify-reset")]).toEqual([
    { version: 1, hidden: [], positions: [] },
    [],
  ]);
  chart.highlight();
  expect(chart.toSVG()).toBe(fresh);
  chart.resettable = false;
  chart.find("c").hide();
  await ready();
  expect(withClass("ramify-reset")).toEqual([]);
});
