import { HeadlessHost } from "@ramify/core";
import { ChartBinding } from "@ramify/core/internal";
import { expect, onTestFinished, test, vi } from "vitest";
import { registerAll } from "./register-all";

registerAll();

const data = [
  { kind: "Grain", crop: "Oats", value: 45, area: 3, tint: "#c00" },
  { kind: "Grain", crop: "Rye", value: 15, area: 9, tint: "#0c0" },
  { kind: "Fruit", crop: "Pears", value: 40, area: 5, tint: "#00c" },
];
const base = { type: "TreeMap", data, dataFields: { levels: ["kind", "crop"] } };
const level = (settings) => ({ seriesTemplates: { 1: settings } });
const bullet = (text) => ({ type: "LabelBullet", label: { text } });

function bind() {
  const binding = new ChartBinding(new HeadlessHost({ width: 400, height: 300 }));
  onTestFinished(() => binding.dispose());
  return binding;
}

async function picture(binding, config) {
  const chart = binding.update(config);
  await chart.whenReady();
  return chart.toSVG();
}

const VARIANTS = {
  "a setting": { maxLevels: 1 },
  "a field": { dataFields: { ...base.dataFields, value: "area" } },
  "a template": level({ columns: { fillOpacity: 0.5, column: { cornerRadiusTopLeft: 9 } } }),
  "a spelt-out template": level({ columns: { template: { strokeWidth: 4 } } }),
  "a binding": level({ columns: { propertyFields: { fill: "tint" } } }),
  "an adapter": level({ columns: { adapter: { opacity: (value) => value / 2 } } }),
  "an adapter list": level({ columns: { adapter: [{ key: "opacity", callback: (v) => v / 4 }] } }),
  "one bullet": level({ bullets: bullet("a") }),
  "two bullets": level({ bullets: [bullet("b"), bullet("c")] }),
  "a title": { titles: [{ text: "Harvest" }] },
  "two titles": { titles: [{ text: "Crops", fontSize: 9 }, { text: "Tonnes" }] },
  "a heat rule": { heatRules: [{ dataField: "area", min: "#fff", max: "#00f" }] },
  "another heat rule": { heatRules: [{ dataField: "value", min: "#fff", max: "#f00" }] },
  "a legend": { legend: {} },
  "a legend's markers": {
    legend: {
      position: "right",
      markers: { children: [{ disabled: true }, { type: "Circle", radius: 4 }] },
    },
  },
  breadcrumbs: { navigationBar: {} },
  "a palette": { colors: { list: ["#111", "#999"] } },
};

test.each(Object.keys(VARIANTS))(
  "from %s to any other config draws as a new chart",
  async (from) => {
    const binding = bind();
    const chart = binding.update(base);
    const plain = await picture(binding, base);
    for (const to of [{}, ...Object.values(VARIANTS)]) {
      expect(await picture(binding, { ...base, ...VARIANTS[from] })).not.toBe(plain);
      const config = { ...base, ...to };
      expect(await picture(binding, config)).toBe(await picture(bind(), config));
    }
    expect(binding.chart).toBe(chart);
  },
);

test("a state loses the settings that are left out", () => {
  const binding = bind();
  const hover = (settings) => ({ ...base, ...level({ columns: { states: { hover: settings } } }) });
  const chart = binding.update(hover({ properties: { opacity: 0.2, scale: 2 } }));
  binding.update(hover({ scale: 3 }));
  const { states } = chart.seriesTemplates.getKey(1).columns.template;
  expect({ ...states.getKey("hover").properties }).toEqual({ scale: 3 });
});

test("only the latest config's handler hears an event, beside those added in code", async () => {
  const [first, second, own] = [vi.fn(), vi.fn(), vi.fn()];
  const binding = bind();
  const chart = binding.update({ ...base, events: { drilled: first } });
  chart.events.on("drilled", own);
  await picture(binding, { ...base, events: { drilled: second } });
  chart.drillTo(["Grain"]);
  await chart.whenReady();
  expect([first, second, own].map((handler) => handler.mock.calls.length)).toEqual([0, 1, 1]);
});

test("an equal config neither reads the data nor calls back again", async () => {
  const [datavalidated, callback] = [vi.fn(), vi.fn()];
  const binding = bind();
  for (let i = 0; i < 2; i++) {
    const dataFields = structuredClone(base.dataFields);
    await picture(binding, { ...base, dataFields, events: { datavalidated }, callback });
  }
  expect([datavalidated.mock.calls.length, callback.mock.calls.length]).toEqual([1, 1]);
});

test("the view survives new data, a new type, a config that throws and disposal", async () => {
  const binding = bind();
  const start = { ...base, viewState: { current: "Fruit" } };
  await picture(binding, start);
  binding.chart.drillTo(["Grain"]);
  await picture(binding, { ...start, data: data.slice(1) });
  expect(binding.chart.currentItem.name).toBe("Grain");

  const sunburst = { ...start, type: "Sunburst" };
  await picture(binding, sunburst);
  expect(binding.chart.constructor.typeName).toBe("Sunburst");
  expect(() => binding.update({ ...sunburst, legend: { type: "Legnd" } })).toThrow(/"Legnd"/);
  binding.dispose();
  await picture(binding, sunburst);
  expect(binding.chart.currentItem.name).toBe("Grain");

  await picture(binding, { ...base, viewState: { current: "Fruit", hidden: [] } });
  expect(binding.chart.currentItem.name).toBe("Fruit");
});

test("a new address is loaded, and the same one is not", async () => {
  const fetch = vi.fn(async (url) => new Response(`name,value\n${`${url}`.slice(-4)},1`));
  vi.stubGlobal("fetch", fetch);
  onTestFinished(() => vi.unstubAllGlobals());
  const binding = bind();
  const from = (name) => ({ type: "TreeMap", dataSource: { url: `http://localhost/${name}` } });
  await picture(binding, from("Oats"));
  await picture(binding, from("Oats"));
  expect(await picture(binding, from("Kale"))).toContain("Kale");
  expect(fetch).toHaveBeenCalledTimes(2);
});
