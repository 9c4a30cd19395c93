import fc from "fast-check";
import { CHART_TYPES } from "ramify-testing/every-chart";
import { describe, expect, test } from "vitest";
import { groupBy, numbersOf, shownOf } from "../test/group-by";

const SEED = 35;
/** For each of the nine charts, so that there are over 10,000 in all. */
const RUNS = +(process.env.RUNS ?? 1200);

const pick = (...values) => fc.constantFrom(...values);
const small = fc.noBias(fc.integer({ min: 1, max: 9 }));
const price = pick(4.5, 9, 19, 19.99, 25, 50);
const refunded = (amount) => fc.tuple(amount, fc.nat(5)).map(([value, n]) => (n ? value : -value));

/** What the value column of one table holds. */
const AMOUNTS = [
  fc.constant(1),
  pick(0, 1),
  small,
  price,
  refunded(small),
  refunded(price),
  fc.option(fc.noBias(fc.integer({ min: 1, max: 1000 })), { freq: 8 }),
];

const level = (prefix, count, hasNulls) => {
  const name = fc.nat(count - 1).map((i) => `${prefix}${i}`);
  return hasNulls ? fc.option(name, { freq: 4 }) : name;
};

const tables = fc
  .record({
    amount: fc.constantFrom(...AMOUNTS),
    levels: fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.boolean()), {
      minLength: 1,
      maxLength: 3,
    }),
    most: pick(4, 10, 40),
  })
  .chain(({ amount, levels, most }) => {
    const keys = ["a", "b", "c"].slice(0, levels.length);
    const columns = keys.map((key, i) => [key, level(key, ...levels[i])]);
    const row = fc.record({ ...Object.fromEntries(columns), value: amount });
    const rows = fc.array(row, { minLength: 2, maxLength: most, size: "max" });
    return fc.record({ keys: fc.constant(keys), rows, seed: fc.nat() });
  });

/** The same rows in another order, with columns that say "Total" or nothing. */
function disguised(rows, keys, seed) {
  const noted = rows.map((row, i) => ({
    id: i,
    ...row,
    note: [null, "gift", null, "Total", null][(seed + i * i) % 5],
  }));
  const sortKey = (row) => keys.map((key) => row[key] ?? "").join();
  return seed % 2
    ? noted.toSorted((p, q) => sortKey(p).localeCompare(sortKey(q)))
    : noted.toSorted((p, q) => ((p.id * 7919 + seed) % 101) - ((q.id * 7919 + seed) % 101));
}

describe.each(CHART_TYPES)("a %s", (type) => {
  test("shows what GROUP BY gives, in any order of rows and beside any unused column", () => {
    const property = fc.property(tables, ({ keys, rows, seed }) => {
      const dataFields = { levels: keys, value: "value" };
      const expected = groupBy(type, rows, dataFields);
      expect(numbersOf(type, rows, dataFields)).toEqual(expected);
      expect(numbersOf(type, disguised(rows, keys, seed), dataFields)).toEqual(expected);
    });
    fc.assert(property, { seed: SEED + CHART_TYPES.indexOf(type), numRuns: RUNS });
  });
});

test.each(["SankeyDiagram", "ChordDiagram", "ForceDirectedTree"])(
  "a %s of link rows has the net of each pair",
  (type) => {
    const end = level("n", 4, false);
    const links = fc
      .constantFrom(...AMOUNTS)
      .chain((value) => fc.array(fc.record({ from: end, to: end, value }), { minLength: 1 }));
    const property = fc.property(links, fc.nat(), (rows, seed) => {
      const dataFields = { fromName: "from", toName: "to", value: "value" };
      const expected = groupBy(type, rows, dataFields);
      expect(numbersOf(type, rows, dataFields)).toEqual(expected);
      expect(numbersOf(type, disguised(rows, ["to"], seed), dataFields)).toEqual(expected);
    });
    fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS / 4) });
  },
);

test.each([
  ...CHART_TYPES.map((type) => [type, { levels: ["a", "b", "c"] }]),
  ...["SankeyDiagram", "ChordDiagram", "ForceDirectedTree"].map((type) => [
    type,
    { fromName: "from", toName: "to" },
  ]),
])("a %s by %j, with a category toggled off, shows what the other rows give", (type, fields) => {
  const [a, b, c] = [..."abc"].map((key, i) => level(key, 3, i > 0));
  const [from, kind] = [level("n", 4, false), level("k", 3, false)];
  const row = fc.record({ a, b, c, from, to: from, kind, value: refunded(small) });
  const property = fc.property(fc.array(row, { minLength: 2, maxLength: 12 }), (rows) => {
    const others = rows.filter((each) => each.kind !== rows[0].kind);
    expect(shownOf(type, rows, fields, rows[0].kind)).toEqual(shownOf(type, others, fields));
  });
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS / 10) });
});
