import { themes } from "@ramify/core";
import { expect, it } from "vitest";
import { diagram } from "../test/diagram";
import { journeys } from "./index";

const WAYS = ["a", "ab", "ab", "ab", "abc", "abcd", "abcd", "ac"];
const events = WAYS.flatMap((way, user) => [...way].map((page, at) => ({ user, at, page })));
function drawn(options, config) {
  const { data, dataFields } = journeys(events, {
    case: "user",
    time: "at",
    step: "page",
    ...options,
  });
  return diagram(data, { dataFields, ...config });
}
const exits = ({ dataItems }) =>
  Object.fromEntries(dataItems.filter(({ to }) => !to).map(({ from, value }) => [from.id, value]));

it("fades out those who leave at the end of each node, but not those who are cut short", async () => {
  const { chart, attrs, box, hover, tooltip } = await drawn({ maxSteps: 3 });
  expect(exits(chart)).toEqual({ "Step 1/a": 1, "Step 2/b": 3, "Step 2/c": 1, "Step 3/c": 1 });
  expect([chart.total, chart.find("Step 2/b").value, chart.find("Step 3/c").value]).toEqual([
    8, 6, 3,
  ]);
  for (const id of Object.keys(exits(chart))) {
    const [node, band] = [box(id), box(`${id}→`)];
    expect(band.y + band.height).toBeCloseTo(node.y + node.height);
    expect(attrs(`${id}→`).fill.children[1].attrs["stop-opacity"]).toBe(0);
  }
  await hover("Step 2/b→");
  expect(tooltip()).toBe("b → Drop-off: 3");
});

it("takes nobody who has arrived for a drop-off", async () => {
  const { chart } = await drawn({ to: "c" });
  expect([exits(chart), chart.find("Step 3/c").dropOff]).toEqual([{}, 0]);
});

it("gives {conversion} and {dropOff} as percents", async () => {
  const tooltipText = "{conversion}|{dropOff}";
  const stage = await drawn(
    { maxSteps: 3 },
    { themes: [themes.editorial], nodes: { tooltipText }, links: { tooltipText } },
  );
  const shown = [];
  for (const id of ["Step 1/a", "Step 3/c", "Step 1/a→Step 2/b", "Step 2/b→"])
    shown.push(await stage.hover(id).then(stage.tooltip));
  expect(shown).toEqual(["87.5|12.5", "66.7|33.3", "75|", "|50"]);
});

it("counts what a node of any flow does not pass on", async () => {
  const { chart } = await diagram("a>b:10 b>c:6 b>:1");
  expect(chart.nodeItems.map((node) => node.dropOff)).toEqual([0, 40, 100]);
});
