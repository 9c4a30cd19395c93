import * as ramify from "@ramify/charts";
import * as internal from "@ramify/core/internal";
import { draw, takeConsole } from "ramify-testing";
import { expect, onTestFinished, test } from "vitest";

const data = [
  { region: "North", city: "Leeds", value: 5 },
  { region: "North", city: "York", value: 1 },
  { region: "South", city: "Bath", value: 3 },
];
const TYPES = ["TreeMap", "Sunburst", "SankeyDiagram", "ChordDiagram", "ForceDirectedTree"];

async function nativePictures() {
  const pictures = [];
  for (const name of TYPES) {
    const config = {
      data,
      dataFields: { levels: ["region", "city"] },
      legend: new ramify.Legend(),
    };
    pictures.push((await draw(ramify[name], config)).chart.toSVG());
  }
  return pictures;
}

/** Each member and each setting of each of Ramify's classes. */
function members() {
  const prototypes = Object.values({ ...ramify, ...internal }).flatMap(
    (each) => each?.prototype ?? [],
  );
  return prototypes.flatMap((prototype) => [
    ...Object.values(Object.getOwnPropertyDescriptors(prototype)).flatMap(Object.values),
    ...Object.values(prototype.properties ?? {}),
  ]);
}

test("Ramify's own classes and pictures stay as they were once this package is in use", async () => {
  const [pictures, before] = [await nativePictures(), members()];
  const compat = await import("ramify-testing/compat");
  const { am4core } = compat;
  const { themes } = await import("./namespace/themes");
  onTestFinished(
    () => (am4core.unuseAllThemes(), am4core.globalAdapter.removeAll(am4core.Sprite, "opacity")),
  );
  am4core.useTheme(themes.dark);
  am4core.useTheme((object) => object instanceof am4core.Label && (object.fontSize = 30));
  am4core.globalAdapter.addAll(am4core.Sprite, "opacity", () => 0.5);
  for (const name of ["treemap", "sunburst", "sankey", "chord", "force"])
    expect((await compat[name]()).chart.toSVG()).toContain('opacity="0.5"');

  const after = members();
  expect([after.length, after.filter((each, i) => each !== before[i])]).toEqual([
    before.length,
    [],
  ]);
  expect(await nativePictures()).toEqual(pictures);
});

test("a chart of this package is one of Ramify's, but not the other way round", async () => {
  const { am4charts, treemap } = await import("ramify-testing/compat");
  const { chart } = await draw(ramify.TreeMap, { data, url: "/" });
  expect(takeConsole()).toEqual([expect.stringContaining("url is not a known setting")]);
  expect([
    chart instanceof am4charts.TreeMap,
    "uid" in chart,
    "rgba" in chart.colors.getIndex(0),
  ]).toEqual([false, false, false]);
  expect((await treemap()).chart).toBeInstanceOf(ramify.TreeMap);
});

test("Ramify's themes have no say in a chart of this package", async () => {
  const { treemap } = await import("ramify-testing/compat");
  const theme = { TreeMap: { opacity: 0.5 } };
  ramify.useTheme(theme);
  onTestFinished(() => ramify.unuseTheme(theme));
  expect([(await treemap()).chart.opacity, (await draw(ramify.TreeMap)).chart.opacity]).toEqual([
    1, 0.5,
  ]);
});
