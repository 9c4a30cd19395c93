import { draw } from "ramify-testing";
import { expect, test } from "vitest";
import { SankeyDiagram, TreeMap } from "./index";

test.each([TreeMap, SankeyDiagram])(
  "$typeName warns of a fault once while it lasts",
  async (type) => {
    const rows = (...values) =>
      values.map((value, i) => ({ name: `n${i}`, from: "a", to: `n${i}`, value }));
    const heard = [];
    const events = { warning: ({ count }) => heard.push(count) };
    const { chart, ready } = await draw(type, { data: rows(1, 2, "some"), events });
    const give = (...values) => ((chart.data = rows(...values)), ready());

    chart.update();
    await ready();
    await give(3, 4, "some");
    expect(heard).toEqual([1]);
    expect(chart.diagnostics).toHaveLength(1);

    await give(3, 4, "some", "few");
    await give(3, 4);
    await give(3, 4, "some", "few");
    expect(heard).toEqual([1, 2, 2]);
  },
);
