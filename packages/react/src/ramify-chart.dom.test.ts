// @vitest-environment happy-dom
import { create, HeadlessHost } from "@ramify/core";
import { SankeyDiagram } from "@ramify/sankey";
import { drawSunburst } from "@ramify/sunburst";
import { drawTreemap, TreeMap } from "@ramify/treemap";
import { act, createContext, createElement, StrictMode, useContext } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RamifyChart } from "./ramify-chart";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const Unit = createContext("");
const data = [
  { region: "North", city: "Leeds", value: 5 },
  { region: "South", city: "Bath", value: 3 },
];

describe.each([TreeMap, SankeyDiagram, drawTreemap])("$name", (type) => {
  function mount() {
    const element = document.body.appendChild(document.createElement("div"));
    const [root, chartRef] = [createRoot(element), { current: null }];
    onTestFinished(() => act(() => root.unmount()));
    const settle = async (work) => {
      await act(async () => work());
      await act(() => chartRef.current.whenReady());
      return chartRef.current;
    };
    const render = (props) => {
      const config = {
        dataFields: { levels: [(row) => row.region, "city"] },
        selectable: "single",
        ...(type === drawTreemap && { maxLevels: 1 }),
      };
      const chart = createElement(RamifyChart, { type, data, config, chartRef, ...props });
      return settle(() =>
        root.render(createElement(StrictMode, null, createElement(Unit, { value: "kg" }, chart))),
      );
    };
    const send = (type) =>
      settle(() =>
        element
          .querySelector(".ramify-node")
          .dispatchEvent(new MouseEvent(type, { bubbles: true })),
      );
    return { element, render, send };
  }

  test("reports hits and selections, and holds to a controlled selection", async () => {
    const { render, send } = mount();
    const [onItemHit, onSelectionChange] = [vi.fn(), vi.fn()];
    const chart = await render({ onItemHit, onSelectionChange, selection: [] });
    const { id } = chart.find("North");
    await send("click");
    expect(onItemHit.mock.calls).toMatchObject([
      [{ dataItem: { name: "North" }, event: { type: "click" } }],
    ]);
    expect([onSelectionChange.mock.calls.map(([ids]) => ids), chart.selection]).toEqual([
      [[id]],
      [],
    ]);

    await render({ onSelectionChange, selection: [id] });
    expect([onSelectionChange.mock.calls.length, chart.selection]).toEqual([1, [id]]);
  });

  test("keeps its hover, tooltip and selection while inline functions come anew", async () => {
    const { element, render, send } = mount();
    const Card = ({ item }) => `${item.name} ${item.value} ${useContext(Unit)}`;
    const props = () => ({ tooltip: (item) => createElement(Card, { item }) });
    const chart = await render(props());
    await send("click");
    await send("pointermove");
    const before = chart.viewState;
    for (let i = 0; i < 2; i++) {
      expect(element.querySelector("[role=tooltip]").textContent).toBe("North 5 kg");
      expect(chart.viewState).toEqual(before);
      if (type !== drawTreemap) expect(chart.find("North").sprite.isHover).toBe(true);
      await render(props());
    }
    expect(before.selection).toHaveLength(1);
  });
});

test("the chart takes the place of its initialSVG in StrictMode, and a later one changes nothing", async () => {
  const drawn = create(new HeadlessHost(), TreeMap);
  drawn.data = [{ name: "Still", value: 1 }];
  const initialSVG = drawn.toSVG();
  drawn.dispose();
  const chartRef = { current: null };
  const props = { type: TreeMap, data: [{ name: "Live", value: 1 }], chartRef, initialSVG };
  const app = (more) =>
    createElement(StrictMode, null, createElement(RamifyChart, { ...props, ...more }));
  const element = document.body.appendChild(document.createElement("div"));
  const texts = () => [...element.querySelectorAll("text")].map((text) => text.textContent);
  element.innerHTML = renderToString(app());
  expect(texts()).toEqual(["Still"]);

  const root = await act(async () => hydrateRoot(element, app()));
  onTestFinished(() => act(() => root.unmount()));
  await act(() => chartRef.current.whenReady());
  expect(texts()).toEqual(["Live"]);
  await act(async () => root.render(app({ initialSVG: initialSVG.replace("Still", "Later") })));
  expect(texts()).toEqual(["Live"]);
});

test("a function follows its config, keeps its view, and may give way to another or to a class", async () => {
  const element = document.body.appendChild(document.createElement("div"));
  const [root, chartRef] = [createRoot(element), { current: null }];
  const fill = vi.fn();
  const render = async (type, config = {}) => {
    const dataFields = { levels: ["region", "city"] };
    const props = { type, data, chartRef, config: { dataFields, ...config } };
    await act(async () => root.render(createElement(RamifyChart, props)));
    await act(() => chartRef.current.whenReady());
    expect(element.querySelectorAll("svg")).toHaveLength(1);
    return chartRef.current;
  };
  const view = await render(drawTreemap, { fill, onClick() {} });
  const [north, asked] = [view.find("North"), fill.mock.calls.length];
  expect(await render(drawTreemap, { fill, onClick() {} })).toBe(view);
  expect([view.find("North") === north, fill.mock.calls.length]).toEqual([true, asked]);

  await render(drawTreemap, { filter: { region: "North" }, transitionDuration: 0 });
  expect(view.total).toBe(5);
  expect((await render(drawTreemap)).total).toBe(8);
  view.drillTo("North");
  expect((await render(drawSunburst)).viewState.current).toBe("North");
  expect(await render(TreeMap)).toBeInstanceOf(TreeMap);
  expect((await render(drawTreemap)).total).toBe(8);
  act(() => root.unmount());
  expect([chartRef.current, element.innerHTML]).toEqual([null, ""]);
});
