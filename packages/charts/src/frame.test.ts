import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { drawTreemap, SankeyDiagram, TreeMap } from "./index";

const data = [{ name: "Oats", value: 2 }];
const frame = {
  title: "Oats [bold] {name} took more of the valley's fields than any other crop",
  subtitle: "Hectares, 2024",
  source: "Source: the parish",
};
const PHONE = { width: 375, height: 400 };

test.each([
  [TreeMap, data],
  [SankeyDiagram, [{ from: "Oats", to: "Mill", value: 2 }]],
])(
  "the frame is plain text, flush left, around the plot, and wraps on a phone (%#)",
  async (type, data) => {
    const { chart, texts } = await draw(type, { data, ...frame }, PHONE);
    expect([texts()[0].replaceAll("\n", " "), texts()[1], texts().at(-1)]).toEqual(
      Object.values(frame),
    );
    expect(texts()[0]).toContain("\n");
    const boxes = [
      chart.titleLabel,
      chart.subtitleLabel,
      chart.chartContainer,
      chart.sourceLabel,
    ].map((each) => each.bounds);
    expect(boxes.map(({ x }) => x)).toEqual([0, 0, 0, 0]);
    for (let i = 1; i < boxes.length; i++)
      expect(boxes[i].y).toBeGreaterThan(boxes[i - 1].y + boxes[i - 1].height);
    expect(boxes[3].y + boxes[3].height).toBeCloseTo(400);
    expect(chart.toSVG()).toContain(`aria-label="${frame.title}"`);
  },
);

test("a function has the same frame, and loses a line that is taken away", async () => {
  const { chart } = await draw(TreeMap, { data, ...frame }, PHONE);
  const view = drawTreemap(PHONE, { data, ...frame });
  const linesOf = (svg) =>
    svg.match(/(?<=>)[^<]+(?=<\/t)/g).filter((line) => !/^(Oats|2|Home)$/.test(line));
  expect(linesOf(view.toSVG())).toEqual(linesOf(chart.toSVG()));
  view.update({ source: undefined });
  expect(view.toSVG()).not.toContain("parish");
  view.dispose();
});
