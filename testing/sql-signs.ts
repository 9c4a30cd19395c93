import { ChordDiagram, SankeyDiagram, TreeMap } from "@ramify/charts";
import { connectChart, sqlFlow, sqlHandler, sqlTree } from "@ramify/sql";
import fc from "fast-check";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { stage } from "./stage";

const LEVELS = ["a", "b", "c"];
const name = fc.constantFrom("p", "q", "r", " r", "s", null, "");
/** Amounts that cancel exactly, and others that cancel but for what floating point leaves. */
const amount = fc.constantFrom(0.1, 0.2, -0.3, 5, -5, 12, 7.25, -20, 0, null);
const tables = fc.sample(
  fc.array(fc.record({ a: name, b: name, c: name, amount }), {
    minLength: 25,
    maxLength: 60,
    size: "max",
  }),
  { seed: 35, numRuns: 4 },
);
const CASES = tables.flatMap((_, table) => ["absolute", "omit"].map((setting) => [table, setting]));

const rounded = (number = 0) => Math.round(number * 1e6) / 1e6 + 0;
const numbersOf = (item) => [rounded(item.value), rounded(item.size), rounded(item.percentOfTotal)];
const byKey = (items, keyOf) =>
  Object.fromEntries(items.map((item) => [keyOf(item), numbersOf(item)]));
const sumOf = (items, field) => rounded(items.reduce((sum, item) => sum + (item[field] ?? 0), 0));
const isOther = (item) => item.name === "Other";

/** That a chart of an engine's rows has the values and sizes of a chart that is given those rows. */
export function signSuite(dialect, run, createTable) {
  const sourceOf = (table, more?) => ({
    dialect,
    run,
    table: `signs${table}`,
    levels: LEVELS,
    value: "amount",
    ...more,
  });
  const events = { warning() {} };

  /** To a chart, a row whose last levels are empty is its parent's own. An engine lists it under "(blank)". */
  const named = (rows) =>
    rows.map((row) => ({
      ...row,
      ...Object.fromEntries(LEVELS.map((level) => [level, row[level] || "(blank)"])),
    }));

  function given(type, data, config, levels = LEVELS) {
    const dataFields = levels ? { levels, value: "amount" } : { value: "amount" };
    return stage(type, { ...config, data, dataFields, events, subtotals: "keep" }).chart;
  }

  async function connected(type, source, config) {
    const handle = sqlHandler(source);
    const staged = stage(type, { ...config, events });
    staged.host.fetch = (url, init) => handle(new Request(url, init));
    vi.stubGlobal("fetch", staged.host.fetch);
    connectChart(staged.chart, "http://localhost/");
    await staged.ready();
    return staged;
  }

  describe("refunds and NULL levels", () => {
    beforeAll(async () => {
      for (const [table, rows] of tables.entries()) {
        const columns = { a: "text", b: "text", c: "text", amount: table % 2 ? "cents" : "float" };
        await createTable(`signs${table}`, columns, rows);
      }
      return () => vi.unstubAllGlobals();
    }, 300_000);

    it.each(CASES)(
      "give a tree of table %i, with %s, before and after each branch loads",
      async (table, negativeValues) => {
        const whole = given(TreeMap, named(tables[table]), { negativeValues });
        const asStored = given(TreeMap, tables[table], { negativeValues });
        const limit = table < 2 ? 200 : 2;
        const { chart, ready } = await connected(TreeMap, sqlTree(sourceOf(table, { limit })), {
          negativeValues,
        });
        expect(rounded(chart.total)).toBe(rounded(asStored.total));

        /** Compares the children of a node, in "Other" too, and gives them. */
        async function compare(id, expected) {
          const before = id && numbersOf(chart.find(id));
          if (id) chart.drillTo(chart.find(id));
          await ready();
          const children = id ? chart.find(id).children : chart.dataItems;
          if (id) expect(numbersOf(chart.find(id)), id).toEqual(before);

          const listed = children.filter((item) => !isOther(item));
          const rest = expected.filter(({ name }) => !listed.some((item) => item.name === name));
          const other = children.find(isOther);
          expect([sumOf(rest, "value"), sumOf(rest, "size")], id).toEqual([
            rounded(other?.value),
            rounded(other?.size),
          ]);
          if (!other) expect(rest).toEqual([]);
          for (const item of listed) {
            const twin = expected.find(({ name }) => name === item.name);
            expect(numbersOf(item), item.id).toEqual(numbersOf(twin));
            if (!twin.path.includes("(blank)"))
              expect(numbersOf(item)).toEqual(numbersOf(asStored.find(twin.path)));
            expect(rest.every(({ size }) => rounded(size) <= rounded(twin.size))).toBe(true);
            if (twin.size && twin.children.length) await compare(item.id, twin.children);
          }
          if (other?.size) await compare(other.id, rest);
        }
        await compare(undefined, whole.dataItems);
      },
    );

    const linksOf = (chart) => chart.dataItems.filter(({ size }) => size);
    const nodesOf = (chart) => [...new Set(linksOf(chart).flatMap(({ from, to }) => [from, to]))];
    const nodeKey = ({ pin, name }) => `${pin} ${name}`;
    const linkKey = ({ from, to }) => `${nodeKey(from)} ${nodeKey(to)}`;

    function expectSameFlow(chart, whole) {
      expect(byKey(linksOf(chart), linkKey)).toEqual(byKey(linksOf(whole), linkKey));
      expect(byKey(nodesOf(chart), nodeKey)).toEqual(byKey(nodesOf(whole), nodeKey));
      expect(rounded(chart.total)).toBe(rounded(whole.total));
    }

    it.each(CASES)(
      "give the stages of table %i, with %s, and fold them",
      async (table, negativeValues) => {
        const whole = given(SankeyDiagram, named(tables[table]), { negativeValues });
        const { chart } = await connected(SankeyDiagram, sqlFlow(sourceOf(table)), {
          negativeValues,
        });
        expectSameFlow(chart, whole);

        const folded = await connected(SankeyDiagram, sqlFlow(sourceOf(table, { limit: 2 })), {
          negativeValues,
        });
        const kept = new Set(
          folded.chart.data.nodes.map(({ column, name }) => `${column} ${name}`),
        );
        const fold = (node) => (kept.has(nodeKey(node)) ? nodeKey(node) : `${node.pin} Other`);
        expect(sumOf(linksOf(folded.chart), "size")).toBe(sumOf(linksOf(whole), "size"));
        for (const link of linksOf(folded.chart)) {
          const parts = linksOf(whole).filter(
            ({ from, to }) => `${fold(from)} ${fold(to)}` === linkKey(link),
          );
          expect(numbersOf(link).slice(0, 2), link.id).toEqual([
            sumOf(parts, "value"),
            sumOf(parts, "size"),
          ]);
        }
      },
    );

    it.each(CASES)("give the shared nodes of table %i, with %s", async (table, negativeValues) => {
      const pairs = new Map();
      for (const { a, b, c, amount } of named(tables[table]))
        for (const [from, to] of [
          [a, b],
          [b, c],
        ].map((ends) => ends.map((end) => end.trim()))) {
          const sum = rounded((pairs.get(from + to)?.amount ?? 0) + amount);
          pairs.set(from + to, { from, to, amount: sum });
        }
      const whole = given(ChordDiagram, [...pairs.values()], { negativeValues }, null);
      const flow = sqlFlow(sourceOf(table, { sharedNodes: true }));
      expectSameFlow((await connected(ChordDiagram, flow, { negativeValues })).chart, whole);
    });
  });
}
