import { TreeMap } from "@ramify/treemap";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { RamifyChart } from "./ramify-chart";

test("a server renders the container with its attributes, and makes no chart", () => {
  const chartRef = { current: null };
  const props = { type: TreeMap, data: [], chartRef, className: "sales", style: { height: 300 } };
  expect(renderToString(createElement(RamifyChart, props))).toBe(
    '<div class="sales" style="height:300px"></div>',
  );
  expect(chartRef.current).toBeNull();
});
