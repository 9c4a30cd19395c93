import { ChartBinding } from "@ramify/core/internal";
import { HeadlessHost } from "@ramify/core";
import { draw } from "ramify-testing";
import { expect, it } from "vitest";
import { ForceDirectedTree } from "./index";

const data = [
  { id: "a", children: [{ id: "a1" }] },
  { id: "b", collapsed: true, children: [{ id: "b1" }] },
  { id: "c" },
  { id: "pin", fixed: true, x: 100, y: 60 },
];
const series = { data, nodes: { propertyFields: { x: "x", y: "y" } } };
const SAVED = {
  version: 1,
  hidden: ["c"],
  collapsed: ["a"],
  expanded: ["b"],
  dropped: [["pin", 0.75, 0.5]],
};

const shown = ({ withClass }) =>
  withClass("ramify-node")
    .map(({ target }) => target.dataItem.id)
    .join(" ");
function pin({ sprite }) {
  const { x, y, width } = sprite("pin").bounds;
  return [x + width / 2, y + width / 2].map(Math.round);
}

it("holds the toggles and where fixed nodes were dropped, and undoes them", async () => {
  const drawn = await draw(ForceDirectedTree, { series: [series] });
  const { chart, click, pointer, hover, ready } = drawn;
  for (const id of ["a", "b"]) await click(id);
  chart.find("c").hide();
  await ready();
  pointer("down", "pin");
  for (const kind of ["move", "up"]) pointer(kind, "pin", { point: { x: 300, y: 150 } });
  await hover();
  expect(chart.viewState).toEqual(SAVED);
  chart.viewState = {};
  await ready();
  expect([shown(drawn), pin(drawn)]).toEqual(["a b c pin a1", [100, 60]]);
});

it("opens at another size, given before its series and its data", async () => {
  const config = { viewState: SAVED, series: [{ ...series, data: [] }] };
  const drawn = await draw(ForceDirectedTree, config, { width: 800 });
  drawn.chart.series.getIndex(0).data = data;
  await drawn.ready();
  expect([shown(drawn), pin(drawn)]).toEqual(["a b pin b1", [600, 150]]);
  expect(drawn.chart.viewState).toEqual(SAVED);
});

it("keeps series with the same ids apart", async () => {
  const { chart } = await draw(ForceDirectedTree, { series: [series, series] });
  chart.series.getIndex(1).find("c").hide();
  const copy = await draw(ForceDirectedTree, {
    series: [series, series],
    viewState: chart.viewState,
  });
  expect([...copy.chart.series].map((each) => each.find("c").hidden)).toEqual([false, true]);
});

it("passes over what it cannot read", async () => {
  const dropped = [null, ["pin", 7, "far"], ["ghost", 0, 0]];
  const viewState = { hidden: ["ghost", 3, "c"], collapsed: "a", dropped, moreSeries: 1 };
  const drawn = await draw(ForceDirectedTree, { series: [series], viewState });
  expect([shown(drawn), pin(drawn)]).toEqual(["a b pin a1", [100, 60]]);
});

it("outlasts the chart that a wrapper disposes and makes again", () => {
  const binding = new ChartBinding(new HeadlessHost({ width: 400, height: 300 }));
  const config = { type: ForceDirectedTree, data };
  binding.update(config).find("c").hide();
  binding.dispose();
  expect(binding.update(config).find("c").hidden).toBe(true);
  binding.dispose();
});

it("keeps the toggle of a node that has never shown through new data", async () => {
  const nested = () => ({ id: "top", collapsed: true, children: data });
  const { chart } = await draw(ForceDirectedTree, {
    data: nested(),
    viewState: { expanded: ["b"] },
  });
  chart.data = nested();
  expect(chart.viewState.expanded).toEqual(["b"]);
});

it("may be given between the data and the fields that name its ids", async () => {
  const rows = [{ code: "x" }, { code: "y" }];
  const config = { data: rows, viewState: { hidden: ["y"] }, dataFields: { id: "code" } };
  expect(shown(await draw(ForceDirectedTree, config))).toBe("x");
});
