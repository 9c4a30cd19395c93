import fc from "fast-check";
import { CHART_TYPES, menu, takeConsole } from "ramify-testing";
import { expect, test } from "vitest";
import * as Ramify from "./index";
import { registerAll } from "./register-all";

const classes = Object.values(Ramify).filter(
  (each) => typeof each === "function" && Object.hasOwn(each, "typeName"),
);
// As the script builds do.
registerAll();

const keysOf = (type) => {
  const keys = [];
  for (const key in type.prototype.properties) keys.push(key);
  return keys;
};
// Without `url`, nothing is ever fetched.
const everyKey = [...new Set(classes.flatMap(keysOf))].filter((key) => key !== "url");
const oddKeys = [
  "__proto__",
  "constructor",
  "prototype",
  "template",
  "0",
  "hover",
  "properties",
  "events",
  "adapter",
  "callback",
];
const typeName = fc.constantFrom(...classes.map((type) => type.typeName));
const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  -1,
  3,
  1e9,
  "",
  "x",
  "50%",
  "#abc",
  "{name}",
  "left",
  "__proto__",
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie("value"), { maxLength: 2 }),
    tie("object"),
    tie("typed"),
  ),
  object: fc
    .array(
      fc.tuple(fc.oneof(fc.constantFrom(...everyKey), fc.constantFrom(...oddKeys)), tie("value")),
      { maxLength: 3 },
    )
    .map(Object.fromEntries),
  typed: fc.tuple(typeName, tie("object")).map(([type, rest]) => ({ ...rest, type })),
}));

test.each([{ titles: [{ type: "ColorSet" }] }, { currentItem: {} }])(
  "%j is passed over with a warning",
  async (config) => {
    await Ramify.renderToSVG({ type: "TreeMap", ...menu, ...config });
    expect(takeConsole()).toEqual([expect.stringContaining("was ignored")]);
  },
);

test.each(CHART_TYPES)(
  "any JSON config of %s gives a picture or a RamifyError, and changes no prototype",
  async (type) => {
    const entries = fc.array(fc.tuple(fc.constantFrom(...keysOf(Ramify[type])), value), {
      minLength: 1,
      maxLength: 5,
    });
    const holds = async (settings) => {
      const host = new Ramify.HeadlessHost({ width: 200, height: 150 });
      let chart;
      try {
        chart = Ramify.createFromConfig({ ...menu, ...Object.fromEntries(settings), type }, host);
        await chart.whenReady();
        expect(chart.toSVG()).not.toContain("NaN");
      } catch (error) {
        if (!(error instanceof Ramify.RamifyError)) throw error;
      } finally {
        chart?.dispose();
      }
      expect(takeConsole().filter((line) => !line.startsWith("Ramify"))).toEqual([]);
      expect(Object.keys(Object.prototype)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(entries, holds), { seed: 8, numRuns: 100 });
  },
);
