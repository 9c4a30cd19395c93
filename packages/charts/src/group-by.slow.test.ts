import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { csvParse, tsvParse } from "d3-dsv";
import { CHART_TYPES } from "ramify-testing/every-chart";
import { describe, expect, test } from "vitest";
import { groupBy, numbersOf } from "../test/group-by";

const VEGA = fileURLToPath(
  new URL("../../../apps/gallery/node_modules/vega-datasets/data", import.meta.url),
);
/** The most nodes that a force chart takes, with room for their parents. */
const MOST_SIMULATED = 25_000;
/** These hold subtotals, which a plain sum would count twice. `totals.test.ts` has their figures. */
const WITH_TOTALS = ["town-budget.csv"];

function rowsIn(path) {
  const text = readFileSync(path, "utf8");
  const parse = { csv: csvParse, tsv: tsvParse, json: JSON.parse }[path.split(".").at(-1)];
  const data = parse(text);
  return Array.isArray(data) && data[0]?.constructor === Object ? [...data] : [];
}

/** Each pair of the columns of names, with each column of numbers. */
function* dataFieldsFor(rows) {
  const holds = (key, test) => {
    const cells = rows.map((row) => row[key]).filter((cell) => cell != null && cell !== "");
    return cells.length > 0 && cells.every(test);
  };
  const isNumber = (cell) =>
    typeof cell !== "object" && /^-?\d+(,\d{3})*(\.\d+)?(e[-+]?\d+)?$/i.test(cell);
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const numbers = keys.filter((key) => holds(key, isNumber));
  const names = keys.filter(
    (key) => !numbers.includes(key) && holds(key, (cell) => typeof cell !== "object"),
  );
  for (const first of names)
    for (const second of names.filter((key) => key !== first))
      for (const value of numbers) yield { levels: [first, second], value };
}

describe.each([
  ["vega-datasets", VEGA],
  ["the corpus", process.env.RAMIFY_CORPUS],
])("in %s", (_, folder) => {
  const files = folder ? readdirSync(folder).filter((name) => /\.(csv|tsv|json)$/.test(name)) : [];
  const tables = files
    .filter((name) => !WITH_TOTALS.includes(name))
    .map((name) => [name, rowsIn(join(folder, name))])
    .filter(([, rows]) => !dataFieldsFor(rows).next().done);

  test.skipIf(!folder)("there are tables to try", () => expect(tables.length).toBeGreaterThan(5));

  test.each(tables)("%s gives what GROUP BY gives, by any two columns", (_, rows) => {
    const types = CHART_TYPES.filter(
      (type) => type !== "ForceDirectedTree" || rows.length <= MOST_SIMULATED,
    );
    let turn = 0;
    for (const dataFields of dataFieldsFor(rows)) {
      // The charts take turns, since those of one family read their rows alike.
      const type = types[turn++ % types.length];
      const data = turn % 2 ? rows : rows.toReversed();
      const found = numbersOf(type, data, dataFields);
      const expected = groupBy(type, rows, dataFields);
      const off = Object.keys({ ...found, ...expected })
        .map((key) => [key, found[key], expected[key]])
        .filter(([, is, due]) => !(Math.abs(is - due) <= Math.abs(due) * 1e-6));
      expect(off.slice(0, 3), `${type} ${JSON.stringify(dataFields)}`).toEqual([]);
    }
  });
});
