import { CHART_TYPES, draw, menu, nodesOf } from "ramify-testing";
import { describe, expect, onTestFinished, test } from "vitest";
import * as Ramify from "./index";

const { color, themes, TreeMap, unuseTheme, useTheme } = Ramify;

// Machado, Oliveira and Fernandes (2009), at full severity, on linear sRGB.
const VISION = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [
    0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998,
  ],
  deuteranopia: [
    0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881,
  ],
};
const TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];

/** The CIE76 difference of two colours, as seen with some kind of vision. Above 20 is plain to see. */
function difference(a, b, vision) {
  const times = (matrix, v) =>
    [0, 3, 6].map((i) =>
      Math.max(0, matrix[i] * v[0] + matrix[i + 1] * v[1] + matrix[i + 2] * v[2]),
    );
  const [p, q] = [a, b].map(({ r, g, b }) => {
    const linear = [r, g, b].map((c) => ((c / 255 + 0.055) / 1.055) ** 2.4);
    const [x, y, z] = times(TO_XYZ, times(vision, linear)).map(Math.cbrt);
    return [116 * y, 500 * (x - y), 200 * (y - z)];
  });
  return Math.hypot(...p.map((value, i) => value - q[i]));
}

test("the simulation confuses a red and a green that typical vision does not", () => {
  const [red, green] = [color("#c0504d"), color("#6b8e4e")];
  expect([
    difference(red, green, VISION.typical) > 50,
    difference(red, green, VISION.deuteranopia) < 20,
  ]).toEqual([true, true]);
});

test.each(["none", "dark", "highContrast"])(
  "neighbouring colours stay apart for any vision, with the theme %s",
  async (name) => {
    const { chart } = await draw(TreeMap, { themes: [themes[name] ?? {}] });
    const { list } = chart.colors;
    for (const [kind, vision] of Object.entries(VISION)) {
      list.forEach((each, i) =>
        expect(difference(each, list.at(i - 1), vision), `${each} with ${kind}`).toBeGreaterThan(
          20,
        ),
      );
    }
  },
);

describe.each(CHART_TYPES)("%s", (type) => {
  test("takes a theme that is switched on live", async () => {
    const { chart, ready } = await draw(Ramify[type], menu);
    for (const name of ["dark", "patterns", "highContrast", "none"]) {
      chart.themes = [themes[name] ?? {}];
      await ready();
      expect(chart.toSVG().includes("<pattern")).toBe(name === "patterns");
      expect(chart.toSVG().includes('fill="#16191f"')).toBe(name === "dark");
    }
  });

  test("outlines its nodes under forced colours", async () => {
    const { chart } = await draw(Ramify[type], menu, { forcedSurface: "#000" });
    expect([`${chart.surfaceColor}`, `${nodesOf(chart)[0].sprite.stroke}`]).toEqual([
      "#000000",
      "#ffffff",
    ]);
  });
});

test("auto follows the colour scheme", async () => {
  const { chart, host, ready } = await draw(TreeMap, { ...menu, themes: [themes.auto] });
  const light = chart.toSVG();
  host.change({ dark: true });
  await ready();
  expect(chart.toSVG()).toBe(
    (await draw(TreeMap, { ...menu, themes: [themes.dark] })).chart.toSVG(),
  );
  host.change({ dark: false });
  expect(chart.toSVG()).toBe(light);
});

test("later themes win, a chart's own win over all, and a setting over those", async () => {
  const [a, b, c] = [11, 12.5, 13].map((fontSize) => ({ Chart: { fontSize } }));
  onTestFinished(() => [a, b].forEach(unuseTheme));
  const [{ chart }, plain] = await Promise.all([draw(TreeMap), draw(Ramify.Container)]);
  [a, b].forEach(useTheme);
  expect([chart.fontSize, plain.chart.fontSize]).toEqual([12.5, 12.5]);
  unuseTheme(b);
  expect([
    chart.fontSize,
    chart.set("themes", [c]).fontSize,
    chart.set("fontSize", 9).fontSize,
  ]).toEqual([11, 13, 9]);
});

test("a value keeps its direction apart from the text around it", async () => {
  const data = [
    { name: "שלום", value: 5 },
    { name: "Oats", value: 4 },
  ];
  const [ltr, rtl] = await Promise.all(
    [false, true].map((rtl) => draw(TreeMap, { data }, { rtl })),
  );
  await Promise.all([ltr.hover(["שלום"]), rtl.hover(["Oats"])]);
  expect([ltr.tooltip(), rtl.tooltip()]).toEqual([
    "\u2068שלום\u2069: 5",
    "\u2068Oats\u2069: \u20684\u2069",
  ]);
  expect(rtl.marks(({ tag }) => tag === "text").map(({ attrs }) => attrs.direction)).toEqual([
    "rtl",
    undefined,
    "rtl",
  ]);
});
