import { draw } from "ramify-testing";
import { describe, expect, test } from "vitest";
import { ChordDiagram, SankeyDiagram } from "./index";

const data = [
  { from: "Grain", to: "Mill", value: 90 },
  { from: "Grain", to: "Feed", value: 40 },
];
const touch = { touch: true };

describe.each([SankeyDiagram, ChordDiagram])("a tap on a node of a $typeName", (type) => {
  test("first shows its tooltip and is heard, and then turns it off", async () => {
    const hits = [];
    const events = { itemhit: ({ dataItem }) => hits.push(dataItem.id) };
    const { chart, click, tooltip } = await draw(type, { data, events });
    await click("Mill", touch);
    expect([tooltip(), chart.find("Mill").hidden, hits]).toEqual(["Mill: 90", false, ["Mill"]]);
    await click("Mill", touch);
    expect(chart.find("Mill").hidden).toBe(true);
    await click("Mill", touch);
    expect(chart.find("Mill").hidden).toBe(false);
  });

  test("is a first one again once the tooltip has closed, unlike a click", async () => {
    const { chart, click, hover } = await draw(type, { data });
    await click("Mill", touch);
    await hover();
    await click("Mill", touch);
    expect(chart.find("Mill").hidden).toBe(false);
    await click("Feed");
    expect(chart.find("Feed").hidden).toBe(true);
  });

  test("turns it off at once where it has no tooltip", async () => {
    const { chart, click } = await draw(type, { data, nodes: { tooltipText: "" } });
    await click("Mill", touch);
    expect(chart.find("Mill").hidden).toBe(true);
  });
});
